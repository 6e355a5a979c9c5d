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

/** A named text: a program, the value of an option, or some lines of an input file. */
export class Source {
  private starts?: number[];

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
    const before = this.text.slice(this.lineStarts()[index], offset);
    return { line: this.firstLine + index, column: [...before].length + 1 };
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
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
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
