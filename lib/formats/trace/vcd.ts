// A value change dump (IEEE 1364) in which an instant lasts a second. Values are GTKWave's strings:
// a signal has no type, and VCD's own numbers would round.
import type { InstantRecord } from '../../simulate/records';
import { columnsOf, type Column } from './columns';
import { clipped, endSentence } from './ending';
import type { TraceContext, TraceWriter } from './writer';

/** No value is written so. */
const ABSENT = '-';
const LONGEST_NAME = 100;

/** The signs in names and queries that would be missed. */
const SIGNS = new Map(
  Object.entries({
    ...{ "'": 'prime', '-': 'minus', '+': 'plus' },
    ...{ '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' },
  }),
);

interface Trace {
  readonly type: 'integer 64' | 'string 1' | 'wire 1' | 'event 1';
  readonly name: string;
  /** What stands before its code in a change. An event has nothing while it does not occur. */
  value(record: InstantRecord): string | undefined;
}

export function vcdWriter(context: TraceContext): TraceWriter {
  const columns = columnsOf(context);
  // The program's own names come first, so that they are the last to be changed.
  const traces: Trace[] = [
    ...columns.map(traceOf),
    ...columns.filter(hasValues).map(ticksOf),
    { type: 'integer 64', name: 'instant', value: ({ t }) => `b${t.toString(2)} ` },
  ];
  const codes = traces.map((_, index) => codeOf(index));
  const last: (string | undefined)[] = [];
  let next = 0;
  const time = (t: number): string => `${next === 0 ? header(traces, codes) : ''}#${t}\n`;
  return {
    instant(record) {
      let text = time(record.t);
      traces.forEach((trace, i) => {
        const value = trace.value(record);
        if (value && (value !== last[i] || trace.type === 'event 1')) {
          text += `${value}${codes[i]}\n`;
        }
        last[i] = value;
      });
      next = record.t + 1;
      return text;
    },
    end(record) {
      // A dump with no change cannot be converted, so one with no instant says that it has none.
      const unknown = next === 0 ? `bx ${codes.at(-1)}\n` : '';
      // A viewer stops at the last time, so one more gives the last instant its width.
      return `${time(next)}${unknown}$comment ${endSentence(record)} $end\n`;
    },
  };
}

function hasValues({ kind }: Column): boolean {
  return kind === 'variable' || kind === 'family';
}

function traceOf(column: Column): Trace {
  const { name, cell } = column;
  return hasValues(column)
    ? { type: 'string 1', name, value: (record) => `s${escaped(cell(record) ?? ABSENT)} ` }
    : { type: 'wire 1', name, value: (record) => cell(record) ?? '0' };
}

/** A value that comes again is no change, but it is a tick. */
function ticksOf({ name, cell }: Column): Trace {
  return { type: 'event 1', name: `${name} tick`, value: (record) => cell(record) && '1' };
}

function header(traces: readonly Trace[], codes: readonly string[]): string {
  const taken = new Set<string>();
  const declarations = traces.flatMap(({ type, name }, i) => {
    const base = identifierOf(name);
    let identifier = base;
    for (let n = 2; taken.has(identifier); n++) identifier = `${base}_${n}`;
    taken.add(identifier);
    const declaration = `$var ${type} ${codes[i]} ${identifier} $end`;
    if (identifier === name || type === 'event 1') return [declaration];
    const original = clipped(name, LONGEST_NAME).replace(/[$\s\p{Cc}]/gu, (it) =>
      it === ' ' ? it : octal(it),
    );
    return [`$comment ${identifier} is ${original} $end`, declaration];
  });
  const opening = ['$version tccp $end', '$timescale 1 s $end', '$scope module run $end'];
  return [...opening, ...declarations, '$upscope $end', '$enddefinitions $end', ''].join('\n');
}

/** A space would end a name, a dot open a scope, and a bracket select a bit. */
function identifierOf(name: string): string {
  const spelled = name.replace(/[!<>]?=|['<>+-]/g, (sign) => ` ${SIGNS.get(sign)} `);
  const words = spelled.match(/[\p{L}\p{M}\p{N}_]+/gu)?.filter((word) => word !== '_') ?? [];
  const identifier = [...words.join('_')].slice(0, LONGEST_NAME).join('');
  return /^[\p{L}_]/u.test(identifier) ? identifier : `_${identifier}`;
}

/** Letters only, so that a code can be taken for nothing else. */
function codeOf(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : codeOf(Math.floor(index / 26) - 1) + letter;
}

/** A string is one word of ASCII. Other bytes are written in octal, as in C. */
function escaped(text: string): string {
  return text.replace(/[^!-~]+|[$\\]/g, octal);
}

function octal(text: string): string {
  const bytes = new TextEncoder().encode(text);
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}
