// A timed expression over variables and tokens: the e of `Y <~ e`, or an atom of a property.
import type { Value } from '../functions/calls';
import type { Functions } from '../functions/functions';
import { textError } from '../source/diagnostic';
import { keyOf, type Expression, type Token, type Variable } from '../syntax/expression';
import { fingerprint } from '../syntax/fingerprint';
import { freeVariables } from '../syntax/walk';
import { Struct, type Term } from '../terms/term';
import { packed, unpacked } from './fault';
import { Timeline, type Host, type MemoryView, type Past } from './timeline';

export type { MemoryView };

export interface Timed {
  /**
   * What it reads, each once, `self` aside: variables, and the tokens that serve as clocks. A token
   * is given as the constraint to ask, whose arguments may hold variables.
   */
  readonly signals: readonly (Variable | Token)[];
  start(): TimedRun;
  revive(saved: Term): TimedRun;
}

export interface TimedRun {
  /**
   * One instant. `ticks` holds, for each of the signals, its new value if it ticks; a token's is
   * `true`. Gives the expression's value, if it has one.
   */
  step(ticks: readonly Value[]): Value;
  /** Takes in, for each of the signals, a value that it may have got while the run was frozen. */
  catchUp(latest: readonly Value[]): void;
  /** A ground term that leaves out what no later value depends on. */
  save(): Term;
  memories(): MemoryView[];
}

/** `self` is the variable that stands for the expression's own value. */
export function compileTimed(
  expression: Expression,
  functions: Functions,
  { self }: { readonly self?: Variable } = {},
): Timed {
  return new TimedExpression(expression, functions, self && keyOf(self));
}

/** The index of `self`, which is not among the signals. */
const SELF = -1;

class TimedExpression implements Timed {
  readonly signals: (Variable | Token)[] = [];
  private readonly free: ReadonlySet<string>;
  private readonly indexes = new Map<string, number>();
  /** The signals that are read for their values, rather than only as clocks. */
  private readonly remembered: number[] = [];
  private readonly timeline: Timeline;
  private readonly evaluate: () => Value;
  /** The instant under way. */
  private values: Value[] = [];
  private ticks: readonly Value[] = [];
  private own: Value = undefined;

  constructor(expression: Expression, functions: Functions, selfKey?: string) {
    this.free = new Set(freeVariables(expression).map(keyOf));
    if (selfKey !== undefined) this.indexes.set(selfKey, SELF);
    const host: Host = {
      dialect: (node) => (node.kind === 'variable' ? { code: this.valueOf(node) } : undefined),
      ticks: (clock) => this.tickOf(clock),
    };
    this.timeline = new Timeline(functions, host);
    this.evaluate = this.timeline.compile(expression);
  }

  start(): TimedRun {
    const values = this.remembered.map(() => undefined);
    return new Run(this, this.timeline, this.timeline.start(), values);
  }

  revive(saved: Term): TimedRun {
    const [past, ...values] = (saved as Struct).args;
    return new Run(this, this.timeline, this.timeline.revive(past), values.map(unpacked));
  }

  step(past: Past, values: Value[], ticks: readonly Value[]): Value {
    this.values = values;
    this.ticks = ticks;
    this.own = undefined;
    this.remember();
    this.timeline.begin(past);
    const value = (this.own = this.evaluate());
    this.remember();
    this.timeline.end();
    return value;
  }

  catchUp(values: Value[], latest: readonly Value[]): void {
    this.remembered.forEach((index, i) => (values[i] = latest[index] ?? values[i]));
  }

  private remember(): void {
    const { remembered, values } = this;
    for (let i = 0; i < remembered.length; i++) values[i] = this.tickAt(remembered[i]) ?? values[i];
  }

  private tickAt(index: number): Value {
    return index === SELF ? this.own : this.ticks[index];
  }

  private valueOf(variable: Variable): () => Value {
    const index = this.indexOf(keyOf(variable), variable);
    if (!this.remembered.includes(index)) this.remembered.push(index);
    const place = this.remembered.indexOf(index);
    return () => this.values[place];
  }

  private tickOf(clock: Expression): () => boolean {
    let index: number;
    if (clock.kind === 'variable') index = this.indexOf(keyOf(clock), clock);
    else if (clock.kind === 'atom' || clock.kind === 'application') {
      const { name, span } = clock;
      const args = clock.kind === 'atom' ? [] : clock.args;
      const local = freeVariables(clock).find((variable) => !this.free.has(keyOf(variable)));
      if (local) {
        const message = `the arguments of a token cannot come from a let, as ${local.name} does`;
        throw textError(message, local.span, 'write its value in place');
      }
      const key = fingerprint({ kind: 'application', name, args, span });
      index = this.indexOf(key, { kind: 'token', name, args, span });
    } else throw textError('only a variable or a token can tick', clock.span);
    return () => this.tickAt(index) !== undefined;
  }

  private indexOf(key: string, signal: Variable | Token): number {
    if (!this.indexes.has(key)) this.indexes.set(key, this.signals.push(signal) - 1);
    return this.indexes.get(key)!;
  }
}

class Run implements TimedRun {
  constructor(
    private readonly expression: TimedExpression,
    private readonly timeline: Timeline,
    private readonly past: Past,
    private readonly values: Value[],
  ) {}

  step(ticks: readonly Value[]): Value {
    return this.expression.step(this.past, this.values, ticks);
  }

  catchUp(latest: readonly Value[]): void {
    this.expression.catchUp(this.values, latest);
  }

  save(): Term {
    return Struct.of('timed', [this.timeline.save(this.past), ...this.values.map(packed)]);
  }

  memories(): MemoryView[] {
    return this.timeline.memories(this.past);
  }
}
