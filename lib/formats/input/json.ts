// JSON with exact numbers and with places, neither of which `JSON.parse` gives.
import { placed, textError, type TccpError } from '../../source/diagnostic';
import { limitReached, type Limits } from '../../source/limits';
import type { Source, Span } from '../../source/source';
import { parseNumber } from '../../terms/numeral';
import type { Term } from '../../terms/term';
import { excerpt } from './spelling';

/** A JSON value. Numbers and Booleans are terms already; a text is still to be read as a cell. */
export type Datum = { readonly span?: Span } & (
  | { readonly kind: 'null' }
  | { readonly kind: 'term'; readonly term: Term }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'array'; readonly items: readonly Datum[] }
  | { readonly kind: 'object'; readonly members: readonly Member[] }
);

export interface Member {
  readonly key: string;
  readonly span?: Span;
  readonly value: Datum;
}

const SPACE = /\s*/y;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/sy;
const BARE = /[^\s,:[\]{}"]+/y;
const NUMBER = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

export function parseJson(source: Source, limits: Limits): Datum {
  return new JsonParser(source, limits).whole();
}

class JsonParser {
  private at = 0;

  constructor(
    private readonly source: Source,
    private readonly limits: Limits,
  ) {}

  whole(): Datum {
    const datum = this.value(0);
    if (this.peek() !== undefined) throw this.expected('the end of the line');
    return datum;
  }

  private value(depth: number): Datum {
    const first = this.peek();
    const start = this.at;
    if (first === '"') return { kind: 'text', text: this.string(), span: this.since(start) };
    if (first !== '[' && first !== '{') return this.literal();
    if (depth >= this.limits.nesting) {
      throw limitReached('nesting', this.limits, this.source.span(start, start + 1));
    }
    if (first === '[') {
      const items = this.sequence(']', () => this.value(depth + 1));
      return { kind: 'array', items, span: this.since(start) };
    }
    const members = this.sequence('}', () => this.member(depth + 1));
    return { kind: 'object', members, span: this.since(start) };
  }

  private sequence<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    this.at++;
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    if (!this.accept(close)) throw this.expected(`a comma or ${close}`);
    return items;
  }

  private member(depth: number): Member {
    if (this.peek() !== '"') throw this.expected('a key in double quotes');
    const start = this.at;
    const key = this.string();
    const span = this.since(start);
    if (!this.accept(':')) throw this.expected('a colon');
    return { key, span, value: this.value(depth) };
  }

  private string(): string {
    const start = this.at;
    const written = this.match(STRING);
    if (!written) throw textError('this quote is never closed', this.source.span(start, start + 1));
    if (!written.includes('\\')) return written.slice(1, -1);
    try {
      return JSON.parse(written) as string;
    } catch {
      const hint = String.raw`write \\ for a backslash`;
      throw textError('this string has an escape that JSON lacks', this.since(start), hint);
    }
  }

  private literal(): Datum {
    const start = this.at;
    const text = this.match(BARE);
    const span = this.since(start);
    if (text === 'null') return { kind: 'null', span };
    if (text === 'true' || text === 'false') return { kind: 'term', term: text, span };
    if (!NUMBER.test(text)) {
      this.at = start;
      throw this.expected('a JSON value');
    }
    try {
      return { kind: 'term', term: parseNumber(text, this.limits)!, span };
    } catch (thrown) {
      throw placed(thrown, span);
    }
  }

  /** The next character that is no space. */
  private peek(): string | undefined {
    const next = this.source.text[this.at];
    if (next > ' ' && next < '\x7f') return next;
    this.match(SPACE);
    return this.source.text[this.at];
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.source.text)) this.at = pattern.lastIndex;
    return this.source.text.slice(start, this.at);
  }

  private since(start: number): Span {
    return this.source.span(start, this.at);
  }

  private expected(what: string): TccpError {
    const start = this.at;
    const found = this.match(BARE) || this.source.text[start];
    if (found === undefined) {
      const hint = 'each object must be on one line';
      return textError(`expected ${what}, but the line ends`, this.since(start), hint);
    }
    const span = this.source.span(start, start + found.length);
    return textError(`expected ${what}, but found ${excerpt(found)}`, span);
  }
}
