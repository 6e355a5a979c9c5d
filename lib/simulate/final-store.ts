import { RECENT } from '../machines/agents/cursor';
import type { Machine } from '../machines/machine';
import { describeStore } from '../store/describe';
import { listOf, unlist } from '../terms/list';
import { show } from '../terms/show';
import { Var, type Term } from '../terms/term';
import type { EndRecord } from './records';

/** The store of a machine's last instant, as it concerns some variables. */
export function storeOf(
  { store, signals }: Machine,
  variables: readonly string[],
): Pick<EndRecord, 'store' | 'constraints' | 'shortened'> {
  const shortened: string[] = [];
  const named = variables.map((name): [string, Term] => {
    const term = signals.get(name)!.term();
    const { items, tail } = unlist(term);
    if (!(tail instanceof Var) || items.length < RECENT) return [name, term];
    shortened.push(name);
    return [name, listOf(items.slice(-RECENT), tail)];
  });
  return {
    store: Object.fromEntries(named.map(([name, term]) => [name, show(term)])),
    constraints: describeStore(store, named),
    shortened,
  };
}
