import { and, equal, isPredicate } from '../terms/constraint';
import { show, showConstraint } from '../terms/show';
import { ANY, deref, Struct, Var, type Term } from '../terms/term';
import { variablesOf } from '../terms/walk';
import { clustersOf } from './projection/clusters';
import type { Store } from './store';

/**
 * The store as it concerns some named terms, a constraint a line. A variable with no name is `_`
 * where it occurs once in a tree, and is otherwise bound by an `exists` around its constraints.
 */
export function describeStore(store: Store, named: readonly (readonly [string, Term])[]): string[] {
  const names = new Map<Var, string>();
  const bindings = bindingsOf(named, names);
  const facts = store.project(named.map(([, term]) => term)).map(({ constraint }) => constraint);
  const inRelations = variablesOf(facts.filter(({ name }) => !isPredicate(name)));
  const repeated = repeatedIn([...bindings, ...facts]);
  const visible = new Set(names.keys());
  const hiddenIn = (constraint: Struct): Var[] =>
    [...variablesOf([constraint])].filter(
      (variable) => !visible.has(variable) && (repeated.has(variable) || inRelations.has(variable)),
    );
  const naming = (variable: Var): string | undefined => names.get(variable);
  return clustersOf([...bindings, ...facts], hiddenIn).map((cluster) => {
    const whole = and(cluster);
    const hidden = hiddenIn(whole);
    if (hidden.length === 0) return showConstraint(whole, naming);
    const newName = namer(named.map(([name]) => name));
    for (const variable of hidden) names.set(variable, newName(variable.name));
    return `exists ${hidden.map((variable) => show(variable, naming)).join(', ')} (${showConstraint(whole, naming)})`;
  });
}

/** An unbound variable takes the first of its names. Any other name gets an equation. */
function bindingsOf(
  named: readonly (readonly [string, Term])[],
  names: Map<Var, string>,
): Struct[] {
  return named.flatMap(([name, term]) => {
    const value = deref(term);
    const bearer = value instanceof Var && !names.has(value) ? value : new Var();
    names.set(bearer, name);
    return bearer === value ? [] : [equal(bearer, value)];
  });
}

/** The variables that the text of some terms holds more than once. */
function repeatedIn(terms: readonly Term[]): Set<Var> {
  const counts = new Map<Term, number>();
  const stack = [...terms];
  while (stack.length > 0) {
    const term = deref(stack.pop()!);
    if (!(term instanceof Var || (term instanceof Struct && !term.ground))) continue;
    const count = (counts.get(term) ?? 0) + 1;
    counts.set(term, count);
    if (term instanceof Struct && count <= 2) for (const arg of term.args) stack.push(arg);
  }
  return new Set(
    [...counts.keys()].filter(
      (term): term is Var => term instanceof Var && term !== ANY && counts.get(term)! > 1,
    ),
  );
}

/** Gives each variable its name in the program, numbered if that is taken. */
function namer(reserved: readonly string[]): (name: string | undefined) => string {
  const taken = new Set(reserved);
  const counts = new Map<string, number>();
  return (wanted) => {
    const stem = wanted?.match(/^\p{Lu}[^']*/u)?.[0] ?? 'H';
    let count = counts.get(stem) ?? 0;
    while (taken.has(stem + (count || ''))) count++;
    counts.set(stem, count);
    taken.add(stem + (count || ''));
    return stem + (count || '');
  };
}
