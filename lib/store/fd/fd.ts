// Finite domains. Propagation only prunes; the store's search over the cases makes it exact.
import { EQUAL, isAllDifferent, isMembership, NOT, operandOf } from '../../terms/constraint';
import type { Fact, Struct, Var } from '../../terms/term';
import { isArithmetic } from '../arithmetic/arithmetic';
import type { ConstraintSystem, Host, Solver } from '../system';
import { wasTold } from '../told';
import { Differences, numbersIn } from './different';
import { Divisions } from './division';
import type { Domain } from './domain';
import { Domains } from './domains';
import { Memberships } from './membership';
import { Relations } from './relation';

export const FD: ConstraintSystem = {
  name: 'fd',
  predicates: ['all_different/1'],
  local: true,
  owns: (constraint) =>
    isArithmetic(constraint) ||
    isMembership(operandOf(constraint)) ||
    isAllDifferent(operandOf(constraint)),
  create: (host) => new FiniteDomains(host),
};

export class FiniteDomains implements Solver {
  private readonly domains: Domains;
  private readonly relations: Relations;
  private readonly memberships: Memberships;
  private readonly differences: Differences;
  private readonly divisions: Divisions;

  constructor(private readonly host: Host) {
    this.domains = new Domains(host, this);
    this.relations = new Relations(host, this.domains, this);
    this.memberships = new Memberships(host, this.domains);
    this.differences = new Differences(host, this.domains, this.relations);
    this.divisions = new Divisions(host, this.domains);
  }

  tell(fact: Fact): boolean {
    if (fact.constraint.computes) this.divisions.note(fact);
    const numbers = isAllDifferent(fact.constraint) ? numbersIn(fact.constraint) : [];
    return numbers.every((number) => this.host.tell(number)) && this.revise(fact);
  }

  revise(fact: Fact): boolean {
    const { constraint } = fact;
    if (constraint.name === NOT) return this.reviseDenial(fact, operandOf(constraint));
    if (isMembership(constraint)) return this.memberships.propagate(fact);
    return isAllDifferent(constraint)
      ? this.differences.propagate(constraint)
      : this.relations.propagate(fact);
  }

  bound(variable: Var): boolean {
    return this.domains.bound(variable);
  }

  entails(constraint: Struct): boolean {
    const atom = operandOf(constraint);
    const isDenial = atom !== constraint;
    if (isArithmetic(constraint))
      return isDenial
        ? this.relations.differ(atom.args[0], atom.args[1])
        : this.relations.entails(atom);
    if (isAllDifferent(atom))
      return wasTold(constraint, this.host.limits) || (!isDenial && this.differences.entails(atom));
    return isDenial ? this.memberships.refutes(atom) : this.memberships.entails(atom);
  }

  width(fact: Fact): number {
    if (isMembership(fact.constraint)) return this.memberships.width(fact);
    if (this.divisions.applyTo(fact)) return 1;
    return fact.constraint.name === NOT ? this.violations(operandOf(fact.constraint)).length : 0;
  }

  cases(fact: Fact): Struct[] {
    if (isMembership(fact.constraint)) return this.memberships.cases(fact);
    this.host.retire(fact);
    if (this.divisions.applyTo(fact)) return [this.divisions.writtenOut(fact)];
    return this.violations(operandOf(fact.constraint));
  }

  /** What is left of the domain that a fact carries, if it carries one. */
  domainIn({ constraint }: Fact): Domain | undefined {
    const isCarrier = isMembership(constraint) && this.memberships.domainOf(constraint);
    return isCarrier ? this.domains.of(constraint.args[0]) : undefined;
  }

  /** The cases of a denial that is a disjunction in disguise. */
  private violations(denied: Struct): Struct[] {
    if (isMembership(denied)) return this.memberships.violations(denied);
    return isAllDifferent(denied) ? this.differences.violations(denied) : [];
  }

  private reviseDenial(fact: Fact, denied: Struct): boolean {
    if (isMembership(denied)) return this.memberships.propagateDenial(fact, denied);
    const consistent = denied.name === EQUAL ? this.relations.exclude(denied) : undefined;
    if (consistent !== undefined) this.host.retire(fact);
    return consistent ?? true;
  }
}
