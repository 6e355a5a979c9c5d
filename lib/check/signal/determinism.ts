// Definition 8: the inputs determine a program if an observer of them alone misses nothing. That is
// so if, whatever its delays hold, any two reactions that are not silent satisfy both of these:
// - if they have the same inputs, they are the same;
// - if one has no input, neither has the other, so the program cannot slip in an instant at will.
import { PATIENCE } from './calculus';
import { Clauses, not, type Literal } from './clauses';
import { equationsOf, IDENTITY, lastingSignals, namedSignals } from './kernel';
import type { Equation, Kernel } from './kernel';
import { Instant } from './table';

/** True is a proof. False is none, since table 1 admits more than the program does. */
export function isProvedDeterministic(kernel: Kernel, booleans: ReadonlySet<number>): boolean {
  const pair = new Pair(kernel, booleans);
  return pair.cannotSlip() && pair.agrees();
}

/** Two reactions from one state. */
class Pair {
  private readonly clauses = new Clauses(PATIENCE);
  private readonly one: Instant;
  private readonly other: Instant;
  /** By signal: if it is present in both, it has one value. */
  private readonly same: readonly Literal[];
  /** Neither is silent. */
  private readonly active: Literal;

  constructor(
    private readonly kernel: Kernel,
    booleans: ReadonlySet<number>,
  ) {
    const { clauses } = this;
    const equations = equationsOf(kernel);
    const delays = equations.filter(({ kind }) => kind === 'delay');
    const memory = new Map(delays.map((delay) => [delay, clauses.variable()]));
    const instant = (): Instant => new Instant(clauses, kernel, booleans, (it) => memory.get(it)!);
    const [one, other] = ([this.one, this.other] = [instant(), instant()]);
    const same = (this.same = kernel.signals.map(() => clauses.variable()));
    for (const s of booleans) {
      clauses.equate([...this.both(s), same[s]], one.isTrue[s], other.isTrue[s]);
      clauses.imply([one.isTrue[s], other.isTrue[s]], [same[s]]);
      clauses.imply([not(one.isTrue[s]), not(other.isTrue[s])], [same[s]]);
    }
    for (const equation of equations) this.passSameness(equation);
    this.active = clauses.variable();
    for (const { ticks } of [one, other]) {
      clauses.imply(
        [this.active],
        namedSignals(kernel).map((signal) => ticks[signal]),
      );
    }
  }

  cannotSlip(): boolean {
    const { clauses, one, other } = this;
    const slips = clauses.variable();
    const inputs = (instant: Instant): Literal[] => instant.ticks.slice(0, this.kernel.inputCount);
    for (const tick of inputs(one)) clauses.imply([slips], [not(tick)]);
    clauses.imply([slips], inputs(other));
    return clauses.allow([this.active, slips]) === false;
  }

  agrees(): boolean {
    const { clauses, one, other, same, kernel, active } = this;
    for (let input = 0; input < kernel.inputCount; input++) {
      clauses.equate([active], one.ticks[input], other.ticks[input]);
      clauses.imply([active], [same[input]]);
    }
    // The two play the same part, so one order of a difference stands for both.
    return lastingSignals(kernel).every((s) => {
      if (clauses.allow([active, one.ticks[s], not(other.ticks[s])]) !== false) return false;
      clauses.equate([active], one.ticks[s], other.ticks[s]);
      return clauses.allow([active, one.ticks[s], not(same[s])]) === false;
    });
  }

  private both(signal: number): Literal[] {
    return [this.one.ticks[signal], this.other.ticks[signal]];
  }

  private passSameness(equation: Equation): void {
    const { clauses, same, one, other } = this;
    const { result: y, args } = equation;
    const [a, b] = args;
    if (equation.kind === 'default') {
      clauses.imply([...this.both(a), same[a]], [same[y]]);
      return clauses.imply([...this.both(a).map(not), same[b]], [same[y]]);
    }
    const read = equation.kind === 'function' ? args : equation.kind === 'when' ? [a] : [];
    clauses.imply(
      read.map((arg) => same[arg]),
      [same[y]],
    );
    if (equation.kind !== 'function') return;
    // An equality, a sum and a difference also fix each operand, given the rest.
    const isEquality = equation.operator === '=';
    if (!isEquality && !['+', '-', IDENTITY].includes(equation.operator)) return;
    const given = isEquality ? [one.isTrue[y], other.isTrue[y]] : [same[y]];
    args.forEach((arg, i) => {
      const rest = args.toSpliced(i, 1).map((it) => same[it]);
      clauses.imply([...given, ...rest], [same[arg]]);
    });
  }
}
