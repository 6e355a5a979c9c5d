const { show } = require('../../lib/terms/show.ts');
const { failure, load } = require('./helpers.js');

function evaluate(expression, rules = '', options) {
  const { goal, functions } = load(`Y <- ${expression}.\n${rules}`, options);
  return show(functions.compile(goal.expression, [])([]));
}

const ID = 'fun id(X) = X.';

describe('expressions', () => {
  test.each([
    ['0.1 + 0.2 = 0.3', 'true'],
    ['[-7 div 2, -7 mod 2, 1 / 3 + 1 / 6]', '[-4, 1, 0.5]'],
    ['[abs(-2), min(1, 2), max(1, 2)]', '[2, 1, 2]'],
    ['[1 < 1, 1 <= 1, 2 > 1, 1 >= 2, 1 != 1]', '[false, true, true, false, false]'],
    ['f([1, 1 / 3]) = f([1, 2 / 6])', 'true'],
    ['[true and false, false or true, true xor true, not false]', '[false, true, false, true]'],
    ['let X = 2 in let X = X * X in X + 1', '5'],
    ['length(append([a], [b, c]))', '3'],
    ['[1, 2|[3]]', '[1, 2, 3]'],
    ['constructor(valueOf, toString(1 + 1))', 'constructor(valueOf, toString(2))'],
  ])('%s is %s', (expression, value) => expect(evaluate(expression)).toBe(value));

  test.each([
    ['if 1 < 2 then a else 1 / (1 - 1)', 'a'],
    ['if id(false) then id(1 / id(0)) else id(b)', 'b'],
    ['id(false) and id(1 / id(0)) > 0', 'false'],
    ['id(true) or id(1 / id(0)) > 0', 'true'],
    [
      'f(id(1) + id(2), let Z = id(3) in [Z, id(Z)], if id(true) then id(4) else 5)',
      'f(3, [3, 3], 4)',
    ],
  ])('%s evaluates only what it needs', (expression, value) => {
    expect(evaluate(expression, ID)).toBe(value);
  });

  test('free variables are parameters', () => {
    const { goal, functions } = load('Y <- A - B.');
    const difference = functions.compile(goal.expression, ['B', 'A']);
    expect([difference([1, 10]), difference([5, 2])]).toEqual([9, -3]);
  });

  test.each([
    ['1 + id(a)', '1:6: error: + needs a number, but got a'],
    ['7 mod id(0)', '1:6: error: division by zero in 7 mod 0'],
    ['id([]) < 1', '1:6: error: < needs a number, but got []'],
    ['if id(1) then a else b', '1:9: error: if needs true or false, but got 1'],
    ['true and id(5)', '1:15: error: and needs true or false, but got 5'],
    ['length([a|id(b)])', '1:6: error: length needs a list, but got [a|b]'],
    ['append([], id(b))', '1:6: error: append needs a list, but got b'],
    ['let F = 3 in F(1)', '1:19: error: 3 is called, but it is not the name of a function'],
    ['let F = id in F(1, 2)', '1:20: error: id takes 1 argument, but got 2'],
  ])('%s fails', (expression, message) => {
    const thrown = failure(() => evaluate(expression, ID));
    expect([thrown.kind, thrown.message]).toEqual(['run', `p.tcc:${message}`]);
  });
});

describe('rules', () => {
  const KIND = `
    fun kind(-1) = minus_one.
    fun kind(0.5) = half.
    fun kind([]) = empty.
    fun kind([_]) = single.
    fun kind([X, X|_]) = twins.
    fun kind(pair(X, Y)) = ordered if smaller(X, Y).
    fun kind(_) = other.
    fun smaller(X, Y) = X < Y.`;

  test.each([
    ['-1', 'minus_one'],
    ['1 / 2', 'half'],
    ['[]', 'empty'],
    ['[[]]', 'single'],
    ['[f(1), f(1), c]', 'twins'],
    ['[f(1), f(2)]', 'other'],
    ['pair(1, 2)', 'ordered'],
    ['pair(2, 1)', 'other'],
    ['pair(1, 2, 3)', 'other'],
  ])('the first that fits %s gives %s', (argument, value) => {
    expect(evaluate(`kind(${argument})`, KIND)).toBe(value);
  });

  test('a name is a value, be it of a function, a built-in or a constructor', () => {
    const rules = 'fun twice(F, X) = F(F(X)). fun double(X) = 2 * X.';
    const calls = '[twice(double, 3), twice(abs, -3), twice(s, z)]';
    expect(evaluate(calls, rules)).toBe('[12, 3, s(s(z))]');
  });

  test('a call that no rule fits is shown where it stands', () => {
    const rules = 'fun outer(N) = 1 + half(N).\nfun half(N) = N / 2 if even(N).';
    expect(failure(() => evaluate('outer(7)', `${rules} fun even(N) = N mod 2 = 0.`)).message).toBe(
      'p.tcc:2:20: error: no rule of half fits the call half(7)',
    );
  });

  test('a failed call leaves nothing behind', () => {
    const { goal, functions } = load('Y <- f(X). fun f(1) = 1. fun f(N) = 1 + f(N - 2) if N > 1.');
    const f = functions.compile(goal.expression, ['X']);
    expect(failure(() => f([10])).message).toContain('f(0)');
    expect(f([9])).toBe(5);
  });

  test('numbers are exact', () => {
    const rules = 'fun fact(0) = 1. fun fact(N) = N * fact(N - 1).';
    expect(evaluate('fact(25)', rules)).toBe('15511210043330985984000000');
  });
});

describe('recursion', () => {
  const limits = { steps: 10_000 };

  test('may be far deeper than the stack', () => {
    const rules = `
      fun upto(N) = if N = 0 then [] else [N|upto(N - 1)].
      fun total([]) = 0.
      fun total([X|Xs]) = X + total(Xs).`;
    expect(evaluate('total(upto(200000))', rules)).toBe(String((200_000 * 200_001) / 2));
  });

  test('holds nothing in tail position, through if, let and a variable', () => {
    const rules = 'fun down(F, N) = if N = 0 then done else let M = N - 1 in F(F, M).';
    expect(evaluate('down(down, 9000)', rules, { limits })).toBe('done');
  });

  test.each([
    ['fun f(N) = f(N).', '10,000 steps'],
    ['fun f(N) = 1 + f(N).', 'unfinished calls'],
    ['fun f(N) = g([N]). fun g(L) = g(append(L, L)).', '10,000 steps'],
    ['fun f(N) = f(N * N).', '1,000 digits'],
  ])('%s meets a limit', (rules, limit) => {
    const thrown = failure(() => evaluate('f(2)', rules, { limits: { ...limits, digits: 1000 } }));
    expect(thrown.kind).toBe('limit');
    expect(thrown.message).toMatch(new RegExp(`^p.tcc:2:\\d+: error: .*${limit}`));
  });

  test('each evaluation has the whole limit', () => {
    const { goal, functions } = load('Y <- f(9000). fun f(0) = 0. fun f(N) = f(N - 1).', {
      limits,
    });
    const f = functions.compile(goal.expression, []);
    expect([f([]), f([])]).toEqual([0, 0]);
  });
});

describe('JavaScript functions', () => {
  const call = (f) => evaluate('f(hello, [1, 0.5])', '', { external: { f } });

  test('take and give values', () => {
    expect(call((word, [a, b]) => [`${word}!`, a + b, a > b])).toBe('["hello!", 1.5, true]');
  });

  test('give way to the rules of the program', () => {
    expect(evaluate('id(1)', ID, { external: { id: () => 2 } })).toBe('1');
  });

  const cannot = (what) => `gave no term: ${what} cannot become a value of the program`;

  test.each([
    [() => JSON.parse('null').x, "failed: Cannot read properties of null (reading 'x')"],
    [() => undefined, cannot('undefined')],
    [() => [0 / 0], cannot('NaN')],
    [() => Promise.reject(new Error('late')), cannot('a promise')],
  ])('fail at the place of the call: %s', (f, message) => {
    const thrown = failure(() => call(f));
    expect([thrown.kind, thrown.message]).toEqual([
      'run',
      `p.tcc:1:6: error: the JavaScript function call f(hello, [1, 0.5]) ${message}`,
    ]);
  });
});
