import { AT_MOST, atMost, EQUAL, equal, LESS, less, not } from '../../terms/constraint';
import {
  absolute,
  add,
  ceiling,
  compare,
  divide,
  floor,
  negate,
  type Num,
} from '../../terms/number';
import { operation } from '../../terms/operation';
import { show } from '../../terms/show';
import type { Origin, Struct, Term, Var } from '../../terms/term';
import { keyOf, sortedTerms, type Linear } from '../arithmetic/linear';

/** A linear constraint: its form is `=`, `<` or `<=` 0, or else `¬`, not 0. */
export class Row {
  readonly form: Linear<Var>;
  /** Of the rows with one key, the strongest says all. */
  readonly key: string;

  constructor(
    form: Linear<Var>,
    readonly relation: string,
    readonly origin: Origin,
  ) {
    const isFlipped = !this.isInequality && compare(sortedTerms(form)[0]?.[1] ?? 0, 0) < 0;
    this.form = (isFlipped ? form.times(-1) : form).primitive();
    this.key = keyOf(this.form) + (this.isInequality ? '' : relation + show(this.form.constant));
  }

  get isInequality(): boolean {
    return this.relation === LESS || this.relation === AT_MOST;
  }

  isStrongerThan(other: Row): boolean {
    return (
      (compare(this.form.constant, other.form.constant) ||
        (this.relation === LESS && other.relation !== LESS ? 1 : 0)) > 0
    );
  }

  coefficient(variable: Var): Num {
    return this.form.terms.get(variable) ?? 0;
  }

  /** The same inequality on integers, with no strictness and no fraction. */
  rounded(): Row {
    if (!this.isInequality) return this;
    const form = this.form.times(1);
    form.constant = this.relation === LESS ? add(floor(form.constant), 1) : ceiling(form.constant);
    return new Row(form, AT_MOST, this.origin);
  }

  /** What this says when `other` is tight and gives the value of a variable. */
  without(variable: Var, other: Row): Row {
    const relation = other.relation === LESS ? LESS : this.relation;
    return new Row(
      this.form.with(variable, other.form.solvedFor(variable)),
      relation,
      joined([this, other]),
    );
  }

  /** As one would write it: `X > Y + 1`, `X + Y = 10`. Variables of a lower rank come first. */
  toConstraint(rankOf: (variable: Var) => number): Struct {
    const terms = [...this.form.terms].sort(([a], [b]) => rankOf(a) - rankOf(b));
    const lead = terms[0][1];
    const scale = terms.length === 1 ? lead : compare(lead, 0);
    const side = (sign: number): Term[] =>
      terms
        .filter(([, n]) => compare(divide(n, scale), 0) === sign)
        .map(([variable, n]) => product(absolute(divide(n, scale)), variable));
    const [left, right] = [
      sumOf(side(1), 0),
      sumOf(side(-1), negate(divide(this.form.constant, scale))),
    ];
    if (!this.isInequality)
      return this.relation === EQUAL ? equal(left, right) : not(equal(left, right));
    const relate = this.relation === LESS ? less : atMost;
    return compare(scale, 0) > 0 ? relate(left, right) : relate(right, left);
  }
}

/** The places of some facts, as far as a message would show them. */
export function joined(facts: readonly { readonly origin: Origin }[]): Origin {
  return [...new Set(facts.flatMap(({ origin }) => origin))].slice(0, 4);
}

function product(coefficient: Num, variable: Var): Term {
  return coefficient === 1 ? variable : operation('*', [coefficient, variable]);
}

function sumOf(terms: readonly Term[], constant: Num): Term {
  if (terms.length === 0) return constant;
  const sum = terms.reduce((left, right) => operation('+', [left, right]));
  return constant === 0
    ? sum
    : operation(compare(constant, 0) > 0 ? '+' : '-', [sum, absolute(constant)]);
}
