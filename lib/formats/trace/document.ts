// What the LaTeX and HTML documents share. Both hold the whole run, to show it in several ways.
import type { Derivation } from '../../machines/machine';
import type { EndRecord, InstantRecord } from '../../simulate/records';
import { limitReached } from '../../source/limits';
import { lanesOf, type Lane, type Subject } from './chronogram';
import { clipped, whereText } from './ending';
import type { TraceContext, TraceWriter } from './writer';

/** What an instant, a cell or a rule counts for, beside its text. */
const MARKUP = 20;

export interface HeldRun {
  readonly records: readonly InstantRecord[];
  readonly end: EndRecord;
}

/** Some consecutive instants of a chronogram. */
export interface Block {
  readonly records: readonly InstantRecord[];
  readonly lanes: readonly Lane[];
}

export function documentWriter(
  context: TraceContext,
  write: (run: HeldRun) => string,
): TraceWriter {
  const { variables, tokens, queries, limits } = context;
  const cells = 1 + variables.length + tokens.size + queries.length;
  const records: InstantRecord[] = [];
  let size = 0;
  return {
    instant(record) {
      size += cells * MARKUP + sizeOf(record);
      if (size > limits.document) throw limitReached('document', limits);
      records.push(record);
      return '';
    },
    end: (end) => write({ records, end }),
  };
}

function sizeOf({ told, signals, tokens, agents = [], derivations = [] }: InstantRecord): number {
  const texts = [told, Object.values(signals), tokens, agents.map(({ text }) => text)].flat();
  return lengthOf(texts) + derivations.reduce(addDerivation, 0);
}

function addDerivation(size: number, { agent, reasons, premises }: Derivation): number {
  return premises.reduce(addDerivation, size + lengthOf([agent, ...reasons]));
}

function lengthOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + MARKUP + text.length, 0);
}

/** Cuts a chronogram into blocks that are `room` wide, if a column is as wide as its widest text. */
export function blocksOf(
  records: readonly InstantRecord[],
  subject: Subject,
  room: number,
  widthOf: (text: string) => number,
): Block[] {
  const widest = (texts: readonly string[]): number =>
    texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  const names = lanesOf(subject, records).map(({ name }) => name);
  const margin = widest(['t', ...names]);
  const blocks: InstantRecord[][] = [];
  let used = Infinity;
  for (const record of records) {
    const width = widest([String(record.t), ...Object.values(record.signals)]);
    if ((used += width) > room) {
      blocks.push([]);
      used = margin + width;
    }
    blocks.at(-1)!.push(record);
  }
  return blocks.map((block) => ({ records: block, lanes: lanesOf(subject, block) }));
}

export function titleOf({ source }: TraceContext): string {
  return source.name.replace(/^.*[/\\]/s, '');
}

/** Only in tccp does an instant add to the store of those before it. */
export function storesTitle({ language }: TraceContext): string {
  return language === 'tccp' ? 'Structured store' : 'Stores';
}

/** An agent with parts is cut short, since its parts stand above it. */
export function conclusionOf({ agent, premises }: Derivation): string {
  return clipped(agent, premises.length > 0 ? 72 : 160);
}

export function remarkOf(derivation: Derivation): string {
  return [derivation.action, whereText(derivation)].filter(Boolean).join(', ');
}

const SIGNS = new Map([
  ['||', '∥'],
  ['->', '→'],
  ['<-', '←'],
  ['exists', '∃'],
]);

/** An agent with the papers' signs, which are its syntax too. Quoted atoms stay as they are. */
export function inPapersSigns(agent: string): string {
  const pieces = /"[^"\\]*(?:\\.[^"\\]*)*"?|\|\||(?<= )(?:->|<-)(?= )|\bexists(?= \p{Lu})/gu;
  return agent.replace(pieces, (piece) => SIGNS.get(piece) ?? piece);
}
