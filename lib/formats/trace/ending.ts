// Why a run ended, and with what store, in words.
import { RECENT } from '../../machines/agents/cursor';
import type { AgentView } from '../../machines/machine';
import type { End, EndRecord } from '../../simulate/records';
import type { Colours } from '../../source/report';
import { whereIs } from '../../source/source';
import { printable } from '../../source/width';
import { counted, listed } from '../../source/wording';
import type { TraceContext } from './writer';

const MOST_WAITING = 20;
const MOST_CONSTRAINTS = 1000;

export function endSentence({ end, t }: { readonly end: End; readonly t: number }): string {
  const sentences: Record<End, string> = {
    inconsistent: `Failed: the store of instant ${t} is inconsistent.`,
    aborted: `Failed: the program aborted in instant ${t}.`,
    assertion: `Failed: an assertion does not hold in instant ${t}.`,
    error: `Failed: a run-time error in instant ${t}.`,
    terminated: `Terminated at instant ${t}: no agent is left.`,
    'input-ended': `The input ended at instant ${t}.`,
    suspended: `Suspended at instant ${t}: no agent can move, and no input will come.`,
    limit: `Stopped at the limit of ${counted(t + 1, 'instant')} (--instants sets it).`,
  };
  return sentences[end];
}

export function endText(record: EndRecord, { colours }: Pick<TraceContext, 'colours'>): string {
  const { constraints, waiting = [], diagnostic } = record;
  const lines = [(diagnostic ? colours.red : colours.bold)(endSentence(record))];
  const waits = (agent: AgentView): string => waitText(agent, colours);
  lines.push(...cutShort(waiting, MOST_WAITING, waits));
  if (constraints.length > 0) {
    lines.push(colours.dim(`${finalStoreTitle(record)}${cutOf(record)}:`));
    lines.push(...cutShort(constraints, MOST_CONSTRAINTS, printable));
  }
  return `${lines.join('\n')}\n`;
}

export function finalStoreTitle({ end }: EndRecord): string {
  return `${end === 'inconsistent' ? 'Last consistent' : 'Final'} store`;
}

/** What follows that title if some streams are not shown whole. */
export function cutOf({ shortened }: EndRecord): string {
  return shortened.length > 0 ? ` (the last ${RECENT} elements of ${listed(shortened)})` : '';
}

/** What an agent waits for, and where it stands. */
export function remarksOn(agent: AgentView): string {
  const waits = agent.waitsFor && `waits for ${agent.waitsFor}`;
  return [waits, whereText(agent)].filter(Boolean).join(', ');
}

/** `{label} line 3`, or as much of it as is known. */
export function whereText({ span, labels = [] }: Pick<AgentView, 'span' | 'labels'>): string {
  return [...labels.map((label) => `{${label}}`), ...(span ? [whereIs(span)] : [])].join(' ');
}

function waitText(agent: AgentView, colours: Colours): string {
  const where = colours.dim(`${whereText(agent)}:`);
  return `${where} ${printable(clipped(agent.text, 60))} waits for ${printable(agent.waitsFor ?? '')}`;
}

export function clipped(text: string, length: number): string {
  const line = text.replace(/\n\s*/g, ' ');
  return line.length > length ? `${[...line].slice(0, length - 1).join('')}…` : line;
}

function cutShort<T>(items: readonly T[], most: number, text: (item: T) => string): string[] {
  const more = items.length > most ? [`… and ${items.length - most} more`] : [];
  return [...items.slice(0, most).map(text), ...more].map((line) => `  ${line}`);
}
