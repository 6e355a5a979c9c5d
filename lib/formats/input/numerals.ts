// Numbers as spreadsheets write them around the world.
import { textError } from '../../source/diagnostic';
import type { Limits } from '../../source/limits';
import type { Num } from '../../terms/number';
import { parseNumber } from '../../terms/numeral';

export type DecimalMark = '.' | ',';

/** `1,234` and `1.234`: a fraction in one country, and above a thousand in the next. */
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const DECIMAL = /^[+-]?\d*([.,])\d+(?:e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’\u00a0\u2009\u202f])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;

/** Reads the numbers of one file, whose first clear decimal mark settles the doubtful ones. */
export class Numerals {
  private seen?: DecimalMark;

  /** `usual` is the decimal mark to expect until the file shows its own. */
  constructor(
    private readonly limits: Limits,
    private readonly usual: DecimalMark,
  ) {}

  read(text: string): Num | undefined {
    const doubtful = DOUBTFUL.exec(text);
    if (doubtful && doubtful[1] !== (this.seen ?? this.usual)) {
      const [whole, part] = text.split(doubtful[1]);
      const message = `${text} is ambiguous: its mark may separate thousands or decimals`;
      const decimal = text.endsWith('0') ? text.replace(/[.,]?0+$/, '') : `${text}0`;
      throw textError(message, undefined, `write ${whole}${part} or ${decimal}`);
    }
    const decimal = DECIMAL.exec(text);
    if (!decimal) return parseNumber(text, this.limits) ?? this.grouped(text);
    if (!doubtful) this.seen ??= decimal[1] as DecimalMark;
    return parseNumber(text.replace(',', '.'), this.limits);
  }

  private grouped(text: string): Num | undefined {
    const [, whole, separator, mark, decimals = ''] = GROUPED.exec(text) ?? [];
    if (whole === undefined || separator === mark) return undefined;
    // With no decimals, `10 200` may be two numbers, and `10.200.100.200` an address.
    const unclear = separator === ' ' || separator === (this.seen ?? this.usual);
    if (unclear && !mark) return undefined;
    return parseNumber(`${whole.replaceAll(separator, '')}.${decimals}`, this.limits);
  }
}

/** A text with the digits and signs that word processors and Asian keyboards give made plain. */
export function plainDigits(text: string): string {
  return text.replace(/[−–]/g, '-').replace(/[\uff08-\uff19]/g, (wide) => wide.normalize('NFKC'));
}
