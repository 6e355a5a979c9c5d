// What time adds to expressions: `ref`, folds and `fby`. Signals come from the host language.
import { tickedBy } from '../check/folds';
import { isRef } from '../check/operands';
import type { Value } from '../functions/calls';
import type { Dialect } from '../functions/compiler';
import type { Functions } from '../functions/functions';
import { truth } from '../functions/primitives';
import { runError } from '../source/diagnostic';
import type { Span } from '../source/source';
import { keyOf, type Bound, type Expression, type Interval, type Let } from '../syntax/expression';
import { fingerprint } from '../syntax/fingerprint';
import { descendants } from '../syntax/walk';
import { Struct, type Term } from '../terms/term';
import { algebraOf, derivedAlgebra, PREVIOUS, type Algebra } from './algebra';
import { packed, unpacked } from './fault';
import { cellsOf, CompiledFold } from './fold';
import type { Edge, FoldNode, FoldParts, FoldState, Setting } from './fold';
import { LEFT, RIGHT } from './memory';

/** What a language tells about its signals. */
export interface Host {
  /** Compiles what reads a signal's value. */
  readonly dialect: Dialect;
  /** Compiles the test of whether a signal ticks in this instant. */
  ticks(clock: Expression): () => boolean;
}

/** What one run remembers. Its folds start in its first instant. */
export interface Past {
  instant: number;
  readonly folds: (FoldState | undefined)[];
}

/** A fold's memory, to be drawn as in the paper. */
export interface MemoryView {
  readonly fold: FoldNode;
  /** From the oldest. `left` and `right` are the paper's x¹ and x². */
  readonly cells: readonly { value: Value; left: boolean; right: boolean; inside: boolean }[];
}

/** Compiles timed expressions, and takes their folds through the instants of any number of runs. */
export class Timeline {
  private readonly folds: CompiledFold[] = [];
  /** The value of each fold, by its node and by its fingerprint. */
  private readonly compiled = new Map<FoldNode | string, () => Value>();
  /** Under a fold, the variable of a `let` outside it stands for its expression in each instant. */
  private readonly lets = new Map<string, { value: Expression; read?: () => Value }>();
  /** No expression can tell the instants from this one on apart. */
  private horizon = 0;
  private past: Past = { instant: 0, folds: [] };
  /** Counts the instants begun, in all runs. */
  private epoch = 0;

  constructor(
    private readonly functions: Functions,
    private readonly host: Host,
  ) {}

  compile(expression: Expression): () => Value {
    return this.functions.compileIn((node, compiler) => {
      const code = this.reading(node);
      return code ? { code } : this.host.dialect(node, compiler);
    }, expression);
  }

  /** The value in the present instant of a node that is about time. */
  reading(node: Expression): (() => Value) | undefined {
    if (isRef(node)) {
      this.horizon = Infinity;
      return () => this.past.instant;
    }
    const clock = tickedBy(node);
    if (clock) {
      const ticks = this.ticks(clock);
      return () => truth(ticks());
    }
    if (isFold(node)) return this.compiled.get(node) ?? this.nest(node);
    if (node.kind === 'let') this.noteLet(node);
    const bound = node.kind === 'variable' ? this.lets.get(keyOf(node)) : undefined;
    return bound && (bound.read ??= this.once(this.compile(bound.value), node.span));
  }

  /** Computes a value when it is first needed in an instant. */
  once<T>(compute: () => T, span: Span): () => T {
    let epoch = -1;
    let isUnderWay = false;
    let value: T;
    return () => {
      if (epoch === this.epoch) return value;
      // `check` finds every loop but one through a function whose name arrives as a value.
      if (isUnderWay) throw runError('this value depends on itself in the same instant', span);
      isUnderWay = true;
      try {
        value = compute();
      } finally {
        isUnderWay = false;
      }
      epoch = this.epoch;
      return value;
    };
  }

  start(): Past {
    return { instant: 0, folds: this.folds.map(() => undefined) };
  }

  /** Between `begin` and `end`, compiled expressions read the next instant of this run. */
  begin(past: Past): void {
    this.past = past;
    this.epoch++;
    this.functions.calls.begin();
    for (let i = 0; i < this.folds.length; i++) this.folds[i].forget();
  }

  /** Every fold takes in the instant, whether or not its value was needed. */
  end(): void {
    const { folds } = this;
    for (let i = 0; i < folds.length; i++) folds[i].observe(this.stateOf(i));
    for (let i = 0; i < folds.length; i++) folds[i].advance(this.stateOf(i));
    this.past.instant++;
  }

  save({ instant, folds }: Past): Term {
    const saved = folds.map((state, i) => packed(state && this.folds[i].save(state)));
    return Struct.of('past', [Math.min(instant, this.horizon), ...saved]);
  }

  revive(saved: Term): Past {
    const { args } = saved as Struct;
    const folds = this.folds.map((fold, i) =>
      unpacked(args[i + 1]) === undefined ? undefined : fold.revive(args[i + 1]),
    );
    return { instant: args[0] as number, folds };
  }

  memories({ folds }: Past): MemoryView[] {
    return folds.map((state, i) => ({
      fold: this.folds[i].parts.node,
      cells: (state ? cellsOf(state) : []).map(({ value, cuts, inside }) => {
        return { value, left: (cuts & LEFT) !== 0, right: (cuts & RIGHT) !== 0, inside };
      }),
    }));
  }

  private stateOf(index: number): FoldState {
    return (this.past.folds[index] ??= this.folds[index].start());
  }

  private ticks(clock: Expression): () => boolean {
    const alias = clock.kind === 'variable' && this.lets.get(keyOf(clock));
    if (alias) return this.ticks(alias.value);
    return isRef(clock) ? always : this.host.ticks(clock);
  }

  private noteLet({ variable, value }: Let): void {
    if (!this.lets.has(keyOf(variable))) this.lets.set(keyOf(variable), { value });
  }

  /** Compiles a fold and those in it, from the innermost, so that deep nesting takes no stack. */
  private nest(outermost: FoldNode): () => Value {
    const parts = descendants(outermost) as Expression[];
    for (const part of parts) if (part.kind === 'let') this.noteLet(part);
    for (const part of parts.reverse()) if (isFold(part)) this.fold(part);
    return this.compiled.get(outermost)!;
  }

  /** Folds that are written alike share one memory. */
  private fold(node: FoldNode): () => Value {
    const key = fingerprint(node);
    let value = this.compiled.get(key);
    if (!value) {
      const fold = new CompiledFold(this.partsOf(node));
      const index = this.folds.push(fold) - 1;
      value = this.once(() => fold.value(this.stateOf(index)), node.span);
      this.compiled.set(key, value);
    }
    this.compiled.set(node, value);
    return value;
  }

  private partsOf(node: FoldNode): FoldParts {
    const { span } = node;
    if (node.kind === 'binary') {
      // `a fby u` is a fold over `[-1 ref .. now[`.
      return {
        node,
        operator: fixed(0, span),
        algebra: () => PREVIOUS,
        initial: this.compile(node.left),
        from: { count: fixed(1, span), ticks: always, cutsAfter: false },
        to: NO_CUTS,
        includesNow: never,
        operand: this.compile(node.right),
      };
    }
    const operand = node.operand ? this.compile(node.operand) : () => 1;
    const shared = { node, operand, ...this.interval(node.interval) };
    if (node.kind === 'derived-fold') {
      const algebra = derivedAlgebra(node, this.functions);
      return {
        ...shared,
        operator: fixed(0, span),
        algebra: () => algebra,
        initial: () => undefined,
      };
    }
    const algebras = new Map<Term, Algebra>();
    const algebra = (name: Term): Algebra => {
      if (!algebras.has(name))
        algebras.set(name, algebraOf(name, this.functions, node.operator.span));
      return algebras.get(name)!;
    };
    const { operator } = node;
    return {
      ...shared,
      operator: operator.kind === 'atom' ? fixed(operator.name, span) : this.setting(operator),
      algebra,
      initial: this.compile(node.initial),
    };
  }

  private interval({ from, to }: Interval): Pick<FoldParts, 'from' | 'to' | 'includesNow'> {
    // The present is the first instant if `start` is its name.
    const reaches = to.included && to.kind !== 'ago' && (from.kind !== 'now' || from.included);
    const atFirst = reaches && (from.kind !== 'start' || from.included);
    const later = reaches && to.kind === 'now';
    const isFirst = atFirst === later ? never : this.isFirst();
    return {
      from: from.kind === 'start' && from.included ? NO_CUTS : this.edge(from, !from.included),
      to: to.kind === 'now' ? NO_CUTS : this.edge(to, to.included),
      includesNow: () => (isFirst() ? atFirst : later),
    };
  }

  private edge(bound: Bound, cutsAfter: boolean): Edge {
    if (bound.kind === 'ago') {
      return { count: this.setting(bound.count), ticks: this.ticks(bound.clock), cutsAfter };
    }
    const count = fixed(1, bound.span);
    // As a left bound, `now` leaves out all of the past.
    if (bound.kind === 'now') return { count, ticks: always, cutsAfter: true };
    return { count, ticks: this.isFirst(), cutsAfter };
  }

  private isFirst(): () => boolean {
    this.horizon = Math.max(this.horizon, 1);
    return () => this.past.instant === 0;
  }

  private setting(node: Expression): Setting {
    return { value: this.compile(node), span: node.span };
  }
}

const always = (): boolean => true;
const never = (): boolean => false;
const NO_CUTS: Edge = { ticks: never, cutsAfter: false };

function isFold(node: Expression): node is FoldNode {
  return 'interval' in node || (node.kind === 'binary' && node.operator === 'fby');
}

function fixed(value: Term, span: Span): Setting {
  return { value: () => value, span };
}
