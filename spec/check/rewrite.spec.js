const { load } = require('../../lib');
const { checkRewriteProgram } = require('../../lib/check/rewrite.ts');
const { headline } = require('../../lib/source/diagnostic.ts');
const { Source } = require('../../lib/source/source.ts');
const { parseRewriteProgram } = require('../../lib/syntax/parse.ts');

const check = (text) => checkRewriteProgram(parseRewriteProgram(new Source('p', text)));

function errors(text) {
  try {
    check(text);
    return [];
  } catch (thrown) {
    return thrown.diagnostics.map(headline).map((line) => line.replace(/^p:1:(\d+): error:/, '$1'));
  }
}

const ARRAY = 'signal s(P) for P in {a, b}. s(P) -> P.';

describe('causality', () => {
  const loop = (names) => `causality loop: ${names.split(' ').join(' needs ')} in the same instant`;

  test.each([
    ['x -> x + 1.', 'x x'],
    ['x -> true when y. y -> true when x.', 'x y x'],
    ['x -> sum([start .. now], x).', 'x x'],
    ['x -> x fby 1.', 'x x'],
    ['signal x. x -> 1 when !x.', 'x x'],
    ['x -> f(1). f(N) -> N + x.', 'x f x'],
    ['x -> twice(f, 1). f(N) -> N + x. fun twice(F, N) = F(F(N)).', 'x f x'],
    ['f(N) -> N when f(1) > 0.', 'f f'],
    ['f(N) -> N + sum([start .. now], f(1)).', 'f f'],
    ['x(I) -> x(3 - I) for I in 1..2.', 'x(1) x(2) x(1)'],
  ])('%s is a loop', (text, names) => {
    expect(errors(text)).toEqual([expect.stringContaining(loop(names))]);
  });

  test.each([
    'x -> 0 fby x + 1.',
    'x -> sum([-2 ref .. now[, x).',
    'signal x. x -> 1 when duration([-1 x .. now]) > 3.',
    'input go. signal y. x -> if !y then 1 else 0. y -> x when !go.',
    'even(N) -> N = ref or odd(N - 1). odd(N) -> N != ref and even(N - 1).',
    'x(I) -> if I = 1 then ref else x(I - 1) + 1 for I in 1..4.',
  ])('%s is none', (text) => expect(errors(text)).toEqual([]));

  test('operators come after what they read', () => {
    const { strata } = check('a -> b + c. b -> c. c -> ref.');
    const values = strata.filter(({ part }) => part === 'value');
    expect(values.map(({ name }) => name)).toEqual(['c', 'b', 'a']);
  });
});

test.each([
  [
    'input level. x -> levle + 1.',
    '19 levle is neither an input nor an operator, so it is an atom',
  ],
  ['x -> not foo.', '10 foo is neither an input nor an operator, so it is an atom'],
  ['x -> Y.', '6 Y is in no pattern or range of this rule, and no let binds it'],
  ['input x. x -> 1.', '10 x is an input, so the environment defines it'],
  ['ref -> 1.', '1 ref is built in, and cannot be defined'],
  ['var X.', '1 a rewrite system has no global variables'],
  ['signal s.', '8 no rule defines the signal s'],
  ['f(X) -> 1. f -> 2.', '12 f has 0 arguments here, but 1 elsewhere'],
  ['f(X) -> 1. x -> f + 1.', '17 f needs 1 argument here'],
  ['x -> 1. y -> !x.', '15 x is not a signal, so it has no ticks'],
  ['y -> duration([-1 day .. now]).', '19 day is not a signal, so it has no ticks'],
  ['signal f. f(X) -> X. y -> !f(1).', '28 f is not an array, so it ticks as a whole'],
  [`y -> !s. ${ARRAY}`, '7 s needs 1 argument here'],
  [`y -> s(c). ${ARRAY}`, '6 s(c) is outside the range of s'],
  [`s(c) -> 1. ${ARRAY}`, '1 s(c) is outside the range of s'],
  ['f(X) -> sum([start .. now], X).', '29 X stands under a fold, so it needs a finite range'],
  ['f(X) -> let Y = X in 0 fby Y.', '17 X stands under a fold, so it needs a finite range'],
  ['f(X) -> 1 when X > 0.', '16 X stands in a tail, so it needs a finite range'],
  ['f(X) -> 1 for X in 1..2, X in {a}.', '26 X has two ranges'],
  ['f(X) -> 1 for X in 2..1.', '20 the domain 2..1 is empty'],
  [
    'f(X) -> 1 for X in 1..1000000.',
    '1 the ranges of this program spell out to more than 100,000 rules',
  ],
  [
    'f(A, B) -> A + B + ref. x -> fold(f, 0, [start .. now], 1).',
    '35 f depends on time, so it cannot be the operator of a fold',
  ],
  ['output y. x -> 1.', '8 the output y is neither an input nor an operator'],
  ['output f. f(X) -> 1.', '8 f is a function, so a trace cannot show it'],
])('%s', (text, message) => expect(errors(text)).toEqual([message]));

test('all errors come at once, and once for all the values of a range', () => {
  const text = 'x(I) -> x(I) + oops for I in 1..9. y -> Z. property p: always w > 0.';
  expect(errors(text).map((line) => parseInt(line))).toEqual([9, 16, 41, 63]);
});

test('a trace shows constants and arrays of signals, unless output says otherwise', () => {
  const text = `input i. x -> i. f(N) -> N. t(P) -> i for P in 1..2. fun k = 1. ${ARRAY}`;
  expect(check(text).outputs).toEqual(['x', 's(a)', 's(b)']);
  expect(check(`${text} output t, i.`).outputs).toEqual(['t(1)', 't(2)', 'i']);
});

test('a rule that never refers to time is a plain function', () => {
  const { functions } = check('m -> 7. f(A) -> A mod m. g(A) -> A + ref. h(A) -> g(f(A)).');
  expect(functions.map(({ name }) => name)).toEqual(['m', 'f']);
});

test.each(['', '% x -> 1.\n'])('a file with nothing in it is refused: %j', (text) => {
  expect(() => load(text, { name: 'p.ttrs' })).toThrow(
    'p.ttrs:1:1: error: this rewrite system has no rules',
  );
});
