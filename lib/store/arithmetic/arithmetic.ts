// Arithmetic that waits for its operands.
import { EQUAL, isComparison, LESS } from '../../terms/constraint';
import { compare, isNumber } from '../../terms/number';
import { faultIn, isNoNumber, simplify } from '../../terms/operation';
import { deref, isOperation, type Fact, type Struct } from '../../terms/term';
import type { ConstraintSystem } from '../system';

export const ARITHMETIC: ConstraintSystem = {
  name: 'arithmetic',
  local: true,
  owns: (constraint) =>
    isComparison(constraint) || (constraint.name === EQUAL && constraint.args.some(isOperation)),
  create(host) {
    const entails = ({ name, args }: Struct): boolean => {
      const [a, b] = args.map(deref);
      if (!isNumber(a) || !isNumber(b)) return false;
      return name === EQUAL ? compare(a, b) === 0 : compare(a, b) < (name === LESS ? 0 : 1);
    };
    const revise = (fact: Fact): boolean => {
      const simple = simplify(fact.constraint, host.limits) as Struct;
      const [a, b] = simple.args.map(deref);
      if (isNoNumber(a) || isNoNumber(b) || faultIn(simple)) return false;
      if (simple.name === EQUAL && !simple.computes) return host.unify(a, b);
      return !isNumber(a) || !isNumber(b) || entails(simple);
    };
    return { tell: revise, revise, entails };
  },
};
