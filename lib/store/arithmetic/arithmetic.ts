// Linear arithmetic over the rationals. Equations are kept solved; inequalities go to the simplex.
import { EQUAL, isComparison, LESS, NOT, operandOf } from '../../terms/constraint';
import { add, compare, isNumber, multiply, type Num } from '../../terms/number';
import { isNoNumber } from '../../terms/operation';
import { ANY, deref, isOperation, Var, type Fact, type Struct, type Term } from '../../terms/term';
import { findVariable, variablesOf } from '../../terms/walk';
import { Journal } from '../journal';
import type { ConstraintSystem, Host, Solver } from '../system';
import { wasTold } from '../told';
import { Equations } from './equations';
import { Linear } from './linear';
import { Simplex } from './simplex';
import { Sum } from './sum';

export const ARITHMETIC: ConstraintSystem = {
  name: 'arithmetic',
  local: true,
  owns: isArithmetic,
  create: (host) => new Arithmetic(host),
};

/** A comparison, a disequality, or an equation that unification cannot solve. */
export function isArithmetic(constraint: Struct): boolean {
  const { name, args } = constraint;
  if (name === NOT) return operandOf(constraint).name === EQUAL;
  return isComparison(constraint) || (name === EQUAL && args.some(isOperation));
}

class Arithmetic implements Solver {
  /** The variables that are known to be numbers. */
  private readonly numbers: Journal<Var, true>;
  /** The facts that are not linear yet. */
  private readonly waiting: Journal<Fact, true>;
  private readonly equations: Equations;
  private readonly simplex: Simplex;

  constructor(private readonly host: Host) {
    this.numbers = new Journal(host);
    this.waiting = new Journal(host);
    this.equations = new Equations(host);
    this.simplex = new Simplex(host);
  }

  tell(fact: Fact): boolean {
    const { constraint } = fact;
    if (constraint.name === NOT) return true;
    const sum = this.sum().addSides(constraint);
    if (sum.fault === 'not a number' || (sum.fault && !this.host.dividesByZero(fact))) return false;
    if (!sum.isLinear) return this.postpone(fact);
    if (this.waiting.has(fact)) this.waiting.set(fact, undefined);
    for (const variable of variablesOf([constraint])) this.markNumber(variable);
    const { form } = sum;
    if (constraint.name === EQUAL) return this.equate(form);
    const strict = constraint.name === LESS;
    if (form.isConstant) return compare(form.constant, 0) < (strict ? 0 : 1);
    return this.simplex.addInequality(form, strict) && this.equate();
  }

  revise(fact: Fact): boolean {
    if (fact.constraint.name !== NOT) return !this.waiting.has(fact) || this.tell(fact);
    const operand = operandOf(fact.constraint);
    if (this.differ(operand, this.sum().addSides(operand))) this.host.retire(fact);
    return true;
  }

  bound(variable: Var): boolean {
    if (!this.numbers.has(variable)) return true;
    const value = deref(variable);
    if (isNumber(value)) return this.equate(new Linear<Var>(value).addTerm(variable, -1));
    if (!(value instanceof Var)) return false;
    this.markNumber(value);
    return this.equate(Linear.of(value).addTerm(variable, -1));
  }

  entails(constraint: Struct): boolean {
    const relation = operandOf(constraint);
    const sum = this.sum().addSides(relation);
    if (sum.rest.length > 0 && wasTold(constraint, this.host.limits)) return true;
    if (constraint.name === NOT) return this.differ(relation, sum);
    if (!sum.isLinear || !this.isNumeric(constraint)) return false;
    const { form } = sum;
    if (form.terms.has(ANY)) return true;
    if (constraint.name === EQUAL) return form.isConstant && form.constant === 0;
    return this.simplex.shows(form, constraint.name === LESS);
  }

  sample(term: Term): Num | undefined {
    const sum = this.sum().add(term);
    if (!sum.isLinear) return undefined;
    let value = sum.form.constant;
    for (const [variable, coefficient] of sum.form.terms) {
      const part = this.simplex.valueOf(variable);
      if (part === undefined) return undefined;
      value = add(value, multiply(part, coefficient));
    }
    return value;
  }

  private sum(): Sum {
    return new Sum(this.host.limits, this.equations.definitionOf);
  }

  private isNumeric(term: Term): boolean {
    return !findVariable([term], (variable) => variable !== ANY && !this.numbers.has(variable));
  }

  private markNumber(variable: Var): void {
    if (this.numbers.has(variable)) return;
    this.numbers.set(variable, true);
    this.host.narrowed(variable);
  }

  private postpone(fact: Fact): true {
    if (this.waiting.has(fact)) return true;
    this.waiting.set(fact, true);
    // It entails itself, which a denial of it has to hear.
    for (const variable of variablesOf([fact.constraint])) this.host.narrowed(variable);
    return true;
  }

  /** Whether the two sides of an equation are known to differ. */
  private differ({ args }: Struct, sum: Sum): boolean {
    const [a, b] = args.map(deref);
    if (isNoNumber(a) || isNoNumber(b)) {
      return [a, b].some(
        (side) => isOperation(side) || (side instanceof Var && this.numbers.has(side)),
      );
    }
    if (!sum.isLinear) return sum.fault !== undefined;
    return this.simplex.shows(sum.form, true) || this.simplex.shows(sum.form.times(-1), true);
  }

  /** Adds `form = 0`, and then each equality that the simplex finds. */
  private equate(first?: Linear<Var>): boolean {
    const { equations, simplex } = this;
    const forms = first ? [first] : [];
    const cost = (variable: Var): number =>
      (variable.value === undefined ? 1 : 0) + (simplex.knows(variable) ? 1 : 0);
    for (;;) {
      while (simplex.equalities.length > 0) forms.push(simplex.equalities.pop()!);
      if (forms.length === 0) return true;
      const form = equations.normal(forms.pop()!);
      if (form.isConstant) {
        if (form.constant !== 0) return false;
        continue;
      }
      const pivot = equations.pivotOf(form, cost);
      if (!equations.eliminate(pivot, form)) return false;
      if (simplex.knows(pivot) && !simplex.addEquation(form)) return false;
    }
  }
}
