// Puts agents, or facts, in an order that does not depend on the one in which they came.
import { deref, Struct, Var, type Fact, type Term } from '../../terms/term';
import { variablesOf } from '../../terms/walk';
import type { Numbering } from './numbering';
import type { Symbols } from './symbols';

/** A shape looks no further into a term than this. */
const DEEPEST = 64;
const MOST_NODES = 2000;

/** Telling many alike terms apart one by one takes quadratic time, so it is given up after a while. */
const MOST_SHAPES = 20_000;

/**
 * Terms go by their shapes, in which the variables met so far count by their numbers. Where shapes
 * tie, the terms wait until others have numbered more variables. A tie that remains costs at
 * worst a state counted twice, and never a wrong answer.
 */
export class Orderer {
  private budget = 0;
  private traits: Map<Var, number> | undefined = undefined;

  constructor(
    private readonly symbols: Symbols,
    private readonly numbering: Numbering,
  ) {}

  /** Until the next call, a variable's shape includes those of the facts about it. */
  consider(facts: readonly Fact[]): void {
    this.traits = undefined;
    if (facts.length === 0) return;
    const traits = new Map<Var, number>();
    for (const { constraint } of facts) {
      let trait = this.shapeOf(constraint);
      for (const variable of variablesOf([constraint])) {
        trait = mix(trait, 1);
        traits.set(variable, ((traits.get(variable) ?? 0) + trait) | 0);
      }
    }
    this.traits = traits;
  }

  /** `write` must number the variables of each term that it is given. */
  each(terms: readonly Struct[], write: (term: Struct) => void): void {
    let shaped = 0;
    while (terms.length > 1) {
      const { sorted, shapes } = this.sort(terms);
      const givesUp = (shaped += terms.length) > MOST_SHAPES;
      const tied: Struct[] = [];
      for (let i = 0; i < sorted.length; i++) {
        const ties =
          (i > 0 && shapes[i] === shapes[i - 1]) ||
          (i + 1 < shapes.length && shapes[i] === shapes[i + 1]);
        if (ties && !givesUp) tied.push(sorted[i]);
        else write(sorted[i]);
      }
      if (tied.length === terms.length) write(tied.shift()!);
      terms = tied;
    }
    if (terms.length === 1) write(terms[0]);
  }

  private sort(terms: readonly Struct[]): { sorted: Struct[]; shapes: number[] } {
    if (terms.length > 16) {
      const pairs = terms.map((term) => [this.shapeOf(term), term] as const);
      pairs.sort(([a], [b]) => a - b);
      return { sorted: pairs.map(([, term]) => term), shapes: pairs.map(([shape]) => shape) };
    }
    const sorted = terms.slice();
    const shapes = new Array<number>(terms.length);
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      const shape = this.shapeOf(term);
      let at = i;
      for (; at > 0 && shapes[at - 1] > shape; at--) {
        shapes[at] = shapes[at - 1];
        sorted[at] = sorted[at - 1];
      }
      shapes[at] = shape;
      sorted[at] = term;
    }
    return { sorted, shapes };
  }

  private shapeOf(term: Struct): number {
    this.budget = MOST_NODES;
    return this.hash(term, 0) >> 2;
  }

  private hash(term: Term, depth: number): number {
    const found = deref(term);
    if (typeof found === 'number') return mix(1, found | 0);
    if (typeof found === 'string') return mix(2, this.symbols.atom(found));
    if (found instanceof Var)
      return mix(3 + (this.traits?.get(found) ?? 0), this.numbering.find(found));
    if (!(found instanceof Struct)) return mix(4, Number(BigInt.asIntN(32, found.numerator)));
    let hash = mix(5, this.symbols.functor(found));
    for (let i = 0; i < found.args.length && depth < DEEPEST && this.budget-- > 0; i++) {
      hash = mix(hash, this.hash(found.args[i], depth + 1));
    }
    return hash;
  }
}

function mix(hash: number, value: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
