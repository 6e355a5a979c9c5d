// Entailment by refutation: a guard holds when no solution of the store makes it false.
import type { Limits } from '../source/limits';
import {
  AND,
  and,
  atomsOf,
  EQUAL,
  inSet,
  isAllDifferent,
  isComparison,
  isPredicate,
  negation,
  not,
  NOT,
  numeric,
  OR,
  or,
  partsOf,
  TRUE,
} from '../terms/constraint';
import { isNumber } from '../terms/number';
import { operation, simplify } from '../terms/operation';
import { ANY, Var, type Struct, type Watcher } from '../terms/term';
import { findVariable, variablesOf, withWildcards } from '../terms/walk';
import { Sum } from './arithmetic/sum';
import { componentOf, entriesOn, regionOf, type Entry } from './entry';
import type { Network } from './network';
import { purify } from './purify';
import { Search, type Goal } from './search';
import { waits } from './waiting';
import { watch } from './watch';

const FEW_SPLITS = 4;

/** One guard, put to a store that is settled. */
export class Question {
  private readonly search: Search;

  constructor(private readonly network: Network) {
    this.search = new Search(network);
  }

  holds(guard: Struct): boolean {
    if (guard.name === AND) return partsOf(guard).every((part) => this.holds(part));
    if (guard.name === OR) return this.holdsInEverySplit(guard);
    const isPlugged = guard.computes && isPredicate(guard.name) && !isAllDifferent(guard);
    if (isPlugged && !this.network.isToken(guard)) return this.holdsOnceNamed(guard);
    return this.network.entails(guard) || !this.findsCounterexample(guard);
  }

  /** A plug-in is told a variable in place of arithmetic, so it is asked about one too. */
  private holdsOnceNamed(guard: Struct): boolean {
    const { network } = this;
    const { pure, definitions } = purify(simplify(guard, network.limits) as Struct);
    if (!definitions.every(({ args }) => this.holds(numeric(args[1])))) return false;
    return network.suppose(() => network.assume(and(definitions)) && this.holds(pure));
  }

  /** Whether a guard, with `or` read classically, is false in some solution. The search takes in the `extra` entries. */
  findsCounterexample(atom: Struct, goal: Goal = {}, extra: readonly Entry[] = []): boolean {
    const { network, search } = this;
    const guard = simplify(atom, network.limits) as Struct;
    const near = [...rootsOf(network, guard), ...extra];
    const roots = near.filter((entry) => regionOf(entry).hasCases);
    const isToken = network.isToken(guard);
    // With no cases to search, no denial can force an equality or a token.
    if (roots.length === 0 && (isToken || guard.name === EQUAL)) return true;
    const waiting = network.hasProducts ? componentOf(near).filter(waits) : [];
    const prune = (): boolean => network.entails(guard);
    return (isToken ? [TRUE] : oppositesOf(guard, network.limits)).some((opposite) =>
      network.suppose(() => {
        for (const entry of waiting) network.retire(entry);
        if (!network.assume(opposite)) return false;
        const component = componentOf([...roots, ...network.takeTouched()]);
        if (!network.assume(domainsIn(component))) return false;
        const touched = network.takeTouched();
        return search.finds([...new Set([...component, ...touched])], { ...goal, prune });
      }),
    );
  }

  /** `c or d` holds when, in every consistent split, c does or d does. */
  private holdsInEverySplit(guard: Struct): boolean {
    const { network, search } = this;
    if (network.splits === 0) return this.holdsWhole(guard);
    const component = componentOf(
      rootsOf(network, guard).filter((entry) => regionOf(entry).hasCases),
    );
    const firstNew = network.entries.length;
    return !search.finds(component, {
      splitsOnly: true,
      prune: () => this.holdsWhole(guard),
      accept: () => search.finds([...component, ...network.entries.slice(firstNew)]),
    });
  }

  /** Whether one and the same reason makes a guard hold in all the splits that are left. */
  private holdsWhole(guard: Struct): boolean {
    if (guard.name === AND) return partsOf(guard).every((part) => this.holdsWhole(part));
    if (guard.name === OR) return partsOf(guard).some((part) => this.holdsWhole(part));
    return this.holds(guard);
  }
}

/** The ways in which a guard can be false. */
function oppositesOf(guard: Struct, limits: Limits): Struct[] {
  const ofPart = (part: Struct): Struct[] => oppositesOf(part, limits);
  if (guard.name === AND) return partsOf(guard).flatMap(ofPart);
  if (guard.name === OR) return [and(partsOf(guard).map((part) => or(ofPart(part))))];
  if (guard.name === NOT) return [withWildcards(negation(guard), () => new Var())];
  if (!isComparison(guard)) return [negation(guard)];
  const difference = withWildcards(operation('-', guard.args), () => 1);
  const numbers = new Sum(limits).add(difference).isLinear
    ? [...variablesOf([guard])]
    : [difference];
  const noNumbers = numbers.map((term) => not(numeric(term)));
  // `_` stands for whichever number makes a comparison true.
  return findVariable([guard], (variable) => variable === ANY)
    ? noNumbers
    : [...noNumbers, negation(guard)];
}

/** `X = 0 or X = 1` gives X a domain, whose bounds spare a guard on many of them most splits. */
function domainsIn(component: readonly Entry[]): Struct {
  const splits = component.filter((entry) => entry.isSplit);
  if (splits.length <= FEW_SPLITS) return TRUE;
  const domains = splits.flatMap(({ constraint }) => {
    const parts = partsOf(constraint);
    const [subject] = parts[0].args;
    const isChoice = parts.every(
      ({ name, args }) => name === EQUAL && args[0] === subject && isNumber(args[1]),
    );
    return isChoice
      ? [
          inSet(
            subject,
            parts.map(({ args }) => args[1]),
          ),
        ]
      : [];
  });
  return and(domains);
}

/** An entry of each region that bears on a guard. */
export function rootsOf(network: Network, guard: Struct): Entry[] {
  const roots: Entry[] = [];
  for (const variable of variablesFor(network, guard)) {
    const entries = entriesOn(variable);
    if (entries.length > 0) roots.push(entries.findLast((entry) => entry.live) ?? entries[0]);
  }
  for (const atom of atomsOf(guard)) {
    for (const solver of network.roster.ownersOf(atom)) {
      for (const fact of solver.related?.(atom) ?? []) roots.push(fact as Entry);
    }
  }
  return roots;
}

function variablesFor(network: Network, guard: Struct): Set<Var> {
  return variablesOf([guard, ...network.roster.hubsOf(guard)]);
}

/** Has a watcher woken by whatever may make a guard hold. */
export function watchGuard(network: Network, constraint: Struct, watcher: Watcher): void {
  const guard = simplify(constraint, network.limits) as Struct;
  for (const variable of variablesFor(network, guard)) watch(variable, watcher);
  for (const entry of rootsOf(network, guard)) watch(regionOf(entry), watcher);
  for (const atom of atomsOf(guard)) {
    for (const solver of network.roster.ownersOf(atom)) solver.watch?.(atom, watcher);
  }
}
