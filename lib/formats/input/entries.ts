// From a name and what is written for it to an entry of a row, alike in every format.
import type { Entry } from '../../machines/row';
import { placed, textError, warning } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { isNumber } from '../../terms/number';
import { brief } from '../../terms/show';
import type { Term } from '../../terms/term';
import { unknownIn } from '../../terms/walk';
import { Cells, tells } from './cell';
import type { Family, Target } from './names';
import type { DecimalMark } from './numerals';
import type { RowOptions } from './options';
import { excerpt } from './spelling';

/** A number with a unit or a currency, or what other tools write for a missing one. */
const NEARLY_NUMBER = /^(?:[+-]?\p{Sc}\s?[+-]?\d|[+-]?\d[\d.,]*\s?[^\d]{1,8}$|NaN$)/u;
/** Punctuation and single quotes around a word: `open.`, `'open'`. */
const STRAY_MARKS = /^\p{P}{1,2}|\p{P}{1,2}$/gu;

export class Entries {
  readonly cells: Cells;
  private readonly hadNumbers = new Set<string>();
  private readonly hadText = new Set<string>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly options: RowOptions,
    decimalMark: DecimalMark = '.',
  ) {
    this.cells = new Cells(options, decimalMark);
  }

  /** The entry that a trimmed cell makes, if any. */
  ofCell(target: Target, text: string, span?: Span): Entry | undefined {
    try {
      if (target.kind === 'token') {
        return tells(text, target.name) ? { kind: 'token', token: target.token, span } : undefined;
      }
      const value = this.cells.value(text);
      if (value === undefined) return undefined;
      const entry = this.ofValue(target, value, span);
      if (!text.startsWith('"')) this.watch(target.name, value, span);
      return entry;
    } catch (thrown) {
      throw placed(thrown, span);
    }
  }

  /** The entries for the tokens that a trimmed cell lists. */
  ofFamily(family: Family, text: string, span?: Span): Entry[] {
    try {
      return this.cells.tokens(text, family).map((token) => ({ kind: 'token', token, span }));
    } catch (thrown) {
      throw placed(thrown, span);
    }
  }

  ofValue({ name, input }: Target, value: Term, span?: Span): Entry {
    if (unknownIn(value)) {
      if (this.options.program.assignments) {
        const hint = 'give it a value, or leave it out for no tick';
        throw textError(`the input ${name} cannot be left to the program with _`, span, hint);
      }
    } else if (input?.domain && !input.domain.has(value)) {
      throw textError(
        `${excerpt(brief(value))} is outside the domain of ${name}, ${input.domain.text}`,
        span,
      );
    }
    return { kind: 'value', name, value, span };
  }

  /** Any free text is an atom by the rules, but some is more often a slip. One warning a name. */
  private watch(name: string, value: Term, span?: Span): void {
    if (this.warned.has(name)) return;
    const doubt = this.doubtAbout(name, value);
    if (!doubt) return;
    this.warned.add(name);
    this.options.warn?.(warning(doubt, span));
  }

  private doubtAbout(name: string, value: Term): string | undefined {
    const { atoms } = this.options.program.vocabulary;
    if (isNumber(value)) {
      this.hadNumbers.add(name);
      return this.hadText.has(name) ? `${name} is a number here, but was text above` : undefined;
    }
    if (typeof value !== 'string' || atoms.has(value)) return undefined;
    this.hadText.add(name);
    if (this.hadNumbers.has(name) || NEARLY_NUMBER.test(value)) {
      return `${excerpt(brief(value))} is read as an atom, not as a number`;
    }
    const bare = value.replace(STRAY_MARKS, '');
    if (bare === value || !atoms.has(bare)) return undefined;
    return `${excerpt(brief(value))} is read as another atom than ${brief(bare)}`;
  }
}
