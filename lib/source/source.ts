/** A place in a text, both counted from 1. Columns count characters, not UTF-16 units. */
interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a source: `start` is included and `end` is not. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** A named text: a program, the value of an option, or some lines of an input file. */
export class Source {
  private starts?: number[];
  /** The second units of the characters that take two. */
  private pairs?: number[];

  /** `firstLine` is the line of the file on which `text` begins. */
  constructor(
    readonly name: string,
    readonly text: string,
    readonly firstLine = 1,
  ) {}

  span(start = 0, end = this.text.length): Span {
    return { source: this, start, end };
  }

  position(offset: number): Position {
    const index = this.lineIndex(offset);
    const start = this.lineStarts()[index];
    const end = Math.min(offset, this.text.length);
    const pairs = (this.pairs ??= Array.from(this.text.matchAll(ASTRAL), (it) => it.index + 1));
    const doubled = countBelow(pairs, end) - countBelow(pairs, start);
    return { line: this.firstLine + index, column: end - start - doubled + 1 };
  }

  /** The line that holds an offset, without its ending. */
  lineAround(offset: number): Span {
    const index = this.lineIndex(offset);
    const start = this.lineStarts()[index];
    let end = this.lineStarts()[index + 1] ?? this.text.length;
    while (end > start && '\r\n'.includes(this.text[end - 1])) end--;
    return this.span(start, end);
  }

  private lineStarts(): number[] {
    return (this.starts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length),
    ]);
  }

  private lineIndex(offset: number): number {
    return Math.max(0, countBelow(this.lineStarts(), offset + 1) - 1);
  }
}

function countBelow(ascending: readonly number[], bound: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** `FILE:LINE:COLUMN` */
export function placeOf({ source, start }: Span): string {
  const { line, column } = source.position(start);
  return `${source.name}:${line}:${column}`;
}

/** `line 3` in the program, and for an option's value or a row of input, where that is. */
export function whereIs(span: Span, program?: Source): string {
  const { name } = span.source;
  if (name.startsWith('--')) return name;
  return `${program && name !== program.name ? `${name}, ` : ''}line ${lineOf(span)}`;
}

export function lineOf({ source, start }: Span): number {
  return source.position(start).line;
}
