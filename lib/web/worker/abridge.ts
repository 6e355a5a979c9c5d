// What the page is sent of an instant, which may have more agents and tells than it could draw.
import { clipped } from '../../formats/trace/ending';
import type { Derivation } from '../../machines/machine';
import type { InstantRecord } from '../../simulate/records';
import { grouped } from '../../source/limits';
import type { Span } from '../../source/source';
import { counted } from '../../source/wording';
import type { Mark } from '../shared/scene';

const MOST_RULES = 500;
const MOST_CONSTRAINTS = 40;
const MOST_TICKS = 200;
const LONGEST = 400;

const IDLE = new Set(['waits', 'absent', 'all absent']);

export function abridged(record: InstantRecord): InstantRecord {
  const signals = Object.entries(record.signals)
    .slice(0, MOST_TICKS)
    .map(([name, value]) => [name, short(value)]);
  return {
    ...record,
    told: firstConstraints(record.told),
    signals: Object.fromEntries(signals),
    tokens: record.tokens.slice(0, MOST_TICKS),
    choices: [],
  };
}

export function firstConstraints(all: readonly string[]): string[] {
  const left = all.length - MOST_CONSTRAINTS;
  return [
    ...all.slice(0, MOST_CONSTRAINTS).map(short),
    ...(left > 0 ? [`% and ${grouped(left)} more`] : []),
  ];
}

function short(text: string): string {
  return clipped(text, LONGEST);
}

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
    kept.push({
      ...derivation,
      agent: short(derivation.agent),
      premises: pruned(derivation.premises, room),
    });
  }
  return kept;
}

/** The agents at the leaves do the work, or wait. If one copy of an agent moves, it is active. */
export function marksOf(derivations: readonly Derivation[]): Mark[] {
  const active = new Map<string, Mark>();
  const waiting = new Map<string, Mark>();
  const visit = ({ span, rule, action, agent, premises }: Derivation): void => {
    if (span && IDLE.has(action) && premises.length === 0) {
      waiting.set(keyOf(span) + agent, { span, kind: 'waiting', title: action });
    } else if (span && rule !== '') {
      // In tcc an agent may wait, and go on later in the same instant.
      waiting.delete(keyOf(span) + agent);
      if (premises.length === 0)
        active.set(keyOf(span), { span, kind: 'active', title: `${rule}: ${action}` });
    }
    premises.forEach(visit);
  };
  derivations.forEach(visit);
  const byPlace = Array.from(waiting.values(), (mark) => [keyOf(mark.span), mark] as const);
  return [...new Map([...byPlace, ...active]).values()];
}

function keyOf({ source, start, end }: Span): string {
  return `${source.name} ${start} ${end} `;
}
