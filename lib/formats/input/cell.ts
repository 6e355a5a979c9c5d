// What the text of a cell means.
import { constantOf } from '../../machines/constant';
import { TccpError, textError } from '../../source/diagnostic';
import { Source } from '../../source/source';
import { listed } from '../../source/wording';
import { parseTerm } from '../../syntax/parse';
import { unlist } from '../../terms/list';
import { brief, showAtom } from '../../terms/show';
import { ANY, Struct, type Term } from '../../terms/term';
import { Cache } from './cache';
import type { Family } from './names';
import { Numerals, plainDigits, type DecimalMark } from './numerals';
import type { RowOptions } from './options';
import { excerpt, folded, openBrackets, startsTerm } from './spelling';

const INTEGER = /^(?:\d{1,15}|-[1-9]\d{0,14})$/;
const ABSENT = /^(?:|⊥|absent)$/i;
const YES = /^(?:1|1[.,]0+|true|yes|y|x|✓|✔)$/i;
const NO = /^(?:0|0[.,]0+|false|no|n|-|_)$/i;
/** An apostrophe keeps a spreadsheet from taking a cell for a formula or a date, or rounding it. */
const PROTECTED = /^'(?=[=+\-@\t\r]|\d[\d./]*$)/;
const ARITHMETIC = /^(?=.*\d)(?:[\d\s.,+*/()-]|\b(?:div|mod|abs|min|max)\b)+$/;
/** The only arithmetic that a cell may be: `10-20` is more likely a range than a difference. */
const SIGNED_OR_FRACTION = /^[+-]?\s*[\d.]+(?:\s*\/\s*-?[\d.]+)?$/;

/** Texts that would pass for terms or atoms, though the user hardly meant that. */
const SUSPECTS: readonly (readonly [RegExp, string])[] = [
  [/^\d{1,4}([-/.])\d{1,2}\1\d{2,4}$|^\d{4}([-/.])\d{1,2}\2\d$/, 'looks like a date'],
  [/^\([\d.,]+\)$|^[\d.,]+-$/, 'may be a negative number: if so, put a minus sign before it'],
  [/^#(?:DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|#+)$/, 'is an error left by a spreadsheet'],
];

/** Reads the cells of one file. Its errors have no place: the caller knows the cell's. */
export class Cells {
  private readonly numerals: Numerals;
  private readonly values = new Cache((text) => this.read(text));
  /** The program's atoms, by their folded spelling. */
  private readonly atoms = new Map<string, string[]>();

  constructor(
    private readonly options: RowOptions,
    decimalMark: DecimalMark,
  ) {
    this.numerals = new Numerals(options.limits, decimalMark);
    for (const atom of new Set([...options.program.vocabulary.atoms, 'true', 'false'])) {
      this.atoms.set(folded(atom), [...(this.atoms.get(folded(atom)) ?? []), atom]);
    }
  }

  /** The term in a trimmed cell, or nothing for no tick. */
  value(text: string): Term | undefined {
    if (INTEGER.test(text)) return Number(text);
    return ABSENT.test(text) ? undefined : this.values.get(text);
  }

  /** The tokens that a trimmed cell lists. All must be of one family. */
  tokens(text: string, { functor, arity, name }: Family): Struct[] {
    if (ABSENT.test(text)) return [];
    const { items } = unlist(this.term(`[${text}]`));
    const stray = items.find(
      (it) => !(it instanceof Struct && it.name === functor && it.args.length === arity),
    );
    if (stray === undefined) return items as Struct[];
    throw textError(`${brief(stray)} is no token ${name}`);
  }

  private read(written: string): Term {
    const text = written.replace(PROTECTED, '').replace(/^[“„](.*)[”“]$/s, '"$1"');
    if (text === '_') return ANY;
    const plain = plainDigits(text);
    const number = this.numerals.read(plain);
    if (number !== undefined) return number;
    if (text.startsWith('"')) return this.term(text);
    if (this.atoms.has(folded(text)) && !startsTerm(text) && !ARITHMETIC.test(plain)) {
      return this.atom(text);
    }
    const suspect = SUSPECTS.find(([pattern]) => pattern.test(plain));
    if (suspect) throw textError(`${excerpt(text)} ${suspect[1]}`, undefined, asText(text));
    if (ARITHMETIC.test(plain)) return this.fraction(text, plain);
    if (startsTerm(text) || openBrackets(text) > 0) return this.term(text);
    return text.normalize('NFC').replace(/[\u00a0\u202f]/g, ' ');
  }

  private fraction(text: string, plain: string): Term {
    const value = this.term(plain);
    if (SIGNED_OR_FRACTION.test(plain)) return value;
    const hint = `as a number, write ${brief(value)}; ${asText(text)}`;
    throw textError(`${excerpt(text)} could be arithmetic or text`, undefined, hint);
  }

  private atom(text: string): string {
    const alike = this.atoms.get(folded(text))!;
    if (alike.includes(text)) return text;
    if (alike.length === 1) return alike[0];
    const message = `${excerpt(text)} could be ${listed(alike.map(showAtom), 'or')}`;
    throw textError(message, undefined, 'spell it exactly');
  }

  private term(text: string): Term {
    const { limits } = this.options;
    try {
      return constantOf(parseTerm(new Source('', text), limits), limits);
    } catch (thrown) {
      if (!(thrown instanceof TccpError)) throw thrown;
      const message = `${excerpt(text)} is not a value: ${thrown.diagnostics[0].message}`;
      throw textError(message, undefined, asText(text));
    }
  }
}

function asText(text: string): string {
  return `as text it is the term ${excerpt(JSON.stringify(text))}, with its quotes`;
}

/** Whether the trimmed cell of a token's column tells the token. */
export function tells(text: string, token: string): boolean {
  if (YES.test(text)) return true;
  if (ABSENT.test(text) || NO.test(text)) return false;
  const message = `${token} is a token, and ${excerpt(text)} is neither yes nor no`;
  throw textError(message, undefined, 'write 1, true, yes or x to tell it, or leave it empty');
}
