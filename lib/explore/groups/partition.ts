// A group is as much of a state as is linked by variables and topics. It is itself a state, with a
// gap for each part that belongs to another group.
import type { State } from '../../machines/state';
import { COMMON, type Topic, type Topics } from '../../machines/topics';
import { clustersOf } from '../../store/projection/clusters';
import { atomsOf, isPredicate } from '../../terms/constraint';
import type { Fact, Struct, Term, Var } from '../../terms/term';
import { variablesOf } from '../../terms/walk';

/** A part is never a bare atom with no letters. */
export const GAP = '';

/** `ties` lists topics that must stay in one group, as something reads them together. */
export interface Linkage extends Topics {
  readonly ties: readonly (readonly Topic[])[];
}

interface Group {
  readonly parts: Term[];
  readonly agents: Struct[];
  readonly facts: Fact[];
}

/** A part, agent or fact, with what may link it to others. A tie is nothing but its links. */
interface Piece {
  readonly links: readonly (Var | Topic)[];
  readonly addTo?: (group: Group) => void;
}

export function split(state: State, linkage: Linkage): State[] {
  if (state.isDoomed) return [state];
  const piece = (term: Term, topics: readonly Topic[], addTo: Piece['addTo']): Piece => ({
    links: [...topics, ...variablesOf([term])],
    addTo,
  });
  const pieces: Piece[] = [
    ...state.parts.map((it, i) => piece(it, [linkage.parts[i]], ({ parts }) => (parts[i] = it))),
    ...state.agents.map((it) =>
      piece(it, linkage.isCommon(it) ? [COMMON] : [], ({ agents }) => agents.push(it)),
    ),
    ...state.facts.map((it) =>
      piece(it.constraint, isCommon(it) ? [COMMON] : [], ({ facts }) => facts.push(it)),
    ),
    ...linkage.ties.map((links) => ({ links })),
  ];
  return clustersOf(pieces, ({ links }) => links).map((cluster) => {
    const group: Group = { parts: state.parts.map(() => GAP), agents: [], facts: [] };
    for (const { addTo } of cluster) addTo?.(group);
    return group;
  });
}

/** Puts groups together. Where several have a part, the first one's counts. */
export function join(groups: readonly State[]): State {
  return {
    parts: groups[0].parts.map((_, i) => groups.find(({ parts }) => parts[i] !== GAP)!.parts[i]),
    agents: groups.flatMap(({ agents }) => agents),
    facts: groups.flatMap(({ facts }) => facts),
  };
}

/** Predicates may follow from one another, whatever their variables. */
function isCommon({ constraint }: Fact): boolean {
  return atomsOf(constraint).some(({ name }) => isPredicate(name));
}
