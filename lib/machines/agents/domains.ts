import type { AgentProgram } from '../../check/program';
import type { Constraint, Domain } from '../../syntax/expression';

/** What the domains of `var` say of the globals. */
export function domainConstraints({ domains }: AgentProgram): Constraint[] {
  return Array.from(domains, ([name, domain]) => membership(name, domain));
}

export function membership(name: string, domain: Domain): Constraint {
  const { span } = domain;
  return { kind: 'membership', term: { kind: 'variable', name, span }, domain, span };
}
