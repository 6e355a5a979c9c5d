const { sleeper, storeOf, TextStore } = require('./helpers');

test.each([
  [['X in 0..9', 'X >= 3', 'X < 8'], ['X in 3..7']],
  [['X in 1..4', 'X != 2'], ['X in {1, 3, 4}']],
  [
    ['X in 1..100', 'X != 2'],
    ['X in 1..100', 'X != 2'],
  ],
  [['X > H + 1', 'H >= Y'], ['X > Y + 1']],
  [['X = H + 1', 'Y = 2 * H'], ['2 * X = Y + 2']],
  [['X >= 0', 'X != 0'], ['X > 0']],
  [
    ['X > Y', 'Y > 0', 'X > -1', 'X > 0'],
    ['Y > 0', 'Y < X'],
  ],
  [
    ['X = [a|T]', 'go'],
    ['X = [a|_]', 'go'],
  ],
  [['X = [a|Y]'], ['X = [a|Y]']],
  [['X = Y'], ['Y = X']],
  [['X = [a|T]', 'Y = [b|T]'], ['exists T (X = [a|T] and Y = [b|T])']],
  [['X = f(H)', 'H != 1'], ['exists H (X = f(H) and H != 1)']],
  [
    ['f(X, Y) != f(1, 2)', 'Y = 2'],
    ['Y = 2', 'X != 1'],
  ],
  [['X != H', 'K > 0', 'K = 1 or K = 2'], []],
  [['p(H)', 'p(K)'], ['p(_)']],
  [['H in 0..3', 'X in 0..9', 'X = 2 * H'], ['X in {0, 2, 4, 6}']],
  [
    ['X = H', 'H = 1 or H = 2 or H = a', 'X > 0'],
    ['X > 0', 'X = 1 or X = 2'],
  ],
])('%j reads as %j', (texts, lines) => {
  expect(
    storeOf(...texts)
      .describe('X', 'Y')
      .sort(),
  ).toEqual(lines.toSorted());
});

test('equivalent stores project alike, whatever the order of their tells and variables', () => {
  const one = storeOf('Y > 0', 'X > Y', 'Z in 1..5', 'Z != 1', 'p(X)', 'go');
  const other = storeOf('go', 'Z in 2..5', 'p(X)', '2 * H < 2 * X', 'X > -4', 'Y <= H', '0 < Y');
  expect(other.projection('X', 'Y', 'Z')).toEqual(one.projection('X', 'Y', 'Z'));
});

describe('compaction', () => {
  /** Tells a constraint on X and a new Y in each instant; then Y is the next X. */
  function chain(start, link, instants) {
    const store = new TextStore();
    store.tell(start);
    store.variables.set('X', store.variable('First'));
    for (let t = 0; t < instants; t++) {
      store.tell(link);
      store.store.keep();
      store.variables.set('X', store.variable('Y')).delete('Y');
      store.store.compact(() => [store.variable('First'), store.variable('X')]);
    }
    return store;
  }

  test.each([
    ['true', 'Y > X + 1', 'X > First + 60'],
    ['true', 'Y = X + 2', 'X = First + 120'],
    ['true', 'Y >= X and Y != X', 'X > First'],
    ['true', 'Y != X and go', 'go'],
    ['true', 't(Y)', 't(X)'],
    ['First in 0..9', 'Y in 0..1000000 and Y > X', 'X >= First + 60'],
    ['First in 0..1', 'Y in 0..1 and Y != X', 'X = First'],
    ['First in 0..2', 'Y in 0..2 and Y = (X + 1) mod 3', 'X = First'],
    ['true', 'Y > X or Y < X', 'X != foo'],
    ['true', 'X = a and Y = b or X = b and Y = a', 'X = First'],
    ['true', 'Y = 0 or Y = 1', 'X < 2'],
  ])('after %s, a chain of %s stays small and entails %s', (start, link, guard) => {
    const store = chain(start, link, 60);
    expect(store.store.network.entries.length).toBeLessThan(40);
    expect(store.entails(guard)).toBe(true);
  });

  test('keeps new tokens new, and wakes those who sleep on its facts', () => {
    const store = storeOf('X > Y', 'go', ...Array.from({ length: 9 }, (_, i) => `H${i} > X`));
    const watcher = sleeper();
    store.entails('X > 0', watcher);
    store.store.keep();
    store.store.compact(() => [store.variable('X'), store.variable('Y')]);
    expect(store.variable('H0').facts).toBeUndefined();
    expect(store.store.newTokens().map(({ name }) => name)).toEqual(['go']);
    store.tell('Y > 0');
    expect(watcher.asleep).toBe(false);
  });
});
