// Solves one instant. The rules draw what follows, and where they are stuck a search tries each
// presence and each truth value in turn.
import { clocksOf, equationsOf, signalsOf } from '../../check/signal/kernel';
import type { Equation, Kernel } from '../../check/signal/kernel';
import { Calls } from '../../functions/calls';
import { TccpError } from '../../source/diagnostic';
import { limitReached, type Limits } from '../../source/limits';
import type { Term } from '../../terms/term';
import { ABSENT, Event, PRESENT, UNKNOWN } from './event';
import type { Register } from './register';
import { application, functionOf, merging, sampling, source, type Rule } from './rules';

/** Something that a search may have to try in several ways. */
export interface Guess {
  readonly count: number;
  isDue(event: Event): boolean;
  take(event: Event, index: number): boolean;
}

export function presenceGuess(signal: number): Guess {
  return {
    count: 2,
    isDue: (event) => event.presence(signal) === UNKNOWN,
    take: (event, index) => event.set(signal, index === 0 ? ABSENT : PRESENT),
  };
}

export function valueGuess(signal: number, count: number, at: (index: number) => Term): Guess {
  return {
    count,
    isDue: (event) => event.isOpen(signal),
    take: (event, index) => event.give(signal, at(index)),
  };
}

export class Solver {
  readonly event: Event;
  readonly calls: Calls;
  /** Since `begin`, some instruction has met values that it cannot work on. */
  mayBeFaulty = false;
  private readonly guesses: readonly Guess[];
  /** The rules that read each value, and each clock. */
  private readonly onValue: Rule[][];
  private readonly onClock: Rule[][];
  /** How much of the trail the rules have seen. */
  private seen = 0;
  private nodes = 0;

  constructor(
    kernel: Kernel,
    booleans: ReadonlySet<number>,
    private readonly registers: ReadonlyMap<Equation, Register>,
    private readonly limits: Limits,
  ) {
    const [clocks, equations] = [clocksOf(kernel), equationsOf(kernel)];
    this.event = new Event(clocks);
    this.calls = new Calls(limits);
    this.onValue = clocks.map(() => []);
    this.onClock = clocks.map(() => []);
    for (const equation of equations) this.install(equation);
    // What others are computed from comes first: the clocks of delays, and undefined signals.
    const delayed = equations.filter(({ kind }) => kind === 'delay').map((it) => clocks[it.result]);
    const defined = new Set(equations.map(({ result }) => result));
    const truths = [...booleans].sort((a, b) => +defined.has(a) - +defined.has(b) || a - b);
    const constrained = kernel.statements.flatMap(signalsOf).map((signal) => clocks[signal]);
    this.guesses = [
      ...Array.from(new Set([...delayed, ...constrained.sort((a, b) => a - b)]), presenceGuess),
      ...truths.map((signal) => valueGuess(signal, 2, (index) => (index === 0 ? 'false' : 'true'))),
    ];
  }

  /** Starts on an event of which nothing is known. */
  begin(): void {
    this.undo(0);
    this.calls.begin();
    this.nodes = 0;
    this.mayBeFaulty = false;
  }

  /** Applies the rules until nothing more follows. False if the event breaks one. */
  propagate(): boolean {
    const { event } = this;
    while (this.seen < event.trail.length) {
      const entry = event.trail[this.seen++];
      const rules = entry < 0 ? this.onClock[~entry] : this.onValue[entry];
      for (let i = 0; i < rules.length; i++) if (!rules[i](event)) return false;
    }
    return true;
  }

  undo(length: number): void {
    this.event.undo(length);
    this.seen = Math.min(this.seen, length);
  }

  /**
   * Visits each way to settle the `first` guesses and then all clocks and truth values, until
   * `visit` says to stop. Says whether it did. The caller undoes what is left on the trail.
   */
  search(visit: () => boolean, first: readonly Guess[] = []): boolean {
    const { event } = this;
    const isDue = (guess: Guess): boolean => guess.isDue(event);
    const path: { guess: Guess; length: number; taken: number }[] = [];
    for (let holds = this.propagate(); ;) {
      const guess = holds && (first.find(isDue) ?? this.guesses.find(isDue));
      if (guess) path.push({ guess, length: event.trail.length, taken: 0 });
      else if (holds && visit()) return true;
      let top = path.at(-1);
      for (; top && top.taken === top.guess.count; top = path.at(-1)) path.pop();
      if (!top) return false;
      if (++this.nodes > this.limits.nodes) throw limitReached('nodes', this.limits);
      this.undo(top.length);
      holds = top.guess.take(event, top.taken++) && this.propagate();
    }
  }

  private install(equation: Equation): void {
    const { kind, result, args } = equation;
    const rule = this.ruleOf(equation);
    const watch = (lists: Rule[][], keys: readonly number[]): void =>
      new Set(keys).forEach((key) => lists[key].push(rule));
    if (kind === 'function') return watch(this.onValue, args);
    const signals = kind === 'when' || kind === 'default' ? [result, ...args] : [result];
    if (signals.length > 1) watch(this.onValue, signals);
    watch(
      this.onClock,
      signals.map((signal) => this.event.clocks[signal]),
    );
  }

  private ruleOf(equation: Equation): Rule {
    const { result, args } = equation;
    switch (equation.kind) {
      case 'constant':
        return source(result, () => equation.value);
      case 'delay': {
        const register = this.registers.get(equation)!;
        return source(result, () => register.oldest);
      }
      case 'when':
        return sampling(result, args, () => (this.mayBeFaulty = true));
      case 'default':
        return merging(result, args);
      case 'function': {
        const apply = functionOf(equation, this.calls);
        // A division by zero is no error yet: the guesses that led to it may be wrong.
        return application(result, args, (a, b) => {
          try {
            return apply(a, b);
          } catch (thrown) {
            if (!(thrown instanceof TccpError) || thrown.kind !== 'run') throw thrown;
            this.mayBeFaulty = true;
            return undefined;
          }
        });
      }
    }
  }
}
