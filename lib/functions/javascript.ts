// How values cross between programs and JavaScript. Both ways loop, as a term may be very deep.
import { runError, type TccpError } from '../source/diagnostic';
import { DEFAULT_LIMITS, type Limits } from '../source/limits';
import { isNil, listOf, unlist } from '../terms/list';
import { fraction, Rational, sameRational } from '../terms/number';
import { parseNumber, showNumber, withinLimit } from '../terms/numeral';
import { showAtom } from '../terms/show';
import { CONS, deref, Struct, Var, type Term } from '../terms/term';
import { truth } from './primitives';

/** A number that neither a JavaScript number nor a bigint can give back exactly, such as 1/3. */
class Fraction extends Rational {
  /** JavaScript's arithmetic sees an approximation. */
  override valueOf(): number {
    const excess = BigInt(Math.max(0, this.denominator.toString(16).length * 4 - 512));
    return Number(this.numerator >> excess) / Number(this.denominator >> excess);
  }

  override toString(): string {
    return showNumber(this);
  }
}

/** A list becomes an array, a compound term `{ name, args }`, and an unknown part `null`. */
export function toJavaScript(term: Term): unknown {
  const made = new Map<Struct, unknown>();
  const unfilled: [parts: readonly Term[], array: unknown[]][] = [];
  const convert = (part: Term): unknown => {
    const found = deref(part);
    if (found instanceof Var) return null;
    if (found instanceof Rational) return numberOf(found);
    if (found === 'true' || found === 'false') return found === 'true';
    if (!(found instanceof Struct)) return found;
    if (!made.has(found)) {
      const array: unknown[] = [];
      const { items, tail } = unlist(found);
      if (isNil(tail)) unfilled.push([items, array]);
      else unfilled.push([items.length > 0 ? [...items, tail] : found.args, array]);
      made.set(found, isNil(tail) ? array : { name: found.name, args: array });
    }
    return made.get(found);
  };
  const result = convert(term);
  for (const [parts, array] of unfilled) for (const part of parts) array.push(convert(part));
  return result;
}

function numberOf(n: Rational): bigint | number | Fraction {
  if (n.denominator === 1n) return n.numerator;
  const decimal = Number(showNumber(n));
  const comesBack = sameRational(parseNumber(String(decimal)), n);
  return comesBack ? decimal : new Fraction(n.numerator, n.denominator);
}

/** An array or a compound term, and the terms of its parts so far. */
interface Open {
  readonly value: unknown;
  readonly name?: string;
  readonly parts: readonly unknown[];
  readonly terms: Term[];
}

/** A float is read as the decimal that JavaScript prints for it. Errors are of the kind `run`. */
export function fromJavaScript(value: unknown, limits: Limits = DEFAULT_LIMITS): Term {
  const simple = simpleTerm(value, limits);
  if (simple !== undefined) return simple;
  const made = new Map<unknown, Term | undefined>([[value, undefined]]);
  for (const open = [opened(value)]; open.length > 0;) {
    const top = open[open.length - 1];
    if (top.terms.length === top.parts.length) {
      made.set(top.value, closed(open.pop()!));
      continue;
    }
    const part = top.parts[top.terms.length];
    const term = made.get(part) ?? simpleTerm(part, limits);
    if (term !== undefined) top.terms.push(term);
    else if (made.has(part)) throw refusal('a value that contains itself');
    else {
      made.set(part, undefined);
      open.push(opened(part));
    }
  }
  return made.get(value)!;
}

function simpleTerm(value: unknown, limits: Limits): Term | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return truth(value);
  if (typeof value === 'bigint') return withinLimit(fraction(value), limits);
  if (Number.isSafeInteger(value)) return withinLimit((value as number) + 0, limits);
  if (Number.isFinite(value)) return parseNumber(String(value), limits);
  if (typeof value === 'function') throw refusal('a function');
  if (typeof value !== 'object' || value === null) throw refusal(String(value));
  if (!('numerator' in value && 'denominator' in value)) return undefined;
  const [above, below] = [value.numerator, value.denominator].map(integerOf);
  if (below === 0n) throw refusal('a fraction with the denominator 0');
  return withinLimit(fraction(above, below), limits);
}

function integerOf(value: unknown): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value as number);
  throw refusal('a fraction of anything but integers');
}

function opened(value: unknown): Open {
  if (Array.isArray(value)) return { value, parts: value, terms: [] };
  const { name, args, then } = value as Record<string, unknown>;
  if (typeof then === 'function') throw refusal('a promise');
  if (typeof name !== 'string' || !Array.isArray(args)) {
    throw refusal('an object other than { name, args } or { numerator, denominator }');
  }
  if (name === CONS ? args.length < 2 : showAtom(name) !== name) {
    throw refusal(`a compound term named ${JSON.stringify(name)}`);
  }
  return { value, name, parts: args, terms: [] };
}

function closed({ name, terms }: Open): Term {
  if (name === undefined) return listOf(terms);
  if (name === CONS) return listOf(terms.slice(0, -1), terms.at(-1));
  return terms.length > 0 ? Struct.of(name, terms) : name;
}

function refusal(what: string): TccpError {
  return runError(`${what} cannot become a value of the program`);
}
