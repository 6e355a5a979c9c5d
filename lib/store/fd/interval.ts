// Interval arithmetic: the least and the greatest that a term can be, given the domains.
import {
  add,
  compare,
  divide,
  floor,
  isInteger,
  isNumber,
  maximum,
  minimum,
  multiply,
  negate,
  subtract,
  type Num,
} from '../../terms/number';
import { deref, isOperation, type Struct, type Term } from '../../terms/term';
import { identical } from '../../terms/walk';
import type { Range } from './domain';
import type { Domains } from './domains';

interface Interval {
  readonly low: Num;
  readonly high: Num;
  /** The term is always an integer. */
  readonly integral: boolean;
}

/** Nothing if the term has a variable with no domain, or may have no value. */
export function intervalOf(whole: Term, domains: Domains): Interval | undefined {
  // A long sum leans to the left, so that side is a loop.
  const spine: Struct[] = [];
  let term = deref(whole);
  for (; isOperation(term); term = deref(term.args[0])) spine.push(term);
  let left = leafInterval(term, domains);
  while (left && spine.length > 0) {
    const operation = spine.pop()!;
    const right = operation.args.length > 1 ? intervalOf(operation.args[1], domains) : left;
    const range = right && rangeOf(operation, left, right);
    if (!range) return undefined;
    const integral =
      operation.name === 'div' || (operation.name !== '/' && left.integral && right.integral);
    left = { low: range[0], high: range[1], integral };
  }
  return left;
}

function leafInterval(term: Term, domains: Domains): Interval | undefined {
  if (isNumber(term)) return { low: term, high: term, integral: isInteger(term) };
  const domain = domains.of(term);
  const hull = domain?.hull;
  return hull && { low: hull[0], high: hull[1], integral: domain.isIntegral };
}

function rangeOf({ name, args }: Struct, a: Interval, b: Interval): Range | undefined {
  switch (name) {
    case '+':
      return [add(a.low, b.low), add(a.high, b.high)];
    case '-':
      return [subtract(a.low, b.high), subtract(a.high, b.low)];
    case '*': {
      const [low, high] = corners(multiply, a, b);
      return [identical(args[0], args[1]) ? maximum(low, 0) : low, high];
    }
    case 'min':
      return [minimum(a.low, b.low), minimum(a.high, b.high)];
    case 'max':
      return [maximum(a.low, b.low), maximum(a.high, b.high)];
    case 'abs':
      return [maximum(0, maximum(a.low, negate(a.high))), maximum(a.high, negate(a.low))];
    default:
      return compare(b.low, 0) * compare(b.high, 0) > 0 ? divisionRange(name, a, b) : undefined;
  }
}

/** The divisor has one sign. */
function divisionRange(name: string, a: Interval, b: Interval): Range {
  const exact = corners(divide, a, b);
  if (name === '/') return exact;
  const [low, high] = exact.map(floor);
  if (name === 'div') return [low, high];
  if (compare(low, high) === 0) return corners((x, y) => subtract(x, multiply(low, y)), a, b);
  const step = a.integral && b.integral ? 1 : 0;
  return compare(b.low, 0) > 0 ? [0, subtract(b.high, step)] : [add(b.low, step), 0];
}

function corners(operate: (x: Num, y: Num) => Num, a: Interval, b: Interval): Range {
  const values = [a.low, a.high].flatMap((x) => [operate(x, b.low), operate(x, b.high)]);
  return [values.reduce(minimum), values.reduce(maximum)];
}
