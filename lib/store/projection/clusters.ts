import { isComparison, isMembership } from '../../terms/constraint';
import { isNumber } from '../../terms/number';
import { showConstraint } from '../../terms/show';
import { ANY, type Fact, type Var } from '../../terms/term';
import { variablesOf } from '../../terms/walk';

/** Groups the items that share a link, directly or not. The order of the items is kept. */
export function clustersOf<T, Link>(
  items: readonly T[],
  linksOf: (item: T) => Iterable<Link>,
): T[][] {
  const links = items.map((item) => [...linksOf(item)]);
  const holders = new Map<Link, number[]>();
  links.forEach((own, place) => {
    for (const link of own) if (!holders.get(link)?.push(place)) holders.set(link, [place]);
  });
  const taken = new Set<number>();
  return items.flatMap((_, first) => {
    if (taken.has(first)) return [];
    const places = new Set([first]);
    for (const place of places) {
      taken.add(place);
      for (const link of links[place]) {
        for (const holder of holders.get(link) ?? []) places.add(holder);
        holders.delete(link);
      }
    }
    return [[...places].sort((a, b) => a - b).map((place) => items[place])];
  });
}

/** Domains and bounds come first: they read best there, and a store that is told them passes them on. */
function placeOf({ constraint }: Fact): number {
  if (isMembership(constraint)) return 0;
  return isComparison(constraint) && constraint.args.some(isNumber) ? 1 : 2;
}

/**
 * Sorts facts by a text that does not depend on the ages of variables, and drops each cluster that
 * repeats another but for the names of hidden variables.
 */
export function inCanonicalOrder(facts: readonly Fact[], ranks: ReadonlyMap<Var, number>): Fact[] {
  if (facts.length < 2) return [...facts];
  const textOf = ({ constraint }: Fact, nameOf: (hidden: Var) => string): string =>
    showConstraint(constraint, (variable) =>
      variable === ANY ? '_' : ranks.has(variable) ? `V${ranks.get(variable)}` : nameOf(variable),
    );
  const hiddenIn = ({ constraint }: Fact): Var[] =>
    [...variablesOf([constraint])].filter((variable) => !ranks.has(variable));
  const sorted = facts
    .map((fact) => ({
      fact,
      key: placeOf(fact) + textOf(fact, () => 'H'),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ fact }) => fact);
  const distinct = new Map<string, Fact[]>();
  for (const cluster of clustersOf(sorted, hiddenIn)) {
    const numbers = new Map<Var, number>();
    const nameOf = (hidden: Var): string =>
      `H${numbers.get(hidden) ?? numbers.set(hidden, numbers.size).get(hidden)}`;
    distinct.set(cluster.map((fact) => textOf(fact, nameOf)).join('\n'), cluster);
  }
  return [...distinct.values()].flat();
}
