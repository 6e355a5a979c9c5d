// all_different([t, …])
import { equal, not, numeric } from '../../terms/constraint';
import { isNil, unlist } from '../../terms/list';
import { isNumber } from '../../terms/number';
import { operationsIn, simplify } from '../../terms/operation';
import { show } from '../../terms/show';
import { deref, isOperation, Var, type Struct, type Term } from '../../terms/term';
import type { Host } from '../system';
import { Domain, isValue, type Value } from './domain';
import type { Domains } from './domains';
import type { Relations } from './relation';

/** The items of the list so far, by kind. */
class Items {
  readonly values: Value[] = [];
  readonly variables: Var[] = [];
  /** Trees and arithmetic. */
  readonly compounds: Struct[] = [];
  readonly all: Term[];
  readonly tail: Term;

  constructor({ args }: Struct, host: Host) {
    const { items, tail } = unlist(args[0]);
    this.all = items.map((item) => deref(simplify(item, host.limits)));
    this.tail = tail;
    for (const item of this.all) {
      if (isValue(item)) this.values.push(item);
      else if (item instanceof Var) this.variables.push(item);
      else this.compounds.push(item);
    }
  }

  get repeatsValue(): boolean {
    return new Set(this.values.map((value) => show(value))).size < this.values.length;
  }

  /** Whether some pair of items, of which the first is among `firsts`, passes a test. */
  somePair(firsts: readonly Term[], test: (a: Term, b: Term) => boolean): boolean {
    return firsts.some((first) => {
      const place = this.all.indexOf(first);
      return this.all.some((second, i) => i !== place && test(first, second));
    });
  }
}

export class Differences {
  constructor(
    private readonly host: Host,
    private readonly domains: Domains,
    private readonly relations: Relations,
  ) {}

  entails(constraint: Struct): boolean {
    const { host } = this;
    const items = new Items(constraint, host);
    return (
      isNil(items.tail) &&
      !items.repeatsValue &&
      numbersIn(constraint).every((number) => host.entails(number)) &&
      !items.somePair(
        [...items.variables, ...items.compounds],
        (a, b) => !host.entails(not(equal(a, b))),
      )
    );
  }

  propagate(constraint: Struct): boolean {
    const { host } = this;
    const items = new Items(constraint, host);
    const { values, variables, compounds, tail } = items;
    if (!(isNil(tail) || tail instanceof Var)) return false;
    if (items.repeatsValue || new Set(variables).size < variables.length) return false;
    // An item whose variables all have domains is a value by the end of the search.
    const loose = compounds.filter(
      (item) =>
        !(isOperation(item) && this.domains.of(this.relations.rootOf(item, 0)?.[0] ?? item)),
    );
    if (items.somePair(loose, (a, b) => host.entails(equal(a, b)))) return false;
    const taken = Domain.of(values);
    return (
      variables.every((variable) => this.remove(variable, taken)) &&
      compounds.every((item) => this.removeRoots(item, values)) &&
      canMatch(variables.flatMap((variable) => this.domains.of(variable) ?? []))
    );
  }

  /** The ways in which it can be false, once its list is closed. */
  violations(constraint: Struct): Struct[] {
    const { all, tail } = new Items(constraint, this.host);
    if (!isNil(tail)) return [];
    const pairs = all.flatMap((item, i) => all.slice(i + 1).map((other) => equal(item, other)));
    return [...numbersIn(constraint).map(not), ...pairs];
  }

  private remove(variable: Var, taken: Domain): boolean {
    const domain = this.domains.of(variable);
    return !domain || this.domains.restrict(variable, domain.subtract(taken));
  }

  private removeRoots(item: Struct, values: readonly Value[]): boolean {
    const roots = isOperation(item)
      ? values.filter(isNumber).map((value) => this.relations.rootOf(item, value))
      : [];
    return !roots[0] || this.remove(roots[0][0], Domain.of(roots.map((root) => root![1])));
  }
}

/** That each piece of arithmetic in a constraint has a value. */
export function numbersIn(constraint: Struct): Struct[] {
  return operationsIn(constraint).map(numeric);
}

/** Whether each domain can be given a value of its own, by augmenting paths. */
function canMatch(all: readonly Domain[]): boolean {
  // One with a value for everybody can always wait until last.
  const choices = all.filter(({ size }) => size < all.length).map((domain) => domain.values());
  const holders = new Map<Value, number>();
  const held: (Value | undefined)[] = [];
  return choices.every((_, start) => {
    const reachedFrom = new Map<Value, number>();
    const queue = [start];
    for (const seeker of queue) {
      for (const value of choices[seeker]) {
        if (reachedFrom.has(value)) continue;
        reachedFrom.set(value, seeker);
        const holder = holders.get(value);
        if (holder !== undefined) queue.push(holder);
        else return augment(value, reachedFrom, holders, held);
      }
    }
    return false;
  });
}

/** Each seeker on the path takes the value that it reached, and gives up the one that it held. */
function augment(
  free: Value,
  reachedFrom: Map<Value, number>,
  holders: Map<Value, number>,
  held: (Value | undefined)[],
): true {
  for (let value: Value | undefined = free; value !== undefined;) {
    const seeker: number = reachedFrom.get(value)!;
    holders.set(value, seeker);
    [held[seeker], value] = [value, held[seeker]];
  }
  return true;
}
