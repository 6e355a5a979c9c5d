// Text as tokens, each in its ASCII spelling, whichever paper or word processor it came through.
import moo from 'moo';
import { placed, textError } from '../../source/diagnostic';
import type { Limits } from '../../source/limits';
import type { Source } from '../../source/source';
import type { Num } from '../../terms/number';
import { parseNumber } from '../../terms/numeral';
import type { Dialect } from './dialect';

export interface Token {
  /** A `keyword` is a lower-case name that the dialect reserves. No rule takes the last three. */
  readonly type:
    | 'name'
    | 'keyword'
    | 'variable'
    | 'number'
    | 'quoted'
    | 'symbol'
    | 'open-comment'
    | 'open-quote'
    | 'stray';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const DASHES = /[\u2010-\u2015\u2212]/g;
const PRIMES = new Map(Object.entries({ '′': "'", '’': "'", '″': "''", '‴': "'''" }));

export class Lexer {
  private readonly moo: moo.Lexer;
  private readonly reserved: ReadonlySet<string>;
  private readonly spellings: ReadonlyMap<string, string>;

  constructor({ reserved, comment, commentMarks, symbols }: Dialect) {
    this.reserved = new Set(reserved);
    this.spellings = new Map(symbols.flatMap((all) => all.map((one) => [one, all[0]])));
    this.moo = moo.compile({
      blank: [
        { match: /[\s\p{Cf}]+/u, lineBreaks: true },
        { match: comment, lineBreaks: true },
      ],
      // moo would try a text of one character before the comment that it opens, but not a pattern.
      'open-comment': new RegExp(commentMarks[0].replace('*', '\\*'), 'u'),
      // With no bound, a name of some megabytes would overflow the stack of the matcher.
      word: /[\p{L}_][\p{L}\p{M}\p{N}\p{Cf}_]{0,100000}['′’″‴]*/u,
      number: /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/u,
      // It ends at the first quote that no backslash escapes.
      quoted: [/"[^\r\n]*?"(?<=[^\\](?:\\\\)*")/u, /[“”„][^\r\n]*?["“”](?<=[^\\](?:\\\\)*.)/u],
      'open-quote': /["“”„][^\r\n]*/u,
      // Only the grammar can tell an arrow from a comparison with a negative number.
      less: /<(?=-(?!>))/u,
      symbol: [...this.spellings.keys()].filter((spelling) => !/^[a-z]/.test(spelling)),
      stray: { match: /[^]/u, lineBreaks: true },
    });
  }

  tokens({ text }: Source): Token[] {
    const tokens: Token[] = [];
    this.moo.reset(text.replace(DASHES, '-'));
    for (let found = this.moo.next(); found; found = this.moo.next()) {
      if (found.type === 'blank') continue;
      const token = this.token(found, text);
      tokens.push(token);
      if (token.type === 'open-comment') break;
    }
    this.moo.reset();
    return tokens;
  }

  private token(found: moo.Token, original: string): Token {
    const start = found.offset;
    const end = start + found.text.length;
    switch (found.type) {
      case 'word': {
        const text = plainName(found.text);
        return { type: this.classOf(text), text, start, end };
      }
      case 'less':
        return { type: 'symbol', text: '<(-)', start, end };
      case 'symbol':
        return { type: 'symbol', text: this.spellings.get(found.text)!, start, end };
      default:
        return { type: found.type as Token['type'], text: original.slice(start, end), start, end };
    }
  }

  private classOf(name: string): Token['type'] {
    if (name === '_') return 'symbol';
    if (this.reserved.has(name)) return 'keyword';
    return /^[a-z]/.test(name) || !/^[_\p{Lu}\p{Lt}]/u.test(name) ? 'name' : 'variable';
  }
}

/** Names that look alike are alike: ligatures, italic letters and unseen marks do not count. */
function plainName(name: string): string {
  if (/^[\w']+$/.test(name)) return name;
  return name
    .replace(/\p{Cf}/gu, '')
    .replace(/[′’″‴]/g, (prime) => PRIMES.get(prime)!)
    .replace(/[\ufb00-\ufb06\u210e\u{1d400}-\u{1d7ff}]/gu, (letter) => letter.normalize('NFKC'))
    .normalize();
}

/** The symbols of a grammar that a token matches. */
export function terminalsOf({ type, text }: Token): string[] {
  if (type === 'name' || type === 'keyword') return [`"${text}"`, `%${type}`, '%word'];
  return type === 'symbol' || type === 'variable' ? [`"${text}"`, `%${type}`] : [`%${type}`];
}

/** What a token stands for: a number's value, the text between quotes, or else its own text. */
export function valueOf(token: Token, source: Source, limits: Limits): string | Num {
  if (token.type === 'quoted') return unquoted(token, source);
  if (token.type !== 'number') return token.text;
  try {
    return parseNumber(token.text, limits)!;
  } catch (thrown) {
    throw placed(thrown, source.span(token.start, token.end));
  }
}

function unquoted({ text, start }: Token, source: Source): string {
  const inner = text.slice(1, -1);
  const unescaped = inner.replace(/\\(?:u[\da-fA-F]{4}|.)/gu, (escape, offset: number) => {
    if (/^\\(?:["\\/bfnrt]|u....)$/.test(escape)) return JSON.parse(`"${escape}"`) as string;
    const span = source.span(start + 1 + offset, start + 1 + offset + escape.length);
    throw textError(`${escape} is not an escape`, span, 'write \\\\ for a backslash');
  });
  return unescaped.normalize();
}
