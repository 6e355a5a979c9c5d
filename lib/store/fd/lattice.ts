// Linear equations on integers. `X = 2Y` and `X = 2Z + 1` have a solution in every box of
// rationals, so no bounds could refute them; Euclid's algorithm on their coefficients does.
import { absolute, compare, isInteger, negate, quotient, type Num } from '../../terms/number';
import { Var } from '../../terms/term';
import { Linear } from '../arithmetic/linear';

/** Whether some forms can all be 0 on the integers. */
export function hasIntegerSolution(forms: readonly Linear<Var>[]): boolean {
  let rest = [...forms];
  while (rest.length > 0) {
    const form = rest.pop()!.primitive();
    if (form.isConstant ? form.constant !== 0 : !isInteger(form.constant)) return false;
    if (form.isConstant) continue;
    const [variable, coefficient] = [...form.terms].reduce((a, b) =>
      compare(absolute(b[1]), absolute(a[1])) < 0 ? b : a,
    );
    const isUnit = absolute(coefficient) === 1;
    const value = isUnit ? form.solvedFor(variable) : remainderStep(form, variable, coefficient);
    if (!isUnit) rest.push(form);
    rest = rest.map((other) => (other.terms.has(variable) ? other.with(variable, value) : other));
  }
  return true;
}

/** A change of variable that leaves each other coefficient as its remainder by this one. */
function remainderStep(form: Linear<Var>, variable: Var, coefficient: Num): Linear<Var> {
  const value = Linear.of(new Var());
  for (const [other, factor] of form.terms) {
    if (other !== variable) value.addTerm(other, negate(quotient(factor, coefficient)));
  }
  return value;
}
