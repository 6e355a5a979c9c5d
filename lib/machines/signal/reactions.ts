// The reactions of a program: the events that all its instructions allow, given what its delays hold.
import { equationsOf, labelOf, lastingSignals, namedSignals } from '../../check/signal/kernel';
import type { Equation, Kernel } from '../../check/signal/kernel';
import { testedSignals } from '../../check/signal/values';
import { runError, TccpError } from '../../source/diagnostic';
import { limitReached, type Limits } from '../../source/limits';
import { didYouMean } from '../../source/wording';
import { Store } from '../../store/store';
import type { ConstraintSystem } from '../../store/system';
import { show } from '../../terms/show';
import { ANY, type Term } from '../../terms/term';
import { ABSENT, PRESENT } from './event';
import type { Register } from './register';
import { faultsIn, solveInStore } from './residue';
import { Solver, type Guess } from './solver';

/** A value for each signal that is present. Of a row, it covers just the inputs. */
export type Values = readonly (Term | undefined)[];

export interface Reaction {
  /** A signal that is present with no value has `ANY`. */
  readonly values: Values;
  /** To take this reaction is a run-time error. */
  readonly error?: TccpError;
  /** A signal whose value nothing fixes, so that this stands for any number of reactions. */
  readonly unconstrained?: number;
}

/** A program, with what is needed to solve its instants. */
export interface Model {
  readonly kernel: Kernel;
  readonly booleans: ReadonlySet<number>;
  readonly systems: readonly ConstraintSystem[];
  readonly limits: Limits;
}

const NO_FAULTS: ReadonlyMap<number, TccpError> = new Map();

export class Reactions {
  readonly solver: Solver;
  private readonly equations: readonly Equation[];
  private readonly named: readonly number[];
  private readonly lasting: readonly number[];
  /** The signals whose values are read. `(a / b) when b /= 0` is no error. */
  private readonly needed: readonly number[];
  private readonly store: Store;

  constructor(
    private readonly model: Model,
    registers: ReadonlyMap<Equation, Register>,
  ) {
    const { kernel, booleans, systems, limits } = model;
    this.solver = new Solver(kernel, booleans, registers, limits);
    this.equations = equationsOf(kernel);
    this.named = namedSignals(kernel);
    this.lasting = lastingSignals(kernel);
    this.needed = [...this.lasting, ...testedSignals(kernel)];
    this.store = new Store({ systems, limits, warn: () => {} });
  }

  /** Those that fit a row and are not silent, in a fixed order. */
  fitting(row: Values): Reaction[] {
    const { limits } = this.model;
    const found: Reaction[] = [];
    const collect = (): boolean => {
      const reaction = this.isSilent() ? undefined : this.conclude();
      if (reaction?.unconstrained !== undefined) found.length = 0;
      if (reaction && found.push(reaction) > limits.splits) throw limitReached('splits', limits);
      return reaction?.unconstrained !== undefined;
    };
    if (this.offer(row)) this.solver.search(collect);
    if (found.length < 2) return found;
    return [...new Map(found.map((reaction) => [this.keyOf(reaction), reaction])).values()];
  }

  /** Starts on an event with the inputs of a row. False if they break a rule at once. */
  offer(row: Values): boolean {
    const { solver } = this;
    solver.begin();
    for (let input = 0; input < this.model.kernel.inputCount; input++) {
      const value = row[input];
      if (value === undefined ? !solver.event.set(input, ABSENT) : !solver.event.give(input, value))
        return false;
    }
    return true;
  }

  /** Some reaction that completes the solver's event, after the given guesses. */
  example(first?: readonly Guess[], accepts?: (values: Values) => boolean): Reaction | undefined {
    let found: Reaction | undefined;
    const isFound = this.solver.search(() => {
      found = this.conclude();
      return found !== undefined && (accepts?.(found.values) ?? true);
    }, first);
    return isFound ? found : undefined;
  }

  private isSilent(): boolean {
    return !this.named.some((signal) => this.solver.event.presence(signal) === PRESENT);
  }

  /** The reaction of an event whose clocks and truth values are settled, if it has one. */
  private conclude(): Reaction | undefined {
    const { event, calls } = this.solver;
    const isOpen = (signal: number): boolean => event.isOpen(signal);
    if (!this.solver.mayBeFaulty && !this.named.some(isOpen)) return { values: [...event.values] };
    for (;;) {
      const { length } = event.trail;
      const faults = this.solver.mayBeFaulty ? faultsIn(event, this.equations, calls) : NO_FAULTS;
      const sound = this.equations.filter(({ result }) => !faults.has(result));
      try {
        if (!solveInStore(event, sound, this.store) || !this.solver.propagate()) return undefined;
      } catch (thrown) {
        if (!(thrown instanceof TccpError) || thrown.kind !== 'run') throw thrown;
        return { values: [...event.values], error: thrown };
      }
      if (event.trail.length === length) return this.unfinished(faults);
    }
  }

  private unfinished(faults: ReadonlyMap<number, TccpError>): Reaction {
    const { event } = this.solver;
    const values = event.values.map((value, signal) => (event.isOpen(signal) ? ANY : value));
    const faulty = this.needed.find((signal) => faults.has(signal));
    if (faulty !== undefined) return { values, error: faults.get(faulty) };
    const open = this.named.filter((signal) => event.isOpen(signal));
    if (open.length === 0) return { values };
    const defined = new Set(this.equations.map(({ result }) => result));
    const culprit = open.find((signal) => !defined.has(signal)) ?? open[0];
    const { signals } = this.model.kernel;
    const name = labelOf(signals[culprit]);
    const names = signals.flatMap((signal) => signal.name ?? []);
    const hint = defined.has(culprit) || name.length < 3 ? undefined : didYouMean(name, names);
    const message = `${name} is present, but its value is unconstrained`;
    return {
      values,
      unconstrained: culprit,
      error: runError(message, signals[culprit].span, hint),
    };
  }

  private keyOf({ values, error }: Reaction): string {
    const texts = (): unknown[] =>
      this.lasting.map((signal) => values[signal] && show(values[signal], undefined, Infinity));
    return error?.message ?? JSON.stringify(texts());
  }
}
