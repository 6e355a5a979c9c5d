// A generalised Büchi automaton for a formula, by the tableau method, built as the search needs it.
// A state is the set of formulas that must hold from now on. A transition is marked with each
// `until` that it puts off, and a run is accepted if it puts none off for ever.
import { error, TccpError } from '../../source/diagnostic';
import { holdsIn, type Valuation } from '../valuation';
import { subformulasOf, type Normal } from './normal-form';

/** Marks are the bits of an integer. The lowest is left to the search. */
const MOST_UNTILS = 29;
const MOST_WAYS = 4096;

interface Transition {
  readonly target: number;
  readonly marks: number;
}

/** A way to satisfy a formula in this instant: what it leaves for the next, and what it puts off. */
interface Way {
  readonly next: ReadonlySet<Normal>;
  readonly marks: number;
}

interface State {
  readonly formulas: ReadonlySet<Normal>;
  readonly mayRecur: boolean;
  readonly transitions: Map<Valuation, readonly Transition[]>;
}

const SATISFIED: readonly Way[] = [{ next: new Set(), marks: 0 }];

export class Automaton {
  private readonly states: State[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly marks = new Map<Normal, number>();

  /** It starts in state 0. */
  constructor(formula: Normal) {
    for (const part of subformulasOf([formula])) {
      if (part.kind === 'until') this.marks.set(part, 2 << this.marks.size);
    }
    if (this.marks.size > MOST_UNTILS) throw tooLarge();
    this.numberOf(new Set([formula]));
  }

  /** Nothing is left to hold, so every continuation is accepted. */
  isFinal(state: number): boolean {
    return this.states[state].formulas.size === 0;
  }

  /** False if no accepted run can come back to the state again and again. */
  mayRecur(state: number): boolean {
    return this.states[state].mayRecur;
  }

  transitions(state: number, valuation: Valuation): readonly Transition[] {
    const { formulas, transitions } = this.states[state];
    let found = transitions.get(valuation);
    if (!found) {
      const known = new Map<Normal, readonly Way[]>();
      const ways = [...formulas]
        .map((it) => this.waysOf(it, valuation, known))
        .reduce(both, SATISFIED);
      found = ways.map(({ next, marks }) => ({ target: this.numberOf(next), marks }));
      transitions.set(valuation, found);
    }
    return found;
  }

  private waysOf(
    formula: Normal,
    valuation: Valuation,
    known: Map<Normal, readonly Way[]>,
  ): readonly Way[] {
    if (!known.has(formula)) {
      known.set(
        formula,
        this.unfold(formula, valuation, (it) => this.waysOf(it, valuation, known)),
      );
    }
    return known.get(formula)!;
  }

  private unfold(
    formula: Normal,
    valuation: Valuation,
    ways: (part: Normal) => readonly Way[],
  ): readonly Way[] {
    const later = (next: Normal, marks = 0): Way[] => [{ next: new Set([next]), marks }];
    switch (formula.kind) {
      case 'true':
        return SATISFIED;
      case 'false':
        return [];
      case 'atom':
        return holdsIn(valuation, formula.index) === formula.holds ? SATISFIED : [];
      case 'next':
        return later(formula.right);
      case 'and':
        return both(ways(formula.left), ways(formula.right));
      case 'or':
        return either(ways(formula.left), ways(formula.right));
      case 'until':
        return either(
          ways(formula.right),
          both(ways(formula.left), later(formula, this.marks.get(formula))),
        );
      case 'release':
        return both(ways(formula.right), either(ways(formula.left), later(formula)));
    }
  }

  private numberOf(formulas: ReadonlySet<Normal>): number {
    const key = Array.from(formulas, ({ id }) => id)
      .sort((a, b) => a - b)
      .join();
    if (!this.numbers.has(key)) {
      // Only a `release` renews itself and its parts without putting anything off.
      const renewed = subformulasOf([...formulas].filter(({ kind }) => kind === 'release'));
      const mayRecur = [...formulas].every((formula) => renewed.has(formula));
      this.numbers.set(key, this.states.push({ formulas, mayRecur, transitions: new Map() }) - 1);
    }
    return this.numbers.get(key)!;
  }
}

function both(left: readonly Way[], right: readonly Way[]): readonly Way[] {
  if (left.length * right.length > MOST_WAYS) throw tooLarge();
  return easiest(
    left.flatMap((a) =>
      right.map((b) => ({ next: new Set([...a.next, ...b.next]), marks: a.marks | b.marks })),
    ),
  );
}

function either(left: readonly Way[], right: readonly Way[]): readonly Way[] {
  return easiest([...left, ...right]);
}

/** Drops each way that asks for all that another does, and puts off all that the other does. */
function easiest(ways: readonly Way[]): readonly Way[] {
  const covers = (a: Way, b: Way): boolean =>
    (a.marks & ~b.marks) === 0 && [...a.next].every((formula) => b.next.has(formula));
  let kept: Way[] = [];
  for (const way of ways) {
    if (!kept.some((other) => covers(other, way)))
      kept = [...kept.filter((it) => !covers(way, it)), way];
  }
  return kept;
}

function tooLarge(): TccpError {
  const message = 'the formula has too many temporal operators to be checked as one';
  return new TccpError('limit', [error(message, undefined, 'split it into several properties')]);
}
