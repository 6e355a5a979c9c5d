/** A number that is no safe integer, in lowest terms with a positive denominator. */
export class Rational {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
}

/** An exact number. Each has one form: a JavaScript number if it is a safe integer. */
export type Num = number | Rational;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function isNumber(value: unknown): value is Num {
  return typeof value === 'number' || value instanceof Rational;
}

export function isInteger(n: Num): boolean {
  return typeof n === 'number' || n.denominator === 1n;
}

export function numeratorOf(n: Num): bigint {
  return typeof n === 'number' ? BigInt(n) : n.numerator;
}

export function denominatorOf(n: Num): bigint {
  return typeof n === 'number' ? 1n : n.denominator;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function fraction(numerator: bigint, denominator = 1n): Num {
  if (denominator === 1n) return reduced(numerator, 1n);
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return reduced(numerator / common, denominator / common);
}

function reduced(numerator: bigint, denominator: bigint): Num {
  const safe = denominator === 1n && -SAFE <= numerator && numerator <= SAFE;
  return safe ? Number(numerator) : new Rational(numerator, denominator);
}

export function add(a: Num, b: Num): Num {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  // Knuth's order of operations: no gcd of two huge numbers unless the denominators share a factor.
  const [p, q] = [denominatorOf(a), denominatorOf(b)];
  const shared = gcd(p, q);
  const sum = numeratorOf(a) * (q / shared) + numeratorOf(b) * (p / shared);
  const common = gcd(sum, shared);
  return reduced(sum / common, (p / shared) * (q / common));
}

export function negate(n: Num): Num {
  return typeof n === 'number' ? 0 - n : new Rational(-n.numerator, n.denominator);
}

export function subtract(a: Num, b: Num): Num {
  return add(a, negate(b));
}

export function multiply(a: Num, b: Num): Num {
  // Adding 0 turns JavaScript's -0 into 0.
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b))
    return a * b + 0;
  const [m, p, n, q] = [numeratorOf(a), denominatorOf(a), numeratorOf(b), denominatorOf(b)];
  if (a === b) return reduced(m * m, p * p);
  const [first, second] = [gcd(m, q), gcd(n, p)];
  return reduced((m / first) * (n / second), (p / second) * (q / first));
}

/** `b` must not be 0. */
export function divide(a: Num, b: Num): Num {
  if (typeof a === 'number' && typeof b === 'number' && a % b === 0) return a / b + 0;
  const [n, q] = [numeratorOf(b), denominatorOf(b)];
  return multiply(a, n < 0n ? reduced(-q, -n) : reduced(q, n));
}

export function floor(n: Num): Num {
  if (typeof n === 'number' || n.denominator === 1n) return n;
  return fraction(n.numerator / n.denominator - (n.numerator < 0n ? 1n : 0n));
}

export function ceiling(n: Num): Num {
  return negate(floor(negate(n)));
}

/** The remainder has the sign of `b`, which must not be 0. */
export function modulo(a: Num, b: Num): Num {
  if (typeof a !== 'number' || typeof b !== 'number') {
    return subtract(a, multiply(b, floor(divide(a, b))));
  }
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder + 0;
}

/** The floor of the quotient. `b` must not be 0. */
export function quotient(a: Num, b: Num): Num {
  return divide(subtract(a, modulo(a, b)), b);
}

/** -1, 0 or 1, as `a` is below, at or above `b`. */
export function compare(a: Num, b: Num): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  const [left, right] = [numeratorOf(a) * denominatorOf(b), numeratorOf(b) * denominatorOf(a)];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function sameRational(a: unknown, b: unknown): boolean {
  return (
    a instanceof Rational &&
    b instanceof Rational &&
    a.numerator === b.numerator &&
    a.denominator === b.denominator
  );
}

export function absolute(n: Num): Num {
  return compare(n, 0) < 0 ? negate(n) : n;
}

export function minimum(a: Num, b: Num): Num {
  return compare(a, b) <= 0 ? a : b;
}

export function maximum(a: Num, b: Num): Num {
  return compare(a, b) >= 0 ? a : b;
}
