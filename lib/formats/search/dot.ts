// Graphs in the DOT language of Graphviz.
import { printable } from '../../source/width';

export interface Diagram {
  /** The first is the start. */
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

export interface DiagramNode {
  readonly label: string;
  /** Shown when the pointer rests on it. */
  readonly details?: readonly string[];
  readonly kind: 'state' | 'end' | 'failure';
}

export interface DiagramEdge {
  /** Indexes of nodes. */
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
}

/** Graphviz reads no longer string. */
const LONGEST = 2000;

const LOOKS = {
  state: 'shape=circle',
  end: 'shape=box, style=rounded',
  failure: 'shape=box, style=rounded, color="#c0392b", fontcolor="#c0392b"',
} as const;

export function dotOf({ nodes, edges }: Diagram): string {
  return [
    'digraph states {',
    '  rankdir=LR;',
    '  node [fontname="Helvetica", fontsize=11, margin=0.06];',
    '  edge [fontname="Helvetica", fontsize=10, arrowsize=0.7];',
    '  start [shape=point];',
    '  start -> 0;',
    ...nodes.map(({ label, details = [], kind }, i) => {
      const tooltip = details.length > 0 ? `, tooltip=${quoted(details)}` : '';
      return `  ${i} [label=${quoted([label])}, ${LOOKS[kind]}${tooltip}];`;
    }),
    ...edges.map(({ from, to, lines }) => `  ${from} -> ${to} [label=${quoted(lines)}];`),
    '}\n',
  ].join('\n');
}

/** In a label, Graphviz gives a meaning to backslashes and to HTML's entities. */
function quoted(lines: readonly string[]): string {
  const text = lines.map(printable).join('\n');
  const short = text.length > LONGEST ? `${[...text].slice(0, LONGEST).join('')}…` : text;
  return `"${short.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n')}"`;
}
