// Hiding is projection. A hidden variable is eliminated where that is exact and cheap; else it stays.
import { atomsOf, isMembership, NOT } from '../../terms/constraint';
import { deref, type Fact, type Struct, type Term, type Var } from '../../terms/term';
import { findVariable, resolve, variablesOf } from '../../terms/walk';
import { isArithmetic } from '../arithmetic/arithmetic';
import { componentOf, entriesOn, type Entry } from '../entry';
import { FD, type FiniteDomains } from '../fd/fd';
import type { Network } from '../network';
import type { Solver } from '../system';
import { isLinearGiven } from '../waiting';
import { eliminateBySplits, eliminateByValues } from './cases';
import { inCanonicalOrder } from './clusters';
import { Draft } from './draft';
import { eliminateLinear, removeRedundant } from './linear';
import { joined } from './row';

/** The facts that a guard on the variables of some terms, or on a token, could still depend on. */
export function project(network: Network, roots: readonly Term[]): Fact[] {
  const live = network.entries.filter((entry) => entry.live);
  const facts = ({ constraint, origin }: Entry): Fact => ({ constraint, origin });
  if (live.every(({ constraint }) => constraint.ground && network.isToken(constraint)))
    return inCanonicalOrder(live.map(facts), new Map());
  const visible = variablesOf(roots);
  const ranks = new Map([...visible].map((variable, rank) => [variable, rank]));
  const rankOf = (variable: Var): number => ranks.get(variable) ?? ranks.size + variable.id;
  const draft = draftOf(
    network,
    componentOf(
      live.filter((entry) => isPublic(network, entry)),
      [...visible],
    ),
    visible,
  );
  do eliminateHidden(draft);
  while (
    removeRedundant(draft, rankOf) &&
    [...draft.sheets.keys()].some((variable) => !visible.has(variable))
  );
  return inCanonicalOrder(draft.facts(rankOf), ranks);
}

/** A guard with no variable at all may depend on it. */
function isPublic(network: Network, { constraint, hubs }: Entry): boolean {
  return hubs.length > 0 || atomsOf(constraint).some((atom) => network.isToken(atom));
}

function draftOf(network: Network, entries: readonly Entry[], visible: ReadonlySet<Var>): Draft {
  const draft = new Draft(network, visible);
  const denials: Fact[] = [];
  const delegated = new Map<Solver, Entry[]>();
  for (const entry of entries.toSorted((a, b) => a.place - b.place)) {
    const { constraint, origin, solvers } = entry;
    const domain =
      isMembership(constraint) && (network.roster.solverOf(FD) as FiniteDomains).domainIn(entry);
    const solver = solvers.find((owner) => owner.project);
    if (domain) Object.assign(draft.sheetOf(deref(constraint.args[0]) as Var), { domain, origin });
    else if (solver && delegated.has(solver)) delegated.get(solver)!.push(entry);
    else if (solver) delegated.set(solver, [entry]);
    else if (constraint.name === NOT) denials.push(entry);
    else if (isPublic(network, entry) || entry.variables.size > 0) draft.add(entry);
  }
  for (const denial of denials) draft.add(denial);
  for (const [solver, own] of delegated) delegate(draft, solver, own);
  return draft;
}

/** Lets a solver project its own facts. It must keep the variables that other facts mention. */
function delegate(draft: Draft, solver: Solver, entries: readonly Entry[]): void {
  const own = new Set<Fact>(entries);
  const isHidden = (variable: Var): boolean =>
    !draft.visible.has(variable) &&
    entriesOn(variable).every((entry) => !entry.live || own.has(entry));
  const origin = joined(entries);
  for (const constraint of solver.project!(
    entries.map(({ constraint }) => resolve(constraint) as Struct),
    isHidden,
  ))
    draft.add({ constraint, origin });
}

function eliminateHidden(draft: Draft): void {
  const isHidden = (variable: Var): boolean => !draft.visible.has(variable);
  const agenda = new Set([...draft.sheets.keys()].filter(isHidden));
  for (const variable of agenda) {
    agenda.delete(variable);
    const neighbours = draft.neighboursOf(variable);
    const isGone =
      eliminateLinear(draft, variable) ||
      eliminateStuck(draft, variable) ||
      eliminateByValues(draft, variable) ||
      eliminateBySplits(draft, variable, project);
    if (isGone) for (const neighbour of neighbours.filter(isHidden)) agenda.add(neighbour);
  }
}

/** A constraint on hidden variables that nothing can ever make linear decides no guard. */
function eliminateStuck(draft: Draft, variable: Var): boolean {
  const isAlone = (other: Var): boolean => {
    const { domain, rows, others } = draft.sheetOf(other);
    return !domain && rows.size === 0 && others.size === 1;
  };
  if (!isAlone(variable)) return false;
  const [{ constraint, origin }] = draft.sheetOf(variable).others;
  if (isLinearGiven(constraint, (other) => !isAlone(other))) return false;
  if (!isArithmetic(constraint) || findVariable([constraint], (other) => draft.visible.has(other)))
    return false;
  if (constraint.name !== NOT)
    for (const other of draft.neighboursOf(variable)) draft.markNumber(other, origin);
  draft.forget(variable);
  return true;
}
