// Explanations: the few tells that are enough to clash, or to entail a guard.
import { equal } from '../terms/constraint';
import { Struct, Var, type Fact, type Term } from '../terms/term';
import { newVisit } from '../terms/walk';
import { entriesOn } from './entry';
import type { Network } from './network';
import { rootsOf } from './question';
import { Scratch } from './scratch';

/** An explanation looks no further than this many tells. */
const MOST = 2000;

/** `failed` is a tell that the store could not take, and that no entry records. */
export function clashIn(network: Network, failed: Fact): Fact[] {
  const suspects = gather(network, [failed]);
  return fewest(suspects, (facts) => !replay(network, facts).consistent) ?? [failed];
}

export function supportIn(network: Network, guard: Struct): Fact[] {
  const suspects = gather(network, rootsOf(network, guard), guard);
  return fewest(suspects, (facts) => replay(network, facts).entails(guard)) ?? suspects;
}

function replay(network: Network, facts: readonly Fact[]): Scratch {
  return new Scratch(
    network,
    facts.map(({ constraint }) => constraint),
  );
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
  isEnough: (facts: readonly Fact[]) => boolean,
): Fact[] | undefined {
  const needed = (given: readonly Fact[], rest: readonly Fact[], isNew: boolean): Fact[] => {
    if (isNew && isEnough(given)) return [];
    if (rest.length <= 1) return [...rest];
    const [left, right] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const late = needed([...given, ...left], right, true);
    return [...needed([...given, ...late], left, late.length > 0), ...late];
  };
  return isEnough(facts) ? needed([], facts, true) : undefined;
}
