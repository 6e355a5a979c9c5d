// A table with a row for each instant, which reads back as input.
import type { Row } from '../../machines/row';
import type { Observation } from '../../simulate/records';
import { warning } from '../../source/diagnostic';
import { show } from '../../terms/show';
import type { Term } from '../../terms/term';
import { unknownIn } from '../../terms/walk';
import { folded } from '../input/spelling';
import type { Subject } from './chronogram';
import { columnsOf, type Column } from './columns';
import type { TraceContext, TraceWriter } from './writer';

/** A spreadsheet takes a fraction for a date or a formula, and rounds to 15 digits. */
const FRAGILE_NUMBER = /^-?(?:\d+\/\d+|[\d.]{16,})$/;
/** Plain atoms that a reader takes for no tick, or a spreadsheet for a date. */
const FRAGILE_ATOM = /^(?:absent|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\d+)$/iu;
const BARE_ATOM = /^\p{L}[^(]*$/u;

type Cell = (observation: Observation, values: ReadonlyMap<string, Term>) => string;

export function csvWriter(context: TraceContext): TraceWriter {
  const subject = withInputs(context);
  const columns = columnsOf(subject);
  const spell = spelling(context, columns);
  const cells = columns.map((column) => cellOf(column, context, spell));
  const watch = watchForLosses(subject, context);
  let header = line([counterName(context), ...columns.map(titleOf)]);
  const start = (): string => {
    const text = header;
    header = '';
    return text;
  };
  return {
    instant(record, given = []) {
      watch(given);
      const values = new Map<string, Term>();
      const tokens = new Set(record.tokens);
      for (const entry of given) {
        if (entry.kind === 'value') values.set(entry.name, entry.value);
        else if (entry.kind === 'token') tokens.add(show(entry.token));
      }
      const seen = { signals: record.signals, tokens: [...tokens], holds: record.holds };
      return start() + line([String(record.t), ...cells.map((cell) => cell(seen, values))]);
    },
    end: start,
  };
}

/** A table could not repeat the run without the inputs that `output` leaves out. */
function withInputs({ variables, tokens, queries, inputs = [] }: TraceContext): Subject {
  const hidden = inputs.filter(({ name }) => !variables.includes(name) && !tokens.has(name));
  const named = (isToken: boolean): string[] =>
    hidden.filter((input) => input.isToken === isToken).map(({ name }) => name);
  return {
    variables: [...named(false), ...variables],
    tokens: new Map([...named(true).map((name) => [name, new Set([0])] as const), ...tokens]),
    queries,
  };
}

/** Warns once if the environment gives what has no column. */
function watchForLosses(subject: Subject, { inputs, warn }: TraceContext): (given: Row) => void {
  const names = new Set([...subject.variables, ...subject.tokens.keys()]);
  let isWatching = inputs !== undefined;
  return (given) => {
    for (const entry of given) {
      if (!isWatching || entry.kind === 'constraint') continue;
      const { name } = entry.kind === 'token' ? entry.token : entry;
      if (names.has(name)) continue;
      isWatching = false;
      const message = `the table has no column for ${name}, so it will not repeat this run`;
      warn?.(warning(message, entry.span, `name ${name} in input or in output`));
    }
  };
}

/** A reader would give the numbers of the instants to a `t` of the program. */
function counterName({ vocabulary: { variables, tokens } }: TraceContext): string {
  return ['t', 'instant'].find((name) => !variables.has(name) && !tokens.has(name)) ?? '';
}

function titleOf({ kind, name }: Column): string {
  return kind === 'query' ? `? ${name.replace(/\s+/g, ' ')}` : name;
}

function cellOf(column: Column, context: TraceContext, spell: (value: string) => string): Cell {
  const { kind, name, cell } = column;
  if (kind !== 'variable') return (seen) => cell(seen) ?? (kind === 'query' ? '0' : '');
  const pick = context.vocabulary.hasStreams ? placesOfStream() : tickOrGiven;
  return (seen, values) => spell(pick(cell(seen), values.get(name)) ?? '');
}

function tickOrGiven(tick?: string, given?: Term): string | undefined {
  return tick ?? (given === undefined ? undefined : show(given));
}

/**
 * In tccp each cell fills one place, so a place gets one cell, from whoever comes to it first: the
 * environment, if only with `_`, or the program.
 */
function placesOfStream(): typeof tickOrGiven {
  /** How many places the program has filled that the environment has not come to. */
  let lead = 0;
  /** The last place was left to the program, which has not filled it yet. */
  let isOpen = false;
  return (tick, given) => {
    if (given !== undefined && lead === 0) {
      isOpen = tick === undefined && unknownIn(given) !== undefined;
      return show(given);
    }
    if (given !== undefined) lead--;
    if (tick === undefined) return undefined;
    const isNewPlace = !isOpen;
    isOpen = false;
    if (isNewPlace) lead++;
    return isNewPlace ? tick : undefined;
  };
}

/** Writes a value so that a reader and a spreadsheet both leave it as it is. */
function spelling(context: TraceContext, columns: readonly Column[]): (value: string) => string {
  const { atoms } = context.vocabulary;
  const taken = new Set([...atoms, ...columns.map(({ name }) => name)].map(folded));
  const isMisread = (atom: string): boolean => {
    if (/^(?:true|false)$/.test(folded(atom))) return atom !== folded(atom);
    if (FRAGILE_ATOM.test(atom)) return true;
    return !atoms.has(atom) && (taken.has(folded(atom)) || atom !== atom.normalize('NFC'));
  };
  return (value) => {
    if (FRAGILE_NUMBER.test(value)) return `'${value}`;
    return BARE_ATOM.test(value) && isMisread(value) ? `"${value}"` : value;
  };
}

/** A cell is quoted if it holds anything that some spreadsheet takes for a separator. */
function line(cells: readonly string[]): string {
  const quoted = cells.map((it) => (/[",;|\t]/.test(it) ? `"${it.replaceAll('"', '""')}"` : it));
  return `${quoted.join(',')}\n`;
}
