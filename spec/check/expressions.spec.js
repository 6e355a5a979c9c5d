const fc = require('fast-check');
const { compileTimed } = require('../../lib/fold/timed');
const { Functions } = require('../../lib/functions/functions');
const { DEFAULT_LIMITS } = require('../../lib/source/limits');
const { check, complaints, said, TCC } = require('./helpers');

describe('functions', () => {
  test.each([
    ['fun f(X) = X. Y <- f(1, 2)', 'error [f(1, 2)] the function f takes 1 argument, not 2'],
    ['Y <- max(1, 2, 3)', 'error [max(1, 2, 3)] the function max takes 2 arguments, not 3'],
    [
      'fun length(X) = 0',
      'error [fun length(X) = 0] length is built in, and cannot be redefined | give it another name',
    ],
    [
      'fun rest(X) = 0',
      'error [fun rest(X) = 0] rest is built in, and cannot be redefined | give it another name',
    ],
    [
      'fun f([N + 1]) = N',
      'error [N + 1] a pattern cannot compute, as N + 1 does | write a variable here, and test it with "if" after the body',
    ],
    [
      'fun f(x) = 2 * x',
      'error [x] x is an atom, and only a variable makes sense here | a function sees only its arguments, whose variables have a capital: X',
    ],
    ['Y <- [1|_]', 'error [_] _ never has a value, so it cannot stand in an expression'],
    [
      'fun f(S) = cur(S)',
      'error [cur(S)] cur cannot read a stream inside a function | write cur(…) in the argument of the call, after <-',
    ],
    [
      'fun total(X) = X. Y <- totla(1)',
      'warning [totla(1)] totla is no function, so it is a constructor | did you mean total?',
    ],
  ])('%s', (text, expected) => {
    expect(said(text)).toEqual([expected]);
  });

  test.each([
    ['0 fby X', '"fby"'],
    ['!X', '"!"'],
    ['tick(X)', '"tick"'],
    ['sum([start .. now], X)', 'a fold'],
  ])('know no time: %s', (expression, form) => {
    const expected = `error [${expression}] ${form} needs the passing of time, which a function call does not see | it may stand after <~, or in a property`;
    expect(said(`Y <- ${expression}`)).toEqual([expected]);
    expect(said(`fun f(X) = ${expression}`)).toEqual([expected]);
  });

  test.each([
    'fun f(-1, 1 / 2, "A", _) = 0.',
    'fun f(X) = 1. fun f(X, Y) = 2. Y <- f(1) + f(1, 2).',
    'fun limit = 3. Y <- limit + 1 = 4 and limit = 3.',
    'fun sum([]) = 0. fun count(X) = 1. Y <- sum([]) + count(a).',
    'fun pairs(pair(A, B), C) = A. Y <- pair(1, 2).',
    'Y <- map(1, 2).',
    'fun colour(X) = red. Y <- colour(1) = red.',
  ])('accept %s', (text) => {
    expect(said(text)).toEqual([]);
  });

  test('may be external, with any number of arguments', () => {
    const options = { externalFunctions: new Set(['shout']) };
    expect(said('Y <- shout(1) + shout(1, 2)', options)).toEqual([]);
    expect(said('Y <- shuot(1)', options)).toEqual([expect.stringMatching(/did you mean shout/)]);
  });

  test('in tcc may bear the names of the operations on streams', () => {
    expect(said('fun rest([_|T]) = T. Y <- rest([1]).', TCC)).toEqual([]);
  });
});

describe('timed expressions', () => {
  test.each([
    [
      'fun neg(X) = -X. Y <~ fold(neg, 0, [start .. now], X)',
      'error [neg] neg cannot be the operator of a fold | use + * and or xor min max append, or a function of two arguments',
    ],
    [
      'Y <~ fold(apend, [], [start .. now], X)',
      'error [apend] apend cannot be the operator of a fold | did you mean append?',
    ],
    [
      'Y <~ sum([-0 ref .. now], X)',
      'error [0] a bound counts ticks with a positive integer known at the start, not 0 | the present instant is "now"',
    ],
    [
      'Y <~ sum([-1.5 ref .. now], X)',
      'error [1.5] a bound counts ticks with a positive integer known at the start, not 1.5',
    ],
    [
      'Y <~ sum([-ref ref .. now], X)',
      'error [ref] a bound counts ticks with a positive integer known at the start, not ref',
    ],
    ['Y <~ !(X + 1)', 'error [X + 1] only a variable, a token or ref can tick, not X + 1'],
    [
      'Y <~ count([start .. now], alarm)',
      'error [alarm] alarm is an atom, which is neither true nor false | if it is a token, write tick(alarm)',
    ],
    [
      'Y <~ cur(S) + 1',
      'error [cur(S)] cur cannot read a stream in a timed expression | a variable by itself stands for its current value',
    ],
    ['f(Y) <~ 1', 'error [f(Y)] <~ gives its values to a variable, not to f(Y)'],
    [
      'Y <~ sum([-1 D .. -2 D], X)',
      'warning [[-1 D .. -2 D]] the interval [-1 D .. -2 D] runs backwards | write the earlier bound first',
    ],
  ])('%s', (text, expected) => {
    expect(complaints(text)).toEqual([expected]);
  });

  test.each([
    ...['Y + 1', '!Y', 'Y fby 0', 'sum(]-2 ref .. now], Y)', 'fold(+, Y, [start .. now[, 1)'],
    ...['duration([-Y ref .. now[)', 'let A = Y in 0 fby A + Y'],
  ])('cannot read their own present: %s', (expression) => {
    expect(complaints(`Y <~ ${expression}`)).toEqual([
      'error [Y] Y cannot depend on itself in the same instant | put it on the right of fby, or under an interval that leaves out now',
    ]);
  });

  test.each([
    ...['0 fby Y + 1', 'sum([start .. now[, Y)', 'count([-3 D .. -1 D], !Y)', 'let Y = 1 in Y'],
    ...['sum([start .. now], 0 fby Y)', 'sum([start .. now[, sum([start .. now], Y))'],
    ...['duration([-1 Y .. now])', 'fold(F, 0, [-N Ref .. -(N - 1) key(_)], ref + Ref)'],
    'sum([-1 A .. -2 B], 1)',
  ])('accept %s', (expression) => {
    expect(complaints(`Y <~ ${expression}`)).toEqual([]);
  });
});

describe("the note on a fold's memory", () => {
  test.each([
    ['[-2 A .. -1 B[', '3 cells'],
    [']-60 ref .. now]', '60 cells'],
    ['[start .. now]', '1 cell'],
    ['[start .. -2 A]', '3 cells'],
    ['[-N A .. -2 B]', 'N + 2 cells'],
    ['[-N A .. now]', 'N cells'],
  ])('%s', (interval, size) => {
    expect(said(`Y <~ duration(${interval})`)).toEqual([
      `note [duration(${interval})] this fold keeps at most ${size}`,
    ]);
  });

  test('bounds the memory that a run builds', () => {
    const bracket = fc.constantFrom('[', ']');
    const bound = (clock, named) =>
      fc.constantFrom(named, ...[1, 2, 3].map((n) => `-${n} ${clock}`));
    const interval = fc.tuple(bracket, bound('A', 'start'), bound('B', 'now'), bracket);
    const ticks = fc.array(fc.record({ A: fc.boolean(), B: fc.boolean() }), { minLength: 20 });
    const holds = fc.property(interval, ticks, ([open, from, to, close], rows) => {
      const { goal, remarks } = check(`Y <~ list(${open}${from} .. ${to}${close}, ref)`);
      const most = Number(/\d+/.exec(remarks[0].message));
      const timed = compileTimed(goal.expression, new Functions([], {}, DEFAULT_LIMITS));
      const run = timed.start();
      for (const row of rows) {
        run.step(timed.signals.map(({ name }) => (row[name] ? 1 : undefined)));
        expect(run.memories()[0].cells.length).toBeLessThanOrEqual(most);
      }
    });
    fc.assert(holds, { seed: 1, numRuns: 200 });
  });
});

test.each(['count([start..now], ref)', 'if ref then 1 else 2'])('ref is no condition: %s', (e) => {
  expect(complaints(`Y <~ ${e}`)).toEqual([
    'error [ref] ref is a number, and true or false is needed here | compare it, as in ref > 0, or write true for every instant',
  ]);
});
