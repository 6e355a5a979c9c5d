// The operators and built-in functions, on fully known terms.
import { runError, placed, type TccpError } from '../source/diagnostic';
import type { Span } from '../source/source';
import type { Relation } from '../syntax/expression';
import { isCons, isNil, listOf, unlist } from '../terms/list';
import { compare, isNumber, type Num } from '../terms/number';
import { withinLimit } from '../terms/numeral';
import { divides, isOperator, OPERATORS, type Operator } from '../terms/operation';
import { brief } from '../terms/show';
import { Struct, type Term } from '../terms/term';
import { identical } from '../terms/walk';
import type { Calls } from './calls';

/** One of a single argument is given it twice. */
export type Primitive = (a: Term, b: Term) => Term;

/** Building a term costs steps in proportion to its memory, so the limit comes before the heap's. */
export function costOfStruct(arity: number): number {
  return 4 + arity;
}

export function truth(holds: boolean): Term {
  return holds ? 'true' : 'false';
}

export function isTrue(value: Term, needer: string, span: Span): boolean {
  if (value === 'true') return true;
  if (value === 'false') return false;
  throw needs(needer, 'true or false', value, span);
}

export function numberFor(value: Term, needer: string, span: Span): Num {
  if (isNumber(value)) return value;
  throw needs(needer, 'a number', value, span);
}

export function itemsFor(value: Term, needer: string, span: Span): Term[] {
  const { items, tail } = unlist(value);
  if (isNil(tail)) return items;
  throw needs(needer, 'a list', value, span);
}

function needs(needer: string, wanted: string, found: Term, span: Span): TccpError {
  return runError(`${needer} needs ${wanted}, but got ${brief(found)}`, span);
}

/** The built-in of this name and number of arguments, which reports its errors at `span`. */
export function primitive(
  name: string,
  arity: number,
  calls: Calls,
  span: Span,
): Primitive | undefined {
  if (isOperator(name, arity)) return arithmetic(name, calls, span);
  switch (`${name}/${arity}`) {
    case 'not/1':
      return (a) => truth(!isTrue(a, name, span));
    case 'and/2':
      return (a, b) => (isTrue(b, name, span) === isTrue(a, name, span) ? a : 'false');
    case 'or/2':
      return (a, b) => (isTrue(b, name, span) === isTrue(a, name, span) ? a : 'true');
    case 'xor/2':
      return (a, b) => truth(isTrue(a, name, span) !== isTrue(b, name, span));
    case 'length/1':
      return (list) => {
        const { length } = itemsFor(list, name, span);
        calls.spend(length, span);
        return length;
      };
    case 'append/2':
      return (front, back) => {
        const items = itemsFor(front, name, span);
        if (!isCons(back) && !isNil(back)) throw needs(name, 'a list', back, span);
        calls.spend(items.length * costOfStruct(2), span);
        return listOf(items, back);
      };
    default:
      return undefined;
  }
}

function arithmetic(operator: Operator, calls: Calls, span: Span): Primitive {
  const apply = OPERATORS[operator];
  const isDivision = divides(operator);
  const allowsSafeIntegers = calls.limits.digits > 15;
  return (a, b) => {
    const left = numberFor(a, operator, span);
    const right = numberFor(b, operator, span);
    if (isDivision && right === 0) {
      throw runError(`division by zero in ${brief(left)} ${operator} 0`, span);
    }
    const result = apply(left, right);
    if (typeof result === 'number' && allowsSafeIntegers) return result;
    calls.spend(costOfNumber(result), span);
    try {
      return withinLimit(result, calls.limits);
    } catch (thrown) {
      throw placed(thrown, span);
    }
  };
}

/** 2^4096, 2^8192, …: comparing with them tells a number's size without reading its digits. */
const MAGNITUDES: [above: bigint, below: bigint][] = [];

/** A huge number costs about a step for every 4,096 bits. */
function costOfNumber(n: Num): number {
  if (typeof n === 'number') return 0;
  for (let i = 0; ; i++) {
    if (i === MAGNITUDES.length) {
      const magnitude = 1n << (4096n << BigInt(i));
      MAGNITUDES.push([magnitude, -magnitude]);
    }
    const [above, below] = MAGNITUDES[i];
    if (below < n.numerator && n.numerator < above && n.denominator < above) return 2 ** i;
  }
}

export function equal(a: Term, b: Term): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && identical(a, b));
}

export function relation(name: Relation, span: Span): (a: Term, b: Term) => boolean {
  const order = (a: Term, b: Term): number =>
    compare(numberFor(a, name, span), numberFor(b, name, span));
  switch (name) {
    case '=':
      return equal;
    case '!=':
      return (a, b) => !equal(a, b);
    case '<':
      return (a, b) => order(a, b) < 0;
    case '<=':
      return (a, b) => order(a, b) <= 0;
    case '>':
      return (a, b) => order(a, b) > 0;
    case '>=':
      return (a, b) => order(a, b) >= 0;
  }
}

/** A call as a message shows it. */
export function showCall(name: string, args: readonly Term[]): string {
  return brief(Struct.of(name, args));
}
