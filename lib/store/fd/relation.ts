// Propagation for `=`, `<`, `<=` and `!=`.
import { atMost, EQUAL, inRange, LESS } from '../../terms/constraint';
import {
  add,
  ceiling,
  compare,
  divide,
  floor,
  isInteger,
  multiply,
  negate,
  subtract,
  type Num,
} from '../../terms/number';
import { isNoNumber, operation } from '../../terms/operation';
import { ANY, deref, isOperation, Var, type Fact, type Struct, type Term } from '../../terms/term';
import { agree, identical, variablesOf } from '../../terms/walk';
import type { Linear } from '../arithmetic/linear';
import { Sum } from '../arithmetic/sum';
import { Journal } from '../journal';
import type { Host, Solver } from '../system';
import { isValue } from './domain';
import { SMALL, type Domains } from './domains';
import { intervalOf } from './interval';
import { hasIntegerSolution } from './lattice';

/** How many equations are solved together on the integers. */
const NEARBY = 12;

export class Relations {
  /** For each linear fact on integers, how many unknowns it had when it was last rounded. */
  private readonly rounded: Journal<Fact, number>;

  constructor(
    private readonly host: Host,
    private readonly domains: Domains,
    private readonly solver: Solver,
  ) {
    this.rounded = new Journal(host);
  }

  /** Whether the domains alone show a comparison. */
  entails({ name, args }: Struct): boolean {
    const left = name === EQUAL ? undefined : intervalOf(args[0], this.domains);
    const right = left && intervalOf(args[1], this.domains);
    if (!right) return false;
    if (name === LESS) return compare(left.high, right.low) < 0;
    return compare(left.high, right.low) <= 0 || identical(args[0], args[1]);
  }

  /** Whether the domains alone show that two terms differ. */
  differ(left: Term, right: Term): boolean {
    const [a, b] = [deref(left), deref(right)];
    const [first, second] = [this.domains.of(a), this.domains.of(b)];
    if (first && second) return first.intersect(second).size === 0;
    const [domain, other] = first ? [first, b] : [second, a];
    if (domain && (isValue(other) || isNoNumber(other))) return !domain.has(other);
    const one = intervalOf(a, this.domains);
    const two = one && intervalOf(b, this.domains);
    return (
      two !== undefined && (compare(one!.high, two.low) < 0 || compare(two.high, one!.low) < 0)
    );
  }

  /** Narrows the domains of an equation or a comparison to the bounds that it allows. */
  propagate(fact: Fact): boolean {
    const { host, domains } = this;
    const { constraint } = fact;
    const variables = [...variablesOf([constraint])];
    if (!variables.some((variable) => domains.of(variable) ?? domains.isInteger(variable)))
      return true;
    for (const variable of variables) {
      const domain = domains.of(variable);
      if (domain && !domains.restrict(variable, domain.numbers())) return false;
    }
    const sum = new Sum(host.limits).addSides(constraint);
    if (sum.fault) return sum.fault === 'division by zero' && host.dividesByZero(fact);
    if (
      constraint.name === EQUAL
        ? !this.equation(constraint, sum)
        : !this.atMostZero(sum, 1, constraint.name === LESS)
    )
      return false;
    const isInDomain = sum.isLinear && variables.length === 1 && domains.of(variables[0]);
    if (isInDomain || this.entails(constraint)) host.retire(fact);
    else {
      for (const variable of variables) domains.follow(variable);
      if (sum.isLinear) return this.round(fact, sum.form);
    }
    return true;
  }

  /** Takes from a domain the one value for which an equation would hold, and says if it did. */
  exclude({ args }: Struct): boolean | undefined {
    const differences: [Term, Term][] = [];
    agree(args[0], args[1], (a, b) => differences.push([a, b]) < 2);
    if (differences.length !== 1) return undefined;
    const [[a, b]] = differences;
    const [variable, value] =
      isOperation(a) || isOperation(b)
        ? (this.rootOf(a, b) ?? [])
        : a instanceof Var
          ? [a, b]
          : [b, a];
    const domain = variable === undefined ? undefined : this.domains.of(variable);
    return domain && isValue(value!)
      ? this.domains.restrict(variable!, domain.without(value))
      : undefined;
  }

  /** The only variable of a linear equation, and the value that it needs. */
  rootOf(left: Term, right: Term): [Var, Num] | undefined {
    const { isLinear, form } = new Sum(this.host.limits).add(left).add(right, -1);
    if (
      !isLinear ||
      form.terms.size !== 1 ||
      form.terms.has(ANY) ||
      variablesOf([left, right]).size !== 1
    )
      return undefined;
    const [[variable, coefficient]] = form.terms;
    return [variable, divide(negate(form.constant), coefficient)];
  }

  private equation({ args }: Struct, sum: Sum): boolean {
    if (!sum.isLinear) this.defineDomain(args[0], args[1]);
    if (!sum.isLinear) this.defineDomain(args[1], args[0]);
    return this.atMostZero(sum, 1, false) && this.atMostZero(sum, -1, false);
  }

  /** A variable that names a product of integers gets a domain, so that bounds can pass it. */
  private defineDomain(name: Term, value: Term): void {
    if (!(deref(name) instanceof Var) || this.domains.of(name)) return;
    const interval = intervalOf(value, this.domains);
    if (interval?.integral) this.host.tell(inRange(name, interval.low, interval.high));
  }

  /** Propagates `sign * sum <= 0`: no part may exceed what the least of the others leave it. */
  private atMostZero({ form, rest }: Sum, sign: number, strict: boolean): boolean {
    const parts = [...form.terms, ...rest].map(([term, factor]) => {
      const coefficient = multiply(factor, sign);
      const interval = intervalOf(term, this.domains);
      const side = compare(coefficient, 0);
      return {
        term,
        coefficient,
        side,
        least: interval && multiply(side > 0 ? interval.low : interval.high, coefficient),
      };
    });
    if (parts.some(({ least }) => least === undefined)) return true;
    const total = parts.reduce((sum, { least }) => add(sum, least!), multiply(form.constant, sign));
    if (compare(total, 0) > (strict ? -1 : 0)) return false;
    return parts.every(({ term, coefficient, side, least }) => {
      const domain = this.domains.of(term);
      return (
        !domain ||
        this.domains.restrict(
          term,
          domain.bounded(side, divide(subtract(least!, total), coefficient), strict),
        )
      );
    });
  }

  /** On integers `2X = 2Y + 1` is false, and `X < Y` is `X + 1 <= Y`, which the simplex is told. */
  private round(fact: Fact, linear: Linear<Var>): boolean {
    const { size } = linear.terms;
    if (size === 0 || this.rounded.get(fact) === size) return true;
    if (![...linear.terms.keys()].every((variable) => this.domains.isInteger(variable)))
      return true;
    this.rounded.set(fact, size);
    const { terms, constant } = linear.primitive();
    const { name } = fact.constraint;
    if (name === EQUAL)
      return (
        isInteger(constant) &&
        (!this.isWide(linear) || hasIntegerSolution(this.equationsNear(fact)))
      );
    if (name !== LESS && isInteger(constant)) return true;
    const start: Term = name === LESS ? add(floor(constant), 1) : ceiling(constant);
    const total = [...terms].reduce<Term>(
      (sum, [variable, n]) => operation('+', [sum, operation('*', [n, variable])]),
      start,
    );
    return this.host.share(atMost(total, 0), this.solver);
  }

  private isWide({ terms }: Linear<Var>): boolean {
    return [...terms.keys()].some(
      (variable) => (this.domains.of(variable)?.size ?? Infinity) > SMALL,
    );
  }

  /** The equations on integers that variables link to one, the nearest first. */
  private equationsNear(first: Fact): Linear<Var>[] {
    const facts = new Set([first]);
    const forms: Linear<Var>[] = [];
    for (const { constraint } of facts) {
      const { form } = new Sum(this.host.limits).addSides(constraint);
      if (forms.push(form) === NEARBY) break;
      for (const fact of [...form.terms.keys()].flatMap((variable) => variable.facts ?? [])) {
        if (fact.constraint.name === EQUAL && this.rounded.has(fact)) facts.add(fact);
      }
    }
    return forms;
  }
}
