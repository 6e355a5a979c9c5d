const { show, showConstraint } = require('../../lib/terms/show.ts');
const { cons } = require('../../lib/terms/list.ts');
const { Struct, Var } = require('../../lib/terms/term.ts');
const { watch } = require('../../lib/store/watch.ts');
const { sleeper, storeOf, TextStore } = require('./helpers');

const range = (count) => Array.from({ length: count }, (_, i) => i);
const HUGE = 'X in 0..1000000000 and Y in 0..1000000000 and Z in 0..1000000000';

test.each([
  [['X > 3'], 'X != foo', true],
  [['X + 1 != 3'], 'X <= X', true],
  [['X != foo'], 'X <= X', false],
  [['not X + 1 in 1..3'], 'X != foo', true],
  [['T != f(X + 1) or X > 0'], 'X <= X', true],
  [['X != 2'], 'X + 1 != 3', false],
  [['X != 2', 'X > 0'], 'X + 1 != 3', true],
  [['A = apple'], 'A + 1 != 2', false],
  [['A = apple'], 'not A + 1 in 1..3', false],
  [['A = apple'], 'not all_different([A + 1, 1, 1])', false],
  [['Z = 0'], '1 / Z != 0', false],
  [['Z in 0..1'], '1 / Z != 0', false],
  [['Z in 1..2'], '1 / Z != 0', true],
  [['Z in 0..2', '1 / Z != 1'], 'Z = 2', true],
  [['1 / Z != 1'], '1 / Z != 1', true],
  [['X in 1..2', 'p(1)', 'p(2)'], 'p(X)', true],
  [['X in 1..3', 'p(1)', 'p(2)'], 'p(X)', false],
  [['X in 1..2', 'Y in 1..2', 'X != Y', 'p(X)', 'p(Y)'], 'p(2)', true],
  [['N >= 5'], '3 in 1..N', true],
  [['X in 1..N'], 'X in 1..N', true],
  [['X in 1..N'], 'N >= 1', true],
  [['X in 1..N', 'X > 1'], 'X >= 2', true],
  [['X in 1..N', 'X > 1'], 'X > 2', false],
  [['X in 1..N', 'N < 2'], 'X = 1', true],
  [['X in 1..N', 'N <= 3.5'], 'X in 1..3', true],
  [['X in 1..N', 'N <= 4'], 'X in 1..3', false],
  [['X in 1..N', 'X != 1'], 'N >= 2', true],
  [['X in 1..N', 'Y in 1..N', 'X < Y'], 'X + 1 <= Y', true],
  [['X in 1..N', 'Y in 1..N', 'Z in 1..N', 'all_different([X, Y, Z])'], 'N >= 3', true],
  [['X in 1..N', 'Y in 1..N'], '2 * X != 2 * Y + 1', true],
  [['X in 1..N', 'X * Y = 6'], 'Y != 0', false],
  [['X in {A, B}', 'X != A'], 'X = B', true],
  [['X + Y = 2'], 'X + Y in 1..3', true],
  [['X + Y = 2', '(X + Y) * Z = 6'], 'Z = 3', true],
  [['X * Y = 6'], '6 = X * Y', true],
  [['X * Y = 6'], 'X != 0', false],
  [['X * Y != 6'], 'X * Y != 6', true],
  [['T = f(X * Y)'], 'T = f(X * Y)', true],
  [['X = 1 or X = 2', 'X * Y = 6'], 'Y >= 3', true],
  [['X in 0..1'], '1 / X > 0', false],
  [['X in 1..2'], '1 / X > 0', true],
  [['X in 0..1000000000', 'Y > 0'], 'X + Y > 0', true],
  [['X in 0..1000000000', 'Y = X * X', 'Y = 123456789 * 123456789'], 'X = 123456789', true],
  [
    ['X in 0..100000000000000000000', 'X > 99999999999999999999'],
    'X = 100000000000000000000',
    true,
  ],
  [[HUGE, 'X = 2 * Y'], 'X != 2 * Z + 1', true],
  [['all_different([X, Y|T])', 'T = [Z]'], 'X != Z', true],
  [['X > 0'], 'X > _', true],
  [['true'], 'f(X + 1) = _', false],
  [['X > 0'], 'f(X + 1) = _', true],
  [['X != [on|_]'], 'X != [on, off]', true],
])('%j, asked %s, says %s', (texts, guard, holds) => {
  expect(storeOf(...texts).entails(guard)).toBe(holds);
});

test.each([
  [HUGE, 'X < Y', 'Y < X'],
  [HUGE, '2 * X = 2 * Y + 1'],
  [HUGE, 'X < Y', 'Y < X + 1'],
  [HUGE, 'X = 2 * Y', 'X = 2 * Z + 1'],
  [...range(30).map((i) => `P${i} in 1..29`), `all_different([${range(30).map((i) => `P${i}`)}])`],
  ['X * Y = 6', 'X = foo'],
  ['X in 1..N', 'X > 1', 'X < 2'],
  ['X in L..N', 'Y in L..N', 'X < Y', 'Y < X + 1'],
  ['X in L..N', 'Y in L..N', 'Z in L..N', 'X = 2 * Y', 'X = 2 * Z + 1'],
])('a store that no small search could refute fails at once (%#)', (...texts) => {
  expect(new TextStore({ limits: { nodes: 20 } }).tell(...texts)).toBe(false);
});

test.each(['X != Y + 1', 'Y != 1 / X', 'X * Y != 6', 'X + 1 != 3 or Y = a'])(
  'the projection of %s does not spell out that it needs numbers',
  (text) => expect(storeOf(text).projection('X', 'Y')).toEqual([text]),
);

test('a bound passes along a chain, so that its guards need no pivot', () => {
  const store = storeOf('X >= 0', 'Y >= 0', 'Z >= 0', 'X > 0', 'Y > X', 'Z > Y');
  // A store that is not settled answers from its bounds alone.
  store.store.tell(store.constraint('W > 0'), []);
  expect([store.store.isSettled, store.entails('Z > 0')]).toEqual([false, true]);
});

test('a costly node counts as several', () => {
  const sum = range(30).map((i) => `P${i}`);
  const texts = [...sum.map((p) => `${p} in 0..1`), `${sum.join(' + ')} = 15`];
  const tell = (nodes) => new TextStore({ limits: { nodes } }).tell(...texts);
  expect(() => tell(1000)).toThrow('--max-nodes');
  expect(tell(1_000_000)).toBe(true);
});

test('independent disjunctions do not multiply, even under one guard', () => {
  const store = new TextStore({ limits: { splits: 200 } });
  store.tell(...range(100).flatMap((i) => [`X${i} = 0 or X${i} = 1`, `a${i} or b${i}`]));
  const sum = range(100)
    .map((i) => `X${i}`)
    .join(' + ');
  const guards = ['a99 or b99', 'a99', `${sum} <= 100`, `${sum} <= 99`];
  expect(guards.map((guard) => store.entails(guard))).toEqual([true, false, true, false]);
});

test('the structure and the tokens that all splits share become known', () => {
  const store = storeOf('T = f(1, g(Y)) and go and a or T = f(2, g(Y)) and go');
  expect(store.value('T')).toBe('f(_, g(Y))');
  expect(store.store.newTokens().map((token) => show(token))).toEqual(['go']);
  expect(store.store.isSplit).toBe(true);
  store.tell('T != f(1, _)');
  expect([store.value('T'), store.store.isSplit]).toEqual(['f(2, g(Y))', false]);
});

test('a token is new once, and again after an undo', () => {
  const store = new TextStore();
  const fresh = (...texts) =>
    store.tell(...texts) && store.store.newTokens().map((token) => show(token));
  expect(fresh('p(X)', 'p(Y)', 'go', 'go')).toEqual(['go']);
  expect(fresh('X = 1', 'Y = 1', 'go')).toEqual(['p(1)']);
  store.store.undo();
  expect(fresh('go')).toEqual(['go']);
});

test.each([
  [
    'nodes',
    ['A', 'B', 'C', 'D'].flatMap((x, i, all) => [
      `${x} in 1..3`,
      ...all.slice(0, i).map((y) => `${x} != ${y}`),
    ]),
  ],
  [
    'splits',
    ['A < B or B < A', 'B < C or C < B', 'A < C or C < A', 'A in 1..2 and B in 1..2 and C in 1..2'],
  ],
])('past the limit on %s there is no answer', (limit, texts) => {
  expect(() => new TextStore({ limits: { [limit]: 1 } }).tell(...texts)).toThrow(`--max-${limit}`);
});

test.each([['Y = 0'], ['Y = Z - Z']])(
  'a divisor that %s makes 0 is an error at its tell',
  (later) => {
    const store = storeOf('X = 1 / Y');
    expect(() => store.tell(later)).toThrow('c:1:1: error: division by zero');
  },
);

test('a constraint that is not linear is warned of once', () => {
  const store = storeOf('X * Y = 6');
  ['Z > 0', 'X > 0', 'Y > 0'].forEach((guard) => store.entails(guard));
  expect(store.warnings).toEqual([expect.stringContaining('X * Y = 6 is not linear')]);
});

test('a range with an unknown end is searched once the store bounds it', () => {
  expect(new TextStore().tell('X in L..N', 'L > 1', 'N < 2')).toBe(false);
  const store = storeOf('X in L..N', 'L > 1', 'N < 3', 'Y in 1..M', 'M < 9');
  expect([store.value('X'), store.entails('Y > 1'), store.warnings]).toEqual(['2', false, []]);
});

test('a range that nothing bounds is warned of once', () => {
  const store = storeOf('X in 1..N');
  ['X > 1', 'X > 2'].forEach((guard) => store.entails(guard));
  expect(store.warnings).toEqual([expect.stringContaining('X in 1..N is not finite yet')]);
});

describe('explanations', () => {
  test.each([
    [
      ['X < Y', 'Y < Z', 'Z < 9', 'go', 'Z <= X'],
      ['X < Y', 'Y < Z', 'Z <= X'],
    ],
    [
      ['X + Y = 10', 'X - Y = 2', 'Z = 1', 'X = 7'],
      ['X + Y = 10', 'X - Y = 2', 'X = 7'],
    ],
    [
      ['T = f(X, Y)', 'Y = 2', 'X = a', 'T = f(b, 2)'],
      ['T = f(X, Y)', 'T = f(b, 2)', 'X = a'],
    ],
  ])('of the clash in %j', (texts, clash) => {
    const store = new TextStore();
    expect(texts.every((text) => store.tell(text))).toBe(false);
    expect(store.told(store.store.clash())).toEqual(clash);
  });

  test('name a denial as it was told, and not the number that it needs', () => {
    const store = storeOf('X + 1 != 3');
    expect(store.tell('X = apple')).toBe(false);
    const asTold = ({ constraint }) => showConstraint(constraint, ({ name }) => name);
    expect(store.store.clash().map(asTold).sort()).toEqual(['X + 1 != 3', 'X = apple']);
  });

  test('of a guard', () => {
    const store = storeOf('X > Y', 'Y > 2', 'Y < 9', 'p(1)', 'p(Z)', 'Z = 2');
    const support = (guard) => store.told(store.store.support(store.constraint(guard)));
    expect([support('X > 0'), support('p(2)')]).toEqual([
      ['X > Y', 'Y > 2'],
      ['Z = 2', 'p(Z)'],
    ]);
  });
});

describe('watchers', () => {
  function asleepAfter(first, guards, ...texts) {
    const store = storeOf(first);
    const watchers = guards.map((guard) => {
      const watcher = sleeper();
      expect(store.entails(guard, watcher)).toBe(false);
      return watcher;
    });
    store.tell(...texts);
    return guards.filter((_, i) => watchers[i].asleep);
  }

  test('a token wakes only the guards that it matches', () => {
    const guards = ['p(1, a)', 'p(2, _)', 'p(_, b)', 'p(_, f(_))', 'q(1, b)'];
    expect(asleepAfter('true', guards, 'p(1, b)', 'p(3, f(X))')).toEqual([
      'p(1, a)',
      'p(2, _)',
      'q(1, b)',
    ]);
  });

  test('a bound wakes only the guards that it passes', () => {
    const guards = ['X > 9', 'X > 5', 'X >= 5', '2 * X > 3', 'X < 7', 'X > 6', 'X > 4'];
    expect(asleepAfter('X >= Y', guards, 'Y >= 5')).toEqual(['X > 9', 'X > 5', 'X < 7', 'X > 6']);
  });

  test('a list drops those that woke, and repeats of those that sleep', () => {
    const [variable, first, second] = [new Var(), sleeper(), sleeper()];
    for (let i = 0; i < 1000; i++) {
      [sleeper(), first, second].forEach((watcher, place) => {
        watch(variable, watcher);
        watcher.asleep = place > 0;
      });
    }
    expect(variable.watchers.length).toBeLessThan(16);
    expect(variable.watchers).toEqual(expect.arrayContaining([first, second]));
  });
});

describe('the occurs check', () => {
  test('finds a tail under a long list that was built cell by cell', () => {
    const { store } = new TextStore();
    const tail = new Var();
    let list = tail;
    for (let i = 0; i < 100_000; i++) {
      const longer = new Var();
      store.equate(longer, cons(i, list), []);
      list = longer;
    }
    expect(store.equate(tail, Struct.of('f', [list]), [])).toBe(false);
  });

  test('holds after an undo', () => {
    const store = storeOf('T = f(X)', 'X = Y');
    store.store.undo();
    expect(store.tell('T = f(X)', 'X = Z', 'Z = g(T)')).toBe(false);
  });
});
