import type { Graph } from '../../explore/graph';
import { isFailing, type End, type Observation } from '../../simulate/records';
import type { Diagram, DiagramNode } from './dot';

const MOST_LABELS = 6;

/** States are circles that bear their numbers. An edge is an instant, and shows what ticks in it. */
export function diagramOf({ states, edges }: Graph, queries: readonly string[] = []): Diagram {
  const ends = [...new Set(edges.map(({ to }) => to).filter((to) => typeof to === 'string'))];
  const endNode = (end: End): DiagramNode => ({
    label: end,
    kind: isFailing(end) ? 'failure' : 'end',
  });
  return {
    nodes: [
      ...states.map((details, i): DiagramNode => ({ label: String(i), details, kind: 'state' })),
      ...ends.map(endNode),
    ],
    edges: edges.map(({ from, to, labels }) => {
      const lines = labels.slice(0, MOST_LABELS).map((it) => observationText(it, queries));
      if (labels.length > MOST_LABELS) lines.push(`… ${labels.length - MOST_LABELS} more`);
      return { from, to: typeof to === 'number' ? to : states.length + ends.indexOf(to), lines };
    }),
  };
}

/** What ticks and what holds, on one line. A dot stands for nothing. */
export function observationText(
  { signals, tokens, holds }: Observation,
  queries: readonly string[],
): string {
  const parts = [
    ...Object.entries(signals).map(([name, value]) => `${name}=${value}`),
    ...tokens,
    ...queries.filter((_, i) => holds[i]).map((query) => `⊢ ${query}`),
  ];
  return parts.join(' ') || '·';
}
