import { DEFAULT_LIMITS, limitReached, type Limits } from '../source/limits';
import { fraction, type Num } from './number';

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads `-12`, `0.25` or `1.9E+01` exactly. Any other text gives nothing. */
export function parseNumber(text: string, limits: Limits = DEFAULT_LIMITS): Num | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const found = NUMERAL.exec(text);
  if (!found) return undefined;
  const [, sign, whole, decimals = '', exponent = '0'] = found;
  const shift = Number(exponent) - decimals.length;
  if (
    Math.max(whole.length + Number(exponent), whole.length + decimals.length, -shift) >
    limits.digits
  ) {
    throw limitReached('digits', limits);
  }
  const digits = BigInt(sign + whole + decimals);
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? fraction(digits, scale) : fraction(digits * scale);
}

const GROUPS = new Array<string | undefined>(1000);

/**
 * V8 keeps the text of each number in a cache, which a long trace makes the garbage collector sweep
 * again and again. Groups of three digits stay clear of that.
 */
export function showInteger(n: number): string {
  if (n < 1000 || n > 2 ** 30) return String(n);
  const group = n % 1000;
  return showInteger((n - group) / 1000) + (GROUPS[group] ??= String(group).padStart(3, '0'));
}

/** An integer, a finite decimal where there is one, else a fraction. */
export function showNumber(n: Num): string {
  if (typeof n === 'number') return showInteger(n);
  const { numerator, denominator } = n;
  if (denominator === 1n) return String(numerator);
  // A denominator 2^a * 5^b divides 10^k for every k of at least its length in bits.
  const places = denominator.toString(2).length;
  const scale = 10n ** BigInt(places);
  if (scale % denominator !== 0n) return `${numerator}/${denominator}`;
  const scaled = (numerator < 0n ? -numerator : numerator) * (scale / denominator);
  const digits = String(scaled).padStart(places + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}

/** Gives `n` back, unless it has more digits than the limit allows. */
export function withinLimit(n: Num, limits: Limits): Num {
  if (typeof n === 'number' && limits.digits > 15) return n;
  const parts = typeof n === 'number' ? [BigInt(n)] : [n.numerator, n.denominator];
  // Shifting is cheap, so only a number close to the limit is written out to count its digits.
  const surelyFewer = BigInt(Math.floor(limits.digits * Math.log2(10)));
  for (const part of parts) {
    const size = part < 0n ? -part : part;
    if (size >> surelyFewer === 0n) continue;
    if (size >> (surelyFewer + 1n) !== 0n || String(size).length > limits.digits) {
      throw limitReached('digits', limits);
    }
  }
  return n;
}
