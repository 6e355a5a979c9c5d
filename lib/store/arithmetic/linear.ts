import {
  absolute,
  add,
  denominatorOf,
  divide,
  fraction,
  gcd,
  multiply,
  numeratorOf,
  type Num,
} from '../../terms/number';
import { showNumber } from '../../terms/numeral';

/** A constant plus a sum of unknowns, each with a coefficient that is not 0. */
export class Linear<K> {
  readonly terms = new Map<K, Num>();

  constructor(public constant: Num = 0) {}

  static of<K>(unknown: K): Linear<K> {
    return new Linear<K>().addTerm(unknown, 1);
  }

  get isConstant(): boolean {
    return this.terms.size === 0;
  }

  private get hasUnitCoefficients(): boolean {
    for (const coefficient of this.terms.values())
      if (coefficient !== 1 && coefficient !== -1) return false;
    return true;
  }

  addTerm(unknown: K, coefficient: Num): this {
    const sum = add(this.terms.get(unknown) ?? 0, coefficient);
    if (sum === 0) this.terms.delete(unknown);
    else this.terms.set(unknown, sum);
    return this;
  }

  add(other: Linear<K>, factor: Num = 1): this {
    this.constant = add(this.constant, multiply(other.constant, factor));
    for (const [unknown, coefficient] of other.terms)
      this.addTerm(unknown, multiply(coefficient, factor));
    return this;
  }

  times(factor: Num): Linear<K> {
    return new Linear<K>().add(this, factor);
  }

  /** What an unknown equals when this form is 0. */
  solvedFor(unknown: K): Linear<K> {
    const solution = this.times(divide(-1, this.terms.get(unknown)!));
    solution.terms.delete(unknown);
    return solution;
  }

  with(unknown: K, value: Linear<K>): Linear<K> {
    const result = this.times(1);
    result.terms.delete(unknown);
    return result.add(value, this.terms.get(unknown) ?? 0);
  }

  /** The positive multiple whose coefficients are integers with no common factor. */
  primitive(): Linear<K> {
    if (this.hasUnitCoefficients) return this;
    let [top, bottom] = [0n, 1n];
    for (const coefficient of this.terms.values()) {
      const denominator = denominatorOf(coefficient);
      top = gcd(top, numeratorOf(absolute(coefficient)));
      bottom *= denominator / gcd(bottom, denominator);
    }
    return this.times(fraction(bottom, top));
  }
}

/** The unknowns of a form with their coefficients, oldest first. */
export function sortedTerms<K extends { readonly id: number }>(form: Linear<K>): [K, Num][] {
  return [...form.terms].sort(([a], [b]) => a.id - b.id);
}

/** A text that two forms share if they differ only in their constants. */
export function keyOf(form: Linear<{ readonly id: number }>): string {
  let key = '';
  for (const [{ id }, coefficient] of sortedTerms(form)) key += `${showNumber(coefficient)}*${id} `;
  return key;
}
