// A group is as much of a state as is linked by variables and topics. It is itself a state, with a
// gap for each part that belongs to another group.
import type { State } from '../../machines/state';
import { COMMON, type Topic, type Topics } from '../../machines/topics';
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

/** What can link two pieces. A piece with no other link has one of its own. */
type Link = Var | Topic | object;

export function split(state: State, linkage: Linkage): State[] {
  if (state.isDoomed) return [state];
  const links = new Links();
  for (const topics of linkage.ties) links.join(topics);
  const linkOf = (term: Term, own: Link): Link => links.join([own, ...variablesOf([term])]);
  const ofParts = state.parts.map((part, i) => linkOf(part, linkage.parts[i]));
  const ofAgents = state.agents.map((it) => linkOf(it, linkage.isCommon(it) ? COMMON : it));
  const ofFacts = state.facts.map((it) => linkOf(it.constraint, isCommon(it) ? COMMON : it));

  const groups = new Map<Link, Group>();
  const groupOf = (link: Link): Group => {
    const root = links.rootOf(link);
    if (!groups.has(root)) {
      groups.set(root, { parts: state.parts.map(() => GAP), agents: [], facts: [] });
    }
    return groups.get(root)!;
  };
  state.parts.forEach((part, i) => (groupOf(ofParts[i]).parts[i] = part));
  state.agents.forEach((agent, i) => groupOf(ofAgents[i]).agents.push(agent));
  state.facts.forEach((fact, i) => groupOf(ofFacts[i]).facts.push(fact));
  return [...groups.values()];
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

/** Union and find. */
class Links {
  private readonly parents = new Map<Link, Link>();

  /** Gives one of them. */
  join(links: readonly Link[]): Link {
    const root = this.rootOf(links[0]);
    for (const link of links) {
      const other = this.rootOf(link);
      if (other !== root) this.parents.set(other, root);
    }
    return root;
  }

  rootOf(link: Link): Link {
    const path = [];
    let root = link;
    for (; this.parents.has(root); root = this.parents.get(root)!) path.push(root);
    for (const step of path) this.parents.set(step, root);
    return root;
  }
}
