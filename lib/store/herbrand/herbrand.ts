// Finite trees. Their equalities are the store's own bindings, so this system only compares.
import { equal, EQUAL, NOT, numeric, operandOf } from '../../terms/constraint';
import { operationsIn } from '../../terms/operation';
import { ANY, isOperation, Var, type Fact, type Struct, type Term } from '../../terms/term';
import { agree } from '../../terms/walk';
import type { ConstraintSystem, Host, Solver } from '../system';

export const HERBRAND: ConstraintSystem = {
  name: 'herbrand',
  local: true,
  owns(constraint) {
    const { name, args } = operandOf(constraint);
    return name === EQUAL && !isOperation(args[0]) && !isOperation(args[1]);
  },
  create: (host) => new Trees(host),
};

class Trees implements Solver {
  constructor(private readonly host: Host) {}

  tell(): boolean {
    return true;
  }

  revise(disequality: Fact): boolean {
    if (this.entails(disequality.constraint)) this.host.retire(disequality);
    return true;
  }

  entails(constraint: Struct): boolean {
    const [a, b] = operandOf(constraint).args;
    return constraint.name === NOT ? !mayMatch(a, b) : matches(this.host, a, b);
  }
}

/** Whether two trees are known to be equal. Arithmetic inside them is left to its solvers. */
export function matches(host: Host, left: Term, right: Term): boolean {
  return agree(left, right, (a, b) => {
    if (a === ANY || b === ANY)
      return operationsIn(a === ANY ? b : a).every((part) => host.entails(numeric(part)));
    return (isOperation(a) || isOperation(b)) && host.entails(equal(a, b));
  });
}

/** False if two trees differ at some place where both are known. */
export function mayMatch(left: Term, right: Term): boolean {
  return agree(left, right, (a, b) => isUnknown(a) || isUnknown(b));
}

function isUnknown(term: Term): boolean {
  return term instanceof Var || isOperation(term);
}
