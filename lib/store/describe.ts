import { show, showConstraint } from '../terms/show';
import { deref, Var, type Term } from '../terms/term';
import type { Store } from './store';

/** The store as it concerns some named terms, one constraint a line. */
export function describeStore(store: Store, named: readonly (readonly [string, Term])[]): string[] {
  const names = new Map<Term, string>();
  for (const [name, term] of named)
    if (deref(term) instanceof Var && !names.has(deref(term))) names.set(deref(term), name);
  const naming = (variable: Var): string | undefined => names.get(variable);
  const bindings = named.filter(([name, term]) => names.get(deref(term)) !== name);
  return [
    ...bindings.map(([name, term]) => `${name} = ${show(term, naming)}`),
    ...store
      .project(named.map(([, term]) => term))
      .map(({ constraint }) => showConstraint(constraint, naming)),
  ];
}
