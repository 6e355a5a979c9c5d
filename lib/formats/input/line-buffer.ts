import { limitReached, type Limits } from '../../source/limits';
import { Source } from '../../source/source';

/** Cuts text that comes in pieces into lines. A line is given as soon as its end has come. */
export class LineBuffer {
  private readonly ends = /[\r\n]/g;
  private text = '';
  private at = 0;
  /** The start of a line whose end has not come. */
  private partial = '';
  private afterReturn = false;
  private number = 1;

  constructor(
    private readonly name: string,
    private readonly limits: Limits,
  ) {}

  add(text: string): void {
    this.text = this.text.slice(this.at) + text;
    this.at = 0;
  }

  /** The next complete line, without its end. */
  next(): Source | undefined {
    const { text, ends } = this;
    if (this.at === text.length) return undefined;
    if (this.afterReturn && text[this.at] === '\n') this.at++;
    ends.lastIndex = this.at;
    const complete = ends.test(text);
    const end = complete ? ends.lastIndex - 1 : text.length;
    this.partial += text.slice(this.at, end);
    this.at = complete ? end + 1 : end;
    this.afterReturn = complete && text[end] === '\r';
    return complete || this.partial.length > this.limits.row ? this.take() : undefined;
  }

  /** The last line of a text that has no final line end. */
  rest(): Source | undefined {
    return this.partial === '' ? undefined : this.take();
  }

  private take(): Source {
    const marked = this.number === 1 && this.partial.startsWith('\ufeff');
    const line = new Source(this.name, this.partial.slice(marked ? 1 : 0), this.number++);
    this.partial = '';
    checkRowSize(line, this.limits);
    return line;
  }
}

export function checkRowSize(row: Source, limits: Limits): void {
  // In UTF-8 a unit of a string takes three bytes at most.
  if (3 * row.text.length <= limits.row) return;
  if (row.text.length > limits.row || new TextEncoder().encode(row.text).length > limits.row) {
    throw limitReached('row', limits, row.span(0, 1));
  }
}
