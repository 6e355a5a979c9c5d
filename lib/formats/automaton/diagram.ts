import type { Mealy } from '../../explore/automata/mealy';
import type { Diagram, DiagramEdge, DiagramNode } from '../search/dot';
import { edgesOf, labelOf } from './edges';

/** One arrow from a state to another, with a line for each transition. Each kind of failure is a node. */
export function automatonDiagram(mealy: Mealy): Diagram {
  const failures = mealy.emissions.flatMap(({ failure }) => failure ?? []);
  const states = Array.from({ length: mealy.size }, (_, state) => state);
  const nodes = [
    ...states.map((state): DiagramNode => ({
      kind: 'state',
      label: String(state),
      details: mealy.agentsOf(state),
    })),
    ...failures.map((label): DiagramNode => ({ kind: 'failure', label })),
  ];
  const edges = states.flatMap((from) => {
    const arrows = new Map<number, DiagramEdge & { lines: string[] }>();
    for (const edge of edgesOf(mealy, from)) {
      const { failure } = edge.emission;
      const to = failure ? mealy.size + failures.indexOf(failure) : edge.target;
      if (!arrows.has(to)) arrows.set(to, { from, to, lines: [] });
      arrows.get(to)!.lines.push(labelOf(edge));
    }
    return [...arrows.values()];
  });
  return { nodes, edges };
}
