const fc = require('fast-check');
const { fromJavaScript, toJavaScript } = require('../../lib/functions/javascript.ts');
const { listOf, NIL } = require('../../lib/terms/list.ts');
const { fraction } = require('../../lib/terms/number.ts');
const { show } = require('../../lib/terms/show.ts');
const { Struct, Var } = require('../../lib/terms/term.ts');
const { identical } = require('../../lib/terms/walk.ts');

test.each([
  ['on', 'on'],
  ['true', true],
  [-3, -3],
  [fraction(1n, 10n), 0.1],
  [fraction(2n ** 70n), 2n ** 70n],
  [fraction(1n, 3n), { numerator: 1n, denominator: 3n }],
  [listOf([1, NIL]), [1, []]],
  [Struct.of('pair', ['a', 'false']), { name: 'pair', args: ['a', false] }],
  [listOf([1, 2], 'end'), { name: '[|]', args: [1, 2, 'end'] }],
])('value %# crosses both ways', (term, value) => {
  expect(toJavaScript(term)).toEqual(value);
  expect(fromJavaScript(value)).toEqual(term);
});

test('an unknown part is null', () => {
  expect(toJavaScript(listOf([new Var()]))).toEqual([null]);
});

test('a fraction takes part in arithmetic', () => {
  expect(toJavaScript(fraction(1n, 3n)) * 3).toBe(1);
});

test.each([
  [0.1 + 0.2, '0.30000000000000004'],
  [1e-9, '0.000000001'],
  [1e21, '1000000000000000000000'],
  [{ numerator: 4, denominator: -6 }, '-2/3'],
])('%p is the number %s', (value, text) => expect(show(fromJavaScript(value))).toBe(text));

test('there is one zero', () => expect(fromJavaScript(-0)).toBe(0));

test('every term comes back as it went', () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.tuple(fc.bigInt(), fc.bigInt(1n, 1000n)).map(([n, d]) => fraction(n, d)),
      fc.tuple(fc.bigInt(-999n, 999n), fc.bigInt(1n, 20n)).map(([n, d]) => fraction(n, d)),
      fc.array(tie('term')).map((items) => listOf(items)),
      fc.array(tie('term'), { minLength: 1 }).map((args) => Struct.of('f', args)),
    ),
  }));
  const comesBack = (t) => identical(fromJavaScript(toJavaScript(t)), t);
  fc.assert(fc.property(term, comesBack), { seed: 1 });
});

test('a deep term with shared parts crosses', () => {
  let term = 'leaf';
  for (let i = 0; i < 50_000; i++) term = Struct.of('node', [term, term]);
  expect(identical(fromJavaScript(toJavaScript(term)), term)).toBe(true);
});

const cycle = [1];
cycle.push([cycle]);

test.each([
  [null, 'null'],
  [Infinity, 'Infinity'],
  [() => 1, 'a function'],
  [cycle, 'a value that contains itself'],
  [{ x: 1 }, 'an object other than'],
  [{ name: '+', args: [1, 2] }, 'a compound term named "+"'],
  [{ numerator: 1, denominator: 0 }, 'the denominator 0'],
  [{ numerator: 1.5, denominator: 2 }, 'anything but integers'],
])('value %# is refused', (value, reason) => expect(() => fromJavaScript(value)).toThrow(reason));
