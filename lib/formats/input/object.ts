// One object an instant: a line of JSON Lines, or an object given to the API.
import { fromJavaScript } from '../../functions/javascript';
import type { Entry, Row } from '../../machines/row';
import { placed, TccpError, textError } from '../../source/diagnostic';
import { DEFAULT_LIMITS, limitReached, type Limits } from '../../source/limits';
import type { Source } from '../../source/source';
import { listOf } from '../../terms/list';
import { brief } from '../../terms/show';
import type { Term } from '../../terms/term';
import { Entries } from './entries';
import { parseJson, type Datum, type Member } from './json';
import { countsInstants, Names, type Target } from './names';
import type { InputProgram, RowOptions } from './options';

const TOLD: Datum = { kind: 'term', term: 'true' };

export class ObjectFormat {
  private readonly entries: Entries;

  constructor(
    private readonly names: Names,
    readonly options: RowOptions,
  ) {
    this.entries = new Entries(options);
  }

  read(line: Source): Iterable<Row> {
    const text = line.text.trim();
    if (text === '') return [];
    const datum = text.startsWith('{') ? parseJson(line, this.options.limits) : undefined;
    if (datum?.kind !== 'object') {
      const hint = 'JSON Lines has one {…} on each line, with no array around them';
      throw textError('expected a JSON object', line.span(), hint);
    }
    return this.endsRun(datum.members) ? [] : [this.rowOf(datum.members)];
  }

  rowOf(written: readonly Member[]): Row {
    const record = membersOfRecord(written);
    const members = record ?? written;
    const row: Entry[] = [];
    const given = new Set<string>();
    for (const { key, span, value } of members) {
      const name = key.trim();
      if (countsInstants(name) && this.passesOver(name, members)) continue;
      const target = this.names.find(name);
      if (target?.kind === 'computed' && record) continue;
      if (!target || target.kind === 'computed') throw this.names.refusal(name, span);
      if (given.has(target.name)) throw textError(`${target.name} is given twice`, span);
      given.add(target.name);
      const entry = this.entryOf(target, value);
      if (entry) row.push(entry);
    }
    return row;
  }

  /** Whether a key `t` counts the instants: it does unless it stands for an input `T`. */
  private passesOver(key: string, members: readonly Member[]): boolean {
    if (this.names.exactly(key)) return false;
    const input = this.names.find(key)?.input;
    return !input || members.some((member) => member.key === input.name);
  }

  /** Whether an object is the last record of `run --format jsonl`, which is no instant. */
  private endsRun(members: readonly Member[]): boolean {
    if (members[0]?.key !== 'end' || members[1]?.key !== 't') return false;
    return !this.names.find('end') || members.some(({ value }) => value.kind === 'object');
  }

  private entryOf(target: Target, datum: Datum): Entry | undefined {
    const { span } = datum;
    if (datum.kind === 'null') return undefined;
    if (datum.kind === 'text') return this.entries.ofCell(target, datum.text.trim(), span);
    const term = this.termOf(datum);
    if (target.kind === 'token') return this.entries.ofCell(target, brief(term), span);
    return this.entries.ofValue(target, term, span);
  }

  private termOf(datum: Datum): Term {
    if (datum.kind === 'term') return datum.term;
    if (datum.kind === 'array') return listOf(datum.items.map((item) => this.termOf(item)));
    if (datum.kind === 'object') {
      const hint = 'write a term as a string, such as "point(1, 2)"';
      throw textError('an object is not a value', datum.span, hint);
    }
    try {
      const value = datum.kind === 'text' ? this.entries.cells.value(datum.text.trim()) : undefined;
      if (value === undefined) throw textError('an element of a list cannot be absent');
      return value;
    } catch (thrown) {
      throw placed(thrown, datum.span);
    }
  }
}

/** The signals and tokens of an object, if it is a record of `run --format jsonl`. */
function membersOfRecord(members: readonly Member[]): Member[] | undefined {
  const signals = members.find(({ key }) => key === 'signals')?.value;
  if (signals?.kind !== 'object') return undefined;
  const tokens = members.find(({ key }) => key === 'tokens')?.value;
  const items = tokens ? (tokens.kind === 'array' ? tokens.items : [tokens]) : [];
  const told = items.map((item) => {
    if (item.kind !== 'text') throw textError('expected a token, as a string', item.span);
    return { key: item.text, span: item.span, value: { ...TOLD, span: item.span } };
  });
  return [...signals.members, ...told];
}

/** An API call reads one row, so what was learnt about the program's names is kept between calls. */
const formats = new WeakMap<InputProgram, ObjectFormat>();

/** The row for a JavaScript object, by the rules of JSON Lines. */
export function rowFromObject(object: object, program: InputProgram, limits = DEFAULT_LIMITS): Row {
  let format = formats.get(program);
  if (format?.options.limits !== limits) {
    const options = { program, limits };
    formats.set(program, (format = new ObjectFormat(new Names(options), options)));
  }
  try {
    return format.rowOf(membersOf(object, limits));
  } catch (thrown) {
    // A value that has no term is a fault of the input, not of the run.
    throw thrown instanceof TccpError ? new TccpError('text', thrown.diagnostics) : thrown;
  }
}

function membersOf(row: unknown, limits: Limits): Member[] {
  if (Array.isArray(row) || row instanceof Set) return [...new Set<unknown>(row)].map(tokenOf);
  // A promise or a date has no keys, and would pass for an empty row.
  const isPlain = Object.prototype.toString.call(row) === '[object Object]';
  if (!isPlain && !(row instanceof Map)) {
    throw textError('a row must be an object, with a key for each name, or a list of tokens');
  }
  const pairs = row instanceof Map ? [...row] : Object.entries(row as object);
  return pairs.map(([key, part]) => ({ key: String(key), value: datumOf(part, limits, 1) }));
}

function tokenOf(name: unknown): Member {
  if (typeof name !== 'string') throw textError('expected a token, as a string');
  return { key: name, value: TOLD };
}

function datumOf(value: unknown, limits: Limits, depth: number): Datum {
  if (value === null || value === undefined) return { kind: 'null' };
  if (typeof value === 'string') return { kind: 'text', text: value };
  if (depth > limits.nesting) throw limitReached('nesting', limits);
  const inner = (part: unknown): Datum => datumOf(part, limits, depth + 1);
  if (Array.isArray(value)) return { kind: 'array', items: Array.from(value, inner) };
  return { kind: 'term', term: fromJavaScript(value, limits) };
}
