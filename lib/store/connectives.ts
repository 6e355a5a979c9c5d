// Negation and disjunction, on top of any system.
import { AND, isPredicate, negation, NOT, OR, partsOf } from '../terms/constraint';
import { faultIn, isNoNumber, simplify } from '../terms/operation';
import { deref, type Fact, type Struct } from '../terms/term';
import type { ConstraintSystem, Host, Solver } from './system';

/**
 * Once no fact has cases, the store has a most general solution, in which just the entailed
 * constraints are true. So a denial `not c` is violated exactly when c is entailed.
 */
export const DENIAL: ConstraintSystem = {
  name: 'not',
  local: true,
  owns: ({ name }) => name === NOT,
  create(host) {
    const check = ({ constraint }: Fact): boolean => !host.entails(partsOf(constraint)[0]);
    return {
      tell: check,
      revise: check,
      entails: (constraint) => constraint.computes && faultIn(constraint) !== undefined,
    };
  },
};

/** A told disjunction splits the store: each alternative is a case. */
export const DISJUNCTION: ConstraintSystem = {
  name: 'or',
  local: true,
  owns: ({ name }) => name === OR,
  create: (host) => new Disjunctions(host),
};

class Disjunctions implements Solver {
  constructor(private readonly host: Host) {}

  tell(fact: Fact): boolean {
    return this.revise(fact);
  }

  revise(fact: Fact): boolean {
    const open = this.entails(fact.constraint) ? undefined : this.alternatives(fact);
    if (open && open.length > 1) return true;
    this.host.retire(fact);
    return !open || (open.length === 1 && this.host.tell(open[0]));
  }

  entails(constraint: Struct): boolean {
    return partsOf(constraint).some((part) => this.host.entails(part));
  }

  width({ constraint }: Fact): number {
    return constraint.args.length;
  }

  cases(fact: Fact): Struct[] {
    this.host.retire(fact);
    return this.alternatives(fact);
  }

  private alternatives({ constraint }: Fact): Struct[] {
    return partsOf(constraint).filter((part) => !refutes(this.host, part));
  }
}

/** Whether the solvers see, with no search, that a constraint cannot hold. */
export function refutes(host: Host, constraint: Struct): boolean {
  const { name, args } = constraint;
  if (name === AND) return partsOf(constraint).some((part) => refutes(host, part));
  if (name === OR) return partsOf(constraint).every((part) => refutes(host, part));
  const opposite = negation(constraint);
  if (name !== NOT && opposite.name !== NOT) {
    if (args.some((arg) => isNoNumber(deref(arg))) || faultIn(simplify(constraint, host.limits)))
      return true;
  }
  return !isPredicate(name) && host.entails(opposite);
}
