const fc = require('fast-check');
const numbers = require('../../lib/terms/number');
const { parseNumber, showNumber, withinLimit } = require('../../lib/terms/numeral');
const { limitsWith } = require('../../lib/source/limits');

const { add, compare, divide, fraction, modulo, multiply, quotient, subtract } = numbers;

const integer = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt());
const ratio = fc.tuple(integer, fc.oneof(fc.constant(1n), fc.bigInt(1n, 2n ** 60n)));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 500 });

describe('exact numbers', () => {
  test('follow the school rules for fractions', () => {
    holds(ratio, ratio, ([a, b], [c, d]) => {
      const [x, y] = [fraction(a, b), fraction(c, d)];
      expect(add(x, y)).toEqual(fraction(a * d + c * b, b * d));
      expect(subtract(x, y)).toEqual(fraction(a * d - c * b, b * d));
      expect(multiply(x, y)).toEqual(fraction(a * c, b * d));
      if (c !== 0n) expect(divide(x, y)).toEqual(fraction(a * d, b * c));
      expect(compare(x, y)).toBe(Math.sign(Number(a * d - c * b)));
    });
  });

  test.each([
    [7, 2, 3, 1],
    [-7, 2, -4, 1],
    [7, -2, -4, -1],
    [-6, 3, -2, 0],
  ])('%i div and mod %i round down', (a, b, whole, rest) => {
    expect([quotient(a, b), modulo(a, b)]).toEqual([whole, rest]);
  });

  test.each([
    ['1.50', '1.5'],
    ['1.0', '1'],
    ['1.9E+01', '19'],
    ['-1e-9', '-0.000000001'],
    ['18446744073709551617', '18446744073709551617'],
  ])('%s is shown as %s', (text, shown) => {
    expect(showNumber(parseNumber(text))).toBe(shown);
  });

  test('a number with no finite decimal is shown as a fraction', () => {
    expect(showNumber(divide(-2, 6))).toBe('-1/3');
  });

  test('too many digits are refused', () => {
    const limits = limitsWith({ digits: 20 });
    expect(showNumber(withinLimit(fraction(10n ** 20n - 1n), limits))).toHaveLength(20);
    expect(() => withinLimit(fraction(10n ** 20n), limits)).toThrow('--max-digits');
    expect(() => parseNumber('1e999999999')).toThrow('--max-digits');
  });
});
