// Elimination by cases: over the values of small domains, or over the splits of disjunctions.
import {
  and,
  atomsOf,
  equal,
  isAllDifferent,
  isPredicate,
  not,
  OR,
  or,
  partsOf,
} from '../../terms/constraint';
import { listOf } from '../../terms/list';
import { deref, Var, type Fact, type Struct, type Term } from '../../terms/term';
import { rebuild, resolve, variablesOf } from '../../terms/walk';
import { Domain } from '../fd/domain';
import type { Network } from '../network';
import { Scratch } from '../scratch';
import type { Draft } from './draft';
import { joined } from './row';
import { textOf } from './tidy';

/** Past so many tuples of values, or splits, a variable is kept. */
const TUPLES = 128;
const SPLITS = 32;

type Project = (network: Network, roots: readonly Term[]) => Fact[];

/** Eliminates a variable with a domain by listing the values that its neighbours cannot have. */
export function eliminateByValues(draft: Draft, variable: Var): boolean {
  const neighbours = draft.neighboursOf(variable);
  const domains = neighbours.map((neighbour) => draft.sheetOf(neighbour).domain);
  const facts = factsOn(draft, variable);
  if (!draft.sheetOf(variable).domain || !facts.every(isClassical)) return false;
  if (domains.reduce((count, domain) => count * (domain?.size ?? Infinity), 1) > TUPLES)
    return false;
  // A table reads worse than one `exists`, so it only serves to shorten a chain of them.
  if (neighbours.length > 1 && neighbours.every((neighbour) => draft.visible.has(neighbour)))
    return false;
  const scratch = new Scratch(draft.network, [
    ...facts.map(({ constraint }) => constraint),
    ...sortsAround(draft, variable),
  ]);
  const denial = (tuple: Term[]): Struct => not(equal(listOf(neighbours), listOf(tuple)));
  const ruledOut = product(domains.map((domain) => domain!.values())).filter((tuple) =>
    scratch.entails(denial(tuple)),
  );
  draft.forget(variable);
  if (neighbours.length === 1)
    draft.sheetOf(neighbours[0]).domain = domains[0]!.subtract(Domain.of(ruledOut.flat()));
  else
    for (const tuple of ruledOut) draft.add({ constraint: denial(tuple), origin: joined(facts) });
  return true;
}

/** Eliminates a variable from each split of its disjunctions, and joins the results in one. */
export function eliminateBySplits(draft: Draft, variable: Var, project: Project): boolean {
  const facts = factsOn(draft, variable);
  const choices = facts.map(({ constraint }) =>
    constraint.name === OR ? partsOf(constraint) : [constraint],
  );
  const count = choices.reduce((total, { length }) => total * length, 1);
  if (count === 1 || count > SPLITS) return false;
  const neighbours = draft.neighboursOf(variable);
  const sorts = sortsAround(draft, variable);
  const known = new Set(sorts.map(textOf));
  const alternatives = new Map<string, Struct[]>();
  for (const split of product(choices)) {
    const scratch = new Scratch(draft.network, [...split, ...sorts]);
    if (!scratch.consistent) continue;
    const parts = readBack(scratch, neighbours, project)?.filter(
      (part) => !known.has(textOf(part)),
    );
    if (!parts) return false;
    alternatives.set(textOf(and(parts)), parts);
  }
  const all = [...alternatives.values()];
  if (2 * all.length > SPLITS) return false;
  draft.forget(variable);
  if (all.some((parts) => parts.length === 0)) return true;
  for (const constraint of all.length === 1 ? all[0] : [or(all.map(and))])
    draft.add({ constraint, origin: joined(facts) });
  return true;
}

/** What a scratch store says of the twins of some variables, unless that needs other variables. */
function readBack(
  scratch: Scratch,
  variables: readonly Var[],
  project: Project,
): Struct[] | undefined {
  const twins = variables.map((variable) => scratch.copy(variable));
  const originals = new Map<Term, Var>();
  twins.forEach(
    (twin, i) =>
      deref(twin) instanceof Var &&
      !originals.has(deref(twin)) &&
      originals.set(deref(twin), variables[i]),
  );
  const bindings = twins.flatMap((twin, i) =>
    originals.get(deref(twin)) === variables[i] ? [] : [equal(variables[i], resolve(twin))],
  );
  const parts = [
    ...bindings,
    ...project(scratch.network, twins).map(({ constraint }) => constraint),
  ];
  const restored = parts.map(
    (part) => rebuild(part, (variable) => originals.get(variable) ?? variable) as Struct,
  );
  return [...variablesOf(restored)].every((variable) => variables.includes(variable))
    ? restored
    : undefined;
}

function factsOn(draft: Draft, variable: Var): Fact[] {
  const { rows, others } = draft.sheetOf(variable);
  return [
    ...others,
    ...[...rows].map((row) => ({
      constraint: row.toConstraint(({ id }) => id),
      origin: row.origin,
    })),
  ];
}

function sortsAround(draft: Draft, variable: Var): Struct[] {
  return [variable, ...draft.neighboursOf(variable)].flatMap((each) => draft.sortOf(each));
}

/** It says nothing but which values its variables may have. */
function isClassical({ constraint }: Fact): boolean {
  return (
    constraint.name !== OR &&
    atomsOf(constraint).every((atom) => !isPredicate(atom.name) || isAllDifferent(atom))
  );
}

function product<T>(choices: readonly (readonly T[])[]): T[][] {
  return choices.reduce<T[][]>(
    (tuples, items) => tuples.flatMap((tuple) => items.map((item) => [...tuple, item])),
    [[]],
  );
}
