// The atoms of a formula, and their truth in an instant.
import { tickedBy } from '../../check/folds';
import { isRef } from '../../check/operands';
import { compileTimed, type Timed, type TimedRun } from '../../fold/timed';
import { compileConstraint } from '../../machines/agents/constraints';
import { Layout, type World } from '../../machines/agents/frame';
import { compileGuard } from '../../machines/agents/guards';
import { IN_GUARD } from '../../machines/agents/terms';
import type { Executable } from '../../machines/executable';
import type { Machine, Reading } from '../../machines/machine';
import { COMMON, type Topic } from '../../machines/topics';
import type { AtomicConstraint, Expression, Formula } from '../../syntax/expression';
import type { Token, Variable } from '../../syntax/expression';
import { printConstraint } from '../../syntax/print';
import { descendants, freeVariables, hasKind, mapChildren, type Tree } from '../../syntax/walk';
import { isOperator } from '../../terms/operation';
import { Struct, type Term } from '../../terms/term';
import { identical } from '../../terms/walk';
import type { Gauge } from '../space';
import { valuationOf, type Valuation } from '../valuation';

/** The name of a variable that stands for the value of a timed expression. */
const STAND_IN = '#';

export class Atoms {
  /** How much of each variable the atoms read. */
  readonly readings = new Map<string, Reading>();
  private readonly indexes = new Map<string, number>();
  /** Each has a stand-in wherever it held more than a term. */
  private readonly guards: AtomicConstraint[] = [];
  private readonly timed: Timed[] = [];

  constructor(
    formula: Formula,
    private readonly program: Executable,
  ) {
    for (const part of descendants(formula)) {
      if (hasKind(part, 'proposition')) this.add(part.constraint);
    }
  }

  indexOf(atom: AtomicConstraint): number {
    return this.indexes.get(printConstraint(atom))!;
  }

  on(machine: Machine): Gauge {
    const world = { store: machine.store, limits: this.program.limits, hasStreams: false };
    const ticks = this.timed.map(({ signals }) => signals.map((it) => tickOf(it, machine, world)));
    let runs: TimedRun[] = this.timed.map((timed) => timed.start());
    const memory: Gauge['memory'] = {
      save: () =>
        Struct.of(
          'atoms',
          runs.map((run) => run.save()),
        ),
      restore: (saved) =>
        void (runs = this.timed.map((it, i) => it.revive((saved as Struct).args[i]))),
    };
    const values: (Term | undefined)[] = [];
    const tests = this.guards.map((guard) => testOf(guard, machine, world, values));
    const read = (): Valuation => {
      for (let i = 0; i < runs.length; i++)
        values[i] = runs[i].step(ticks[i].map((tick) => tick()));
      return valuationOf(tests);
    };
    const topics = this.guards.map((guard) => this.topicsOf(guard));
    return { read, topics, ...(runs.length > 0 && { memory }) };
  }

  /** The memories of folds are saved together, and so are common. */
  private topicsOf(guard: AtomicConstraint): Topic[] {
    const topics = freeVariables(guard).flatMap(({ name }) => {
      if (!name.startsWith(STAND_IN)) return name;
      const { signals } = this.timed[Number(name.slice(1))];
      return [COMMON, ...signals.flatMap((it) => freeVariables(it)).map((it) => it.name)];
    });
    return guard.kind === 'token' || topics.length === 0 ? [COMMON, ...topics] : topics;
  }

  private add(atom: AtomicConstraint): void {
    const text = printConstraint(atom);
    if (this.indexes.has(text)) return;
    const guard = mapChildren(asComparison(atom), (part) => this.withStandIns(part));
    this.indexes.set(text, this.guards.push(guard) - 1);
    for (const { name } of freeVariables(guard)) {
      if (!name.startsWith(STAND_IN)) this.readings.set(name, 'value');
    }
  }

  private withStandIns(tree: Tree): Tree {
    if (this.isTerm(tree)) return mapChildren(tree, (part) => this.withStandIns(part));
    const timed = compileTimed(tree as Expression, this.program.functions);
    for (const signal of timed.signals) {
      if (signal.kind === 'token') {
        for (const { name } of freeVariables(signal)) this.readings.set(name, 'value');
      } else if (!this.readings.has(signal.name)) this.readings.set(signal.name, 'ticks');
    }
    return { kind: 'variable', name: STAND_IN + (this.timed.push(timed) - 1), span: tree.span };
  }

  private isTerm(tree: Tree): boolean {
    if (hasKind(tree, 'range') || hasKind(tree, 'set')) return true;
    const node = tree as Expression;
    if (isRef(node) || tickedBy(node)) return false;
    if (node.kind === 'unary' || node.kind === 'binary') return isOperator(node.operator, 2);
    if (node.kind !== 'application') return PLAIN.has(node.kind);
    return (
      !this.program.functions.library.defines(node.name, node.args.length) ||
      isOperator(node.name, node.args.length)
    );
  }
}

const PLAIN = new Set(['number', 'atom', 'variable', 'wildcard', 'list']);

/** The atom `tick(X)` says that the expression `tick(X)` is true. */
function asComparison(atom: AtomicConstraint): AtomicConstraint {
  if (atom.kind !== 'token' || !tickedBy({ ...atom, kind: 'application' })) return atom;
  const { span } = atom;
  const right = { kind: 'atom', name: 'true', span } as const;
  return { kind: 'comparison', relation: '=', left: { ...atom, kind: 'application' }, right, span };
}

/** An atom with a timed expression that has no value is false. */
function testOf(
  guard: AtomicConstraint,
  { signals }: Machine,
  world: World,
  values: readonly (Term | undefined)[],
): () => boolean {
  const names = freeVariables(guard).map(({ name }) => name);
  const holds = compileGuard(guard, new Layout(world, names));
  const readers = names.map((name): (() => Term | undefined) => {
    const [signal, index] = [signals.get(name), Number(name.slice(1))];
    return signal ? () => signal.value() : () => values[index];
  });
  const frame: Term[] = [];
  return () => {
    for (let i = 0; i < readers.length; i++) {
      const value = readers[i]();
      if (value === undefined) return false;
      frame[i] = value;
    }
    return holds(frame);
  };
}

function tickOf(signal: Variable | Token, machine: Machine, world: World): () => Term | undefined {
  if (signal.kind === 'variable') {
    const observed = machine.signals.get(signal.name)!;
    return () => observed.tick;
  }
  const names = freeVariables(signal).map(({ name }) => name);
  const build = compileConstraint(signal, new Layout(world, names), IN_GUARD);
  return () => {
    const token = build(names.map((name) => machine.signals.get(name)!.value()!));
    return machine.tokens().some((ticking) => identical(ticking, token)) ? 'true' : undefined;
  };
}
