// The environment's rows, read from text that may come piece by piece.
import type { Row } from '../../machines/row';
import { note, TccpError } from '../../source/diagnostic';
import type { Source } from '../../source/source';
import { ConstraintFormat } from './constraints';
import { candidateOf, DELIMITERS, SEPARATOR_LINE } from './header';
import { LineBuffer } from './line-buffer';
import { countsInstants, Names } from './names';
import { ObjectFormat } from './object';
import type { InputFormat, InputOptions } from './options';
import { WORD } from './spelling';
import { TableFormat } from './table';

export { rowFromLine } from './constraints';
export { rowFromObject } from './object';

interface Format {
  /** The rows that a line completes. */
  read(line: Source): Iterable<Row>;
  end?(): void;
}

const ENDINGS = new Map<string, InputFormat>([
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.tab', 'tsv'],
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
]);

const COLUMN_NAME = new RegExp(String.raw`^(?:${WORD}(?:\(.*\))?|\? .*)?$`, 'u');

/**
 * Rows are read only as they are taken, so those before a faulty one can still run, and none is
 * kept. Rows that one call leaves untaken come first from the next.
 */
export class InputReader {
  private readonly lines: LineBuffer;
  private readonly names: Names;
  private format?: Format;
  private rows: Iterator<Row> = [].values();
  /** A first line of tokens alone, which its author may have meant as a header. */
  private doubtfulHeader?: Source;

  constructor(private readonly options: InputOptions) {
    this.lines = new LineBuffer(options.name, options.limits);
    this.names = new Names(options);
    const ending = /\.\w+$/.exec(options.name)?.[0].toLowerCase() ?? '';
    const format = options.format ?? ENDINGS.get(ending);
    if (format) this.format = this.formatNamed(format);
  }

  push(text: string): Iterable<Row> {
    this.lines.add(text);
    return this.rowsOf(() => this.lines.next());
  }

  *end(): Iterable<Row> {
    yield* this.rowsOf(() => this.lines.next() ?? this.lines.rest());
    this.format?.end?.();
  }

  private *rowsOf(nextLine: () => Source | undefined): Iterable<Row> {
    for (;;) {
      for (let row = this.rows.next(); !row.done; row = this.rows.next()) yield row.value;
      const line = nextLine();
      if (!line) return;
      this.rows = this.read(line)[Symbol.iterator]();
    }
  }

  private read(line: Source): Iterable<Row> {
    try {
      return (this.format ??= this.formatOf(line)).read(line);
    } catch (thrown) {
      if (!(thrown instanceof TccpError && this.doubtfulHeader && isTableRow(line))) throw thrown;
      const message = 'this line was read as tokens, not as the header of a table';
      const hint = 'for a table, start with a column t, or give --input-format';
      const notes = [note(message, this.doubtfulHeader.span(), hint)];
      throw new TccpError(thrown.kind, [{ ...thrown.diagnostics[0], notes }]);
    }
  }

  private formatNamed(format: InputFormat): Format {
    const { names, options } = this;
    if (format === 'jsonl') return new ObjectFormat(names, options);
    if (format === 'lines') return new ConstraintFormat(names, options);
    return new TableFormat(names, options, format === 'csv' ? ',' : '\t');
  }

  /** A first line of names is a header only where it cannot be a line of constraints. */
  private formatOf(first: Source): Format {
    const { names, options } = this;
    if (/^\s*(?:\{|\[\s*(?:\{|$))/.test(first.text)) return this.formatNamed('jsonl');
    if (SEPARATOR_LINE.test(first.text)) return this.formatNamed('csv');
    const { splitter, cells, score } = candidateOf(first, DELIMITERS, names);
    if (score >= 1 && cells.every(({ text }) => COLUMN_NAME.test(text))) {
      const noLine = splitter.delimiter !== ',' || first.text.trimStart().startsWith('"');
      if (noLine || cells.some(({ text }) => this.onlyHeadsColumn(text))) {
        return new TableFormat(names, options, splitter.delimiter, !noLine);
      }
      this.doubtfulHeader = first;
    }
    return this.formatNamed('lines');
  }

  private onlyHeadsColumn(text: string): boolean {
    const target = this.names.find(text);
    if (!target) return countsInstants(text);
    // With no store a bare input is `name = true`, so only a pipe, which has no ending, may differ.
    const { name, program } = this.options;
    return target.kind !== 'token' && (!program.assignments || name === '<stdin>');
  }
}

function isTableRow({ text }: Source): boolean {
  return !/[=<>]/.test(text) && /^\s*(?:[\d,]|x\b|yes\b)|,\s*(?:[\d,]|$)/.test(text);
}

export function readRows(text: string, options: InputOptions): Row[] {
  const reader = new InputReader(options);
  return [...reader.push(text), ...reader.end()];
}
