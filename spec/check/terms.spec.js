const { said, TCC } = require('./helpers');

describe('an atom where only a variable makes sense', () => {
  test.each([
    ...['x = 1', '1 != x', 'x = on', 'x = [a|_]', 'x = N + 1', 'X > x', 'X = x + 1', 'X = f(-x)'],
    ...['X = abs(x)', 'x in 0..9', 'x in {a, b}', 'X in 0..x', 'all_different([x, y])'],
    'X = cur(x)',
  ])('is an error: %s', (constraint) => {
    expect(said(`tell(${constraint})`)).toEqual([
      'error [x] x is an atom, and only a variable makes sense here | declare it with "var x.", or write X',
    ]);
    expect(said(`var x. tell(${constraint})`)).toEqual([]);
  });

  test.each(['x <- 1', 'x <~ 1', 'push(x, 1)', 'par I in 1..x skip', 'Y <- if x then 1 else 2'])(
    'is an error: %s',
    (agent) => {
      expect(said(agent)).toEqual([expect.stringMatching(/^error \[x\] x is an atom/)]);
    },
  );

  test.each([
    ...['X != red', 'red = X', 'cur(S) = on', '"a" = "b"', 'f(a) = f(b)', 'red in {X, blue}'],
    ...['all_different([red, X])', 'X in {-1, 1 / 2, N + 1, a, "B"}', 'not all_different(L)'],
  ])('is not %s', (constraint) => {
    expect(said(`ask(${constraint}) -> skip`)).toEqual([]);
  });

  test('may be an input that was meant to have values', () => {
    expect(said('input level. ask(level > 3) -> skip')).toEqual([
      'error [level] level is a token, which has no value, and only a variable makes sense here | an input with values has a capital or a domain: Level, or level in 0..9',
    ]);
  });

  test('in a script with no capitals needs an underscore', () => {
    expect(said('tell(水 = 1)')[0]).toMatch(/or write _水$/);
  });
});

test.each([
  [
    'ask(not (X = 1 and go(1))) -> skip',
    'error [go(1)] the token go has no negation: to act on its absence, use now … else | write "now go(1) then … else …"',
  ],
  [
    'tell(all_different(A, B))',
    'error [all_different(A, B)] all_different takes one list | write all_different([X, Y, …])',
  ],
  ['tell(X in {f(1)})', 'error [f(1)] a member of a set is a number or an atom, not f(1)'],
  ['tell(X = cur([1]))', 'error [[1]] cur needs a variable that holds a stream, not [1]'],
  ['push(rest(S), 1)', 'error [rest(S)] push needs a variable that holds a stream, not rest(S)'],
  [
    'par I in 1..cur(S) skip',
    'error [cur(S)] cur cannot read a stream here | pass cur(S) to a procedure, and use its parameter',
  ],
  [
    'Y <~ !key(if A then 1 else 2)',
    'error [if A then 1 else 2] "if" cannot stand in a term | compute it with Y <- …, and write Y here',
  ],
  [
    'Y <~ !key(0 fby A)',
    'error [0 fby A] "fby" cannot stand in a term | compute it with Y <~ …, and write Y here',
  ],
  [
    'fun twice(X) = 2 * X. tell(Y = twice(2) + 1)',
    'warning [twice(2)] the function twice is not called here: in a term it is a constructor | call it with Y <- twice(2), and write Y here',
  ],
  ['ask(f(X) > 0) -> skip', 'warning [f(X)] a number is needed here, and f(X) is never one'],
])('%s', (text, expected) => {
  expect(said(text)).toEqual([expected]);
});

test("a system's predicate has a negation", () => {
  const isSystemPredicate = (name, arity) => name === 'prime' && arity === 1;
  expect(said('tell(not prime(X))', { isSystemPredicate })).toEqual([]);
  expect(said('tell(not prime)', { isSystemPredicate })).toHaveLength(1);
});

test('streams are read in guards, tells, calls, push, assert and <-', () => {
  const text = `p(X) :- skip.
    ask(cur(S) > 0) -> tell(rest(S) = []) || p(values(S)) || push(S, cur(S) + 1) ||
    assert(all_different(values(S))) || Y <- length(values(S)) || tell(Z = rest(1, 2))`;
  expect(said(text)).toEqual([]);
});

test('in tcc the operations on streams are constructors', () => {
  expect(said('X = cur(1) || push(1, 2) || Y <~ values(X)', TCC)).toEqual([]);
  expect(said('now cur(S) > 0 then a', TCC)).toEqual([
    'warning [cur(S)] cur reads a stream only in tccp: here it is a constructor, and never a number | a variable by itself stands for its value in this instant',
  ]);
});

describe('a function in a constraint', () => {
  const PRICE =
    '[price] the function price is not called here: in a term it is an atom | call it with Y <- price, and write Y here';

  test.each([
    ['tell(X = price)', [`warning ${PRICE}`]],
    ['tell(X = price * 2)', [`error ${PRICE}`]],
    ['ask(X > price) -> skip', [`error ${PRICE}`]],
    ['X <- price * 2 || tell(Y = "price") || tell(length(3))', []],
    [
      'ask(even(X)) -> skip',
      [
        'warning [even(X)] the function even is not called here: as a constraint it is a token | call it with Y <- even(X), and write Y = true here',
      ],
    ],
  ])('%s', (agent, expected) => {
    expect(said(`fun price = 2. fun even(N) = N mod 2 = 0. ${agent}`)).toEqual(expected);
  });
});

describe('a stream that a guard compares with a number', () => {
  test.each([
    'push(S, 1) || ask(S > 0) -> skip',
    'p(S) :- S <~ 1 || now 1 = S then skip else skip. p(X)',
    'var S. p :- push(S, 1). p || ask(a and S mod 2 = 0) -> skip',
  ])('gets a warning: %s', (text) => {
    expect(said(text)).toEqual([
      'warning [S] S is a stream, and never a number | write cur(S) for its current value',
    ]);
  });

  test.each([
    'push(S, 1) || ask(cur(S) > 0 and S = [1|_]) -> skip',
    'p(S) :- push(S, 1). p(X) || ask(S > 0) -> skip',
  ])('is not in %s', (text) => {
    expect(said(text)).toEqual([]);
  });

  test('is not in tcc', () => {
    expect(said('S <~ 1 || when S > 0 do a', TCC)).toEqual([]);
  });
});

test('in tcc push is a token, unless it is declared', () => {
  expect(said('push(S, 1)', TCC)).toEqual([
    'warning [push(S, 1)] push extends a stream only in tccp: here it is a token, which nothing asks | write X = t to give a variable its value in this instant',
  ]);
  expect(said('push(S, 1) || when push(S, 1) do a', TCC)).toEqual([]);
  expect(said('push(X, V) :- X = V. push(S, 1)', TCC)).toEqual([]);
});
