// Explanations: the few tells that are enough to clash, or to entail a guard.
import { TccpError } from '../source/diagnostic';
import { equal, FALSE } from '../terms/constraint';
import { Struct, Var, type Fact, type Term } from '../terms/term';
import { newVisit } from '../terms/walk';
import { entriesOn } from './entry';
import type { Network } from './network';
import { rootsOf } from './question';
import { Scratch } from './scratch';

/** An explanation looks no further than this many tells, and search nodes for each trial. */
const MOST = 2000;
const NODES = 100_000;

/** `failed` is a tell that the store could not take, and that no entry records. */
export function clashIn(network: Network, failed: Fact): Fact[] {
  const suspects = gather(network, [failed]);
  return fewest(suspects, (facts) => isEnough(network, facts, FALSE)) ?? suspects;
}

export function supportIn(network: Network, guard: Struct): Fact[] {
  const suspects = gather(network, rootsOf(network, guard), guard);
  return fewest(suspects, (facts) => isEnough(network, facts, guard)) ?? suspects;
}

/** A part of a store can be far harder than the whole. One that is too hard counts as not enough. */
function isEnough(network: Network, facts: readonly Fact[], guard: Struct): boolean {
  const { systems, limits } = network;
  const setting = { systems, limits: { ...limits, nodes: Math.min(limits.nodes, NODES) } };
  try {
    return new Scratch(
      setting,
      facts.map(({ constraint }) => constraint),
    ).entails(guard);
  } catch (thrown) {
    if (thrown instanceof TccpError && thrown.kind === 'limit') return false;
    throw thrown;
  }
}

/** The facts and bindings that some facts lead to, the nearest first. */
function gather(network: Network, seeds: readonly Fact[], guard?: Struct): Fact[] {
  const facts = new Set(seeds);
  // What a solver derived is also a binding, so these come last: a fact explains more.
  const solved: Fact[] = [];
  const terms: Term[] = [...(guard ? [guard] : [])];
  const add = ({ constraint }: Fact): void =>
    void terms.push(constraint, ...network.roster.hubsOf(constraint));
  const passed = new Set<Var>();
  const visit = newVisit();
  seeds.forEach(add);
  for (const term of terms) {
    if (facts.size + solved.length >= MOST) break;
    if (term instanceof Struct && !term.ground && term.visit !== visit) {
      term.visit = visit;
      for (const arg of term.args) terms.push(arg);
    } else if (term instanceof Var && !passed.has(term)) {
      passed.add(term);
      if (term.value !== undefined) {
        const binding = { constraint: equal(term, term.value), origin: term.origin ?? [] };
        if (term.facts) solved.push(binding);
        else facts.add(binding);
        terms.push(term.value);
      }
      for (const entry of entriesOn(term).slice(-MOST).reverse()) {
        if (!facts.has(entry)) add(entry);
        facts.add(entry);
      }
    }
  }
  return [...facts, ...solved];
}

/** A minimal set of facts that is enough, by Junker's QuickXplain. It prefers the earlier ones. */
function fewest(
  facts: readonly Fact[],
  suffice: (facts: readonly Fact[]) => boolean,
): Fact[] | undefined {
  const needed = (given: readonly Fact[], rest: readonly Fact[], isNew: boolean): Fact[] => {
    if (isNew && suffice(given)) return [];
    if (rest.length <= 1) return [...rest];
    const [left, right] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const late = needed([...given, ...left], right, true);
    return [...needed([...given, ...late], left, late.length > 0), ...late];
  };
  return suffice(facts) ? needed([], facts, true) : undefined;
}
