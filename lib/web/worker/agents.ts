// What the page shows of the rules of an instant, which may have any number of agents.
import type { Derivation } from '../../machines/machine';
import { counted } from '../../source/wording';
import type { Mark } from '../shared/scene';

const MOST_RULES = 500;

/** The first rules, and a line in the place of those that are left out. */
export function pruned(
  derivations: readonly Derivation[],
  room = { left: MOST_RULES },
): Derivation[] {
  const kept: Derivation[] = [];
  for (const derivation of derivations) {
    if (room.left-- <= 0) {
      const action = `and ${counted(derivations.length - kept.length, 'more agent')}`;
      return [...kept, { rule: '…', action, agent: '', reasons: [], premises: [] }];
    }
    kept.push({ ...derivation, premises: pruned(derivation.premises, room) });
  }
  return kept;
}

/** The agents at the leaves do the work, or wait. If one copy of an agent moves, it is active. */
export function marksOf(derivations: readonly Derivation[]): Mark[] {
  const marks = new Map<string, Mark>();
  const all = [...derivations];
  for (const { span, rule, action, premises } of all) {
    for (const premise of premises) all.push(premise);
    if (!span || premises.length > 0 || (rule === '' && action !== 'waits')) continue;
    const place = `${span.source.name} ${span.start} ${span.end}`;
    if (action !== 'waits') marks.set(place, { span, kind: 'active', title: `${rule}: ${action}` });
    else if (!marks.has(place)) marks.set(place, { span, kind: 'waiting', title: action });
  }
  return [...marks.values()];
}
