// One HTML file that needs nothing else, and may load or run nothing.
import type { AgentView, Derivation } from '../../../machines/machine';
import { isFailing, type EndRecord, type InstantRecord } from '../../../simulate/records';
import { printable, widthOf } from '../../../source/width';
import type { Lane } from '../chronogram';
import {
  blocksOf,
  conclusionOf,
  documentWriter,
  inPapersSigns,
  remarkOf,
  storesTitle,
  titleOf,
  type Block,
  type HeldRun,
} from '../document';
import { clipped, cutOf, endSentence, finalStoreTitle, remarksOn } from '../ending';
import type { TraceContext, TraceWriter } from '../writer';
import { STYLE } from './style';

/** In characters. */
const [PAGE_WIDTH, WIDEST_CELL, CELL_GAP] = [124, 44, 3];

export function htmlWriter(context: TraceContext): TraceWriter {
  return documentWriter(context, (run) => page(run, context));
}

function page(run: HeldRun, context: TraceContext): string {
  const title = escaped(titleOf(context));
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A run of ${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>A run of ${title}</h1>
${ending(run.end)}
${sections(run, context).join('')}</body>
</html>
`;
}

function sections({ records, end }: HeldRun, context: TraceContext): string[] {
  const cellWidth = (text: string): number => Math.min(widthOf(text), WIDEST_CELL) + CELL_GAP;
  const blocks = blocksOf(records, context, PAGE_WIDTH, cellWidth);
  const byInstant = (content: (record: InstantRecord) => string): string =>
    within(
      'table',
      'instants',
      records.map((record) => instantRow(record.t, content(record))),
    );
  return [
    section('Chronogram', blocks.map(chronogram).join('')),
    section(storesTitle(context), byInstant(store)),
    section(
      'Agents',
      byInstant(({ agents = [] }) => agentList(agents)),
    ),
    section(
      'Derivations',
      byInstant(({ derivations = [] }) => trees('trees', derivations)),
    ),
    section(finalStoreTitle(end) + cutOf(end), list(end.constraints.map(code))),
  ];
}

function ending(end: EndRecord): string {
  const kind = isFailing(end.end) ? ' class="failed"' : '';
  const message = end.message ? `<p${kind}>${code(end.message)}</p>` : '';
  return `<p${kind}>${endSentence(end)}</p>${message}${agentList(end.waiting ?? [])}`;
}

function section(title: string, content: string): string {
  return content && `<section>\n<h2>${escaped(title)}</h2>\n${content}</section>\n`;
}

function chronogram({ records, lanes }: Block): string {
  if (lanes.length === 0) return '';
  const times = records.map(({ t }) => `<th scope="col">${t}</th>`).join('');
  const rows = lanes.map((lane) => {
    const cells = records.map((record) => cell(lane, record)).join('');
    return `<tr><th scope="row">${code(lane.name)}</th>${cells}</tr>\n`;
  });
  const head = `<thead><tr><th><i>t</i></th>${times}</tr></thead>\n`;
  return within('div', 'block', [within('table', 'chronogram', [head, ...rows])]);
}

function cell({ kind, cell }: Lane, record: InstantRecord): string {
  const value = cell(record);
  if (value === undefined) return `<td class="absent">${kind === 'query' ? 'no' : '⊥'}</td>`;
  if (kind === 'variable') return `<td>${code(value)}</td>`;
  return `<td class="${kind}">${kind === 'query' ? 'yes' : '●'}</td>`;
}

function instantRow(t: number, content: string): string {
  return content && `<tr><th scope="row"><i>t</i> = ${t}</th><td>${content}</td></tr>\n`;
}

function store({ told }: InstantRecord): string {
  if (told.length === 0) return '<i class="absent">true</i>';
  return within('div', 'told', [told.map(code).join(' <span class="and">∧</span>&nbsp;')]);
}

function agentList(agents: readonly AgentView[]): string {
  const item = (agent: AgentView): string =>
    `${code(inPapersSigns(clipped(agent.text, Infinity)))} <small>${escaped(remarksOn(agent))}</small>`;
  return list(agents.map(item));
}

function trees(kind: 'trees' | 'premises', derivations: readonly Derivation[]): string {
  return within('div', kind, derivations.map(tree));
}

function tree(derivation: Derivation): string {
  const { rule, reasons, premises } = derivation;
  const agent = code(inPapersSigns(conclusionOf(derivation)));
  return within('div', 'tree', [
    trees('premises', premises),
    within('div', 'reasons', [reasons.map(code).join('<br>')]),
    within('div', 'conclusion', [agent, `<small>${escaped(remarkOf(derivation))}</small>`]),
    `<b>${escaped(rule)}</b>`,
  ]);
}

function list(items: readonly string[]): string {
  return items.length > 0 ? `<ul>\n${items.map((it) => `<li>${it}</li>\n`).join('')}</ul>\n` : '';
}

/** An element of some class, unless it would be empty. */
function within(tag: string, kind: string, parts: readonly string[]): string {
  const content = parts.join('');
  return content && `<${tag} class="${kind}">${content}</${tag}>\n`;
}

function code(text: string): string {
  return `<code>${escaped(text)}</code>`;
}

function escaped(text: string): string {
  return printable(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
