// One record of a table, cut into cells that know their places.
import { Parser, type ParseResult } from 'papaparse';
import { textError } from '../../source/diagnostic';
import type { Source, Span } from '../../source/source';
import { openBrackets, startsTerm } from './spelling';

export interface Cell {
  /** Without its quotes and the spaces around it. */
  readonly text: string;
  readonly span: Span;
}

export class Splitter {
  private readonly parser: Parser;
  /** A quoted cell, with the spaces before it. */
  private readonly padded: RegExp;

  constructor(readonly delimiter: string) {
    this.parser = new Parser({ delimiter, newline: '\n' });
    this.padded = new RegExp(`(?<=^|[${delimiter}])( *)("[^"]*(?:""[^"]*)*"?)`, 'g');
  }

  /** Whether a text ends inside a quoted cell, so that its record goes on in the next line. */
  endsInQuotes(text: string): boolean {
    return text.includes('"') && this.parse(text).errors[0]?.code === 'MissingQuotes';
  }

  split(record: Source): Cell[] {
    const { text } = record;
    const quoted = text.includes('"');
    const values = quoted ? this.unquoted(record) : text.split(this.delimiter);
    let start = 0;
    const cells = values.map((value) => {
      const end = quoted ? this.cellEnd(text, start, value) : start + value.length;
      const cell = cellAt(record, start, end, value);
      start = end + 1;
      return cell;
    });
    return /[([]/.test(text) ? withWholeTerms(cells) : cells;
  }

  /** The parser allows spaces only after a quoted cell, so those before it move there. */
  private parse(text: string): ParseResult<string[]> {
    return this.parser.parse(`${text.replace(this.padded, '$2$1')}\n`, 0, false);
  }

  private unquoted(record: Source): string[] {
    const { data, errors } = this.parse(record.text);
    if (errors.length === 0) return data[0];
    const [{ code, index = 1 }] = errors;
    const quote = record.text.indexOf('"', index - 1);
    const span = record.span(quote, quote + 1);
    if (code === 'MissingQuotes') throw textError('this quote is never closed', span);
    const hint = 'write "" for a quote inside a quoted cell';
    throw textError('this cell goes on after its closing quote', span, hint);
  }

  private cellEnd(text: string, start: number, value: string): number {
    let first = start;
    while (text[first] === ' ') first++;
    if (text[first] !== '"') return start + value.length;
    const closing = first + value.replaceAll('"', '""').length + 1;
    const end = text.indexOf(this.delimiter, closing);
    return end < 0 ? text.length : end;
  }
}

/** The cell between two offsets. Its span leaves out the spaces around it. */
export function cellAt(source: Source, start: number, end: number, value?: string): Cell {
  const written = source.text.slice(start, end);
  const text = (value ?? written).trim();
  if (text.length === written.length) return { text, span: source.span(start, end) };
  const first = end - written.trimStart().length;
  return { text, span: source.span(first, first + written.trim().length) };
}

/** People type `f(1, 2)` and `[a, b]` without quotes: puts together what the commas cut up. */
function withWholeTerms(cells: readonly Cell[]): Cell[] {
  const whole: Cell[] = [];
  for (let first = 0; first < cells.length; first++) {
    const { text, span } = cells[first];
    let open = span.source.text[span.start] !== '"' && startsTerm(text) ? openBrackets(text) : 0;
    let last = first;
    while (open > 0 && last + 1 < cells.length) open += openBrackets(cells[++last].text);
    if (open > 0) return whole.concat(cells.slice(first));
    whole.push(last > first ? cellAt(span.source, span.start, cells[last].span.end) : cells[first]);
    first = last;
  }
  return whole;
}
