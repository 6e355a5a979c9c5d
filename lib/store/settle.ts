// Settling: decides whether the store is consistent, and binds whatever all its solutions share.
import { equal, isMembership } from '../terms/constraint';
import { show } from '../terms/show';
import { ANY, deref, Struct, Var, type Term } from '../terms/term';
import { identical, resolve, unknownIn, variablesOf, withWildcards } from '../terms/walk';
import { componentOf, Entry } from './entry';
import type { Network } from './network';
import { Question } from './question';
import { Search, type Goal } from './search';

export function settle(network: Network): boolean {
  if (!network.propagate()) return false;
  // A search would take them for false, and so turn an error into a clash.
  for (const fact of network.zeroDivisions) if (fact instanceof Entry) network.retire(fact);
  const done = new Set<Entry>();
  for (const seed of network.takeTouched()) {
    if (done.has(seed)) continue;
    const component = componentOf([seed]);
    const isNew = component.some((entry) => !done.has(entry));
    for (const entry of component) done.add(entry);
    if (isNew && needsSearch(component) && !new Backbone(network, component).establish()) {
      network.focus = seed;
      return false;
    }
  }
  return true;
}

/** A domain that nothing else constrains has all its values, which are two or more. */
function needsSearch(component: readonly Entry[]): boolean {
  const [{ constraint }] = component;
  const isLoneDomain =
    component.length === 1 &&
    isMembership(constraint) &&
    component[0].variables.size === 1 &&
    deref(constraint.args[0]) instanceof Var;
  return !isLoneDomain && component.some((entry) => entry.width > 0);
}

/** What the solutions seen so far have in common, for one variable. */
interface Likeness {
  /** Its value in each, as one number: variables with the same may be equal. */
  readonly history: number;
  /** Its value in all, with `_` for the arguments, if they agree so far. */
  readonly shape?: Term;
}

/**
 * Finds the bindings and tokens that hold in every solution of a component. What the solutions so
 * far share is a guess; a search either proves it, or gives one more solution that lacks it.
 */
class Backbone {
  private likenesses = new Map<Var, Likeness | undefined>();
  private tokens?: Struct[];
  private readonly firstNew: number;
  private seed = 1;

  constructor(
    private readonly network: Network,
    private readonly component: readonly Entry[],
  ) {
    this.firstNew = network.entries.length;
  }

  /** False if the component has no solution. */
  establish(): boolean {
    const { network } = this;
    for (let grown = true; grown;) {
      const variables = variablesOf(this.entries().map(({ constraint }) => constraint));
      this.likenesses = new Map([...variables].map((variable) => [variable, undefined]));
      if (!new Search(network).finds(this.entries(), { accept: () => this.observe() }))
        return false;
      grown = false;
      for (let guess; !grown && (guess = this.guess());) {
        const goal: Goal = { accept: () => this.observe(), first: (count) => this.random(count) };
        if (new Question(network).findsCounterexample(guess, goal, this.entries())) continue;
        if (!this.adopt(guess)) return false;
        // The arguments of a new structure are variables that no solution has been seen for.
        grown = guess.args[1] instanceof Struct && guess.args[1].args.includes(ANY);
      }
    }
    return true;
  }

  private entries(): Entry[] {
    return [...this.component, ...this.network.entries.slice(this.firstNew)].filter(
      ({ live }) => live,
    );
  }

  private observe(): true {
    const histories = new Map<string, number>();
    const identity = (variable: Var): string | undefined =>
      variable.value === undefined ? `_${variable.id}` : undefined;
    for (const [variable, before] of this.likenesses) {
      const key = `${before?.history} ${show(variable, identity)}`;
      if (!histories.has(key)) histories.set(key, histories.size);
      const shape = shapeOf(deref(variable));
      const agrees =
        !before ||
        (before.shape !== undefined && shape !== undefined && identical(before.shape, shape));
      this.likenesses.set(variable, {
        history: histories.get(key)!,
        shape: agrees ? shape : undefined,
      });
    }
    this.tokens = (this.tokens ?? this.knownTokens()).filter((token) =>
      this.network.entails(token),
    );
    return true;
  }

  private knownTokens(): Struct[] {
    return this.entries()
      .filter(({ constraint }) => this.network.isToken(constraint) && !unknownIn(constraint))
      .map(({ constraint }) => resolve(constraint) as Struct);
  }

  private guess(): Struct | undefined {
    const firsts = new Map<number, Var>();
    for (const [variable, likeness] of this.likenesses) {
      if (variable.value !== undefined) continue;
      const { history, shape } = likeness!;
      if (shape !== undefined) return equal(variable, shape);
      if (firsts.has(history)) return equal(firsts.get(history)!, variable);
      firsts.set(history, variable);
    }
    return this.tokens!.find((token) => !this.network.entails(token));
  }

  private adopt(guess: Struct): boolean {
    const { network } = this;
    network.origin = this.component[0].origin;
    const consistent = network.assume(withWildcards(guess, () => new Var()));
    network.takeTouched();
    return consistent;
  }

  /** Solutions found in scattered orders differ in many places, so few are needed. */
  private random(count: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % count;
  }
}

function shapeOf(value: Term): Term | undefined {
  if (value instanceof Var) return undefined;
  return value instanceof Struct ? value.with(value.args.map(() => ANY)) : value;
}
