const { storeOf, TextStore } = require('./helpers');

describe('div and mod on a huge domain need no long search', () => {
  const quick = () => new TextStore({ limits: { nodes: 100_000 } });

  test.each([
    ['X mod 7 != 4', true],
    ['X >= 3', true],
    ['X >= 4', false],
    ['X <= 999999997', true],
    ['X mod 2 = 0', false],
    ['X div 10 = 5', false],
    ['X mod 14 in {3, 10}', true],
    ['not X mod 14 in 4..9', true],
    ['(2 * X + 1) mod 7 = 0', true],
    ['X mod -7 = -4', true],
    ['X = 7 * (X div 7) + 3', true],
    ['X mod 700000 != 4', true],
    ['X mod 700001 != 4', false],
  ])('X mod 7 = 3, asked %s, says %s', (guard, holds) => {
    const store = quick();
    store.tell('X in 0..1000000000', 'X mod 7 = 3');
    expect(store.entails(guard)).toBe(holds);
  });

  test.each([
    ['X mod 2 = 0 and X mod 2 = 1', false],
    ['X mod 4 = 1 and X mod 6 = 2', false],
    ['X div 10 = 5 and X mod 10 = 3', '53'],
    ['X div 10 div 100 = 7 and X mod 1000 = 1', '7001'],
  ])('%s gives %s', (text, value) => {
    const store = quick();
    expect(store.tell('X in 0..1000000000', text) && store.value('X')).toBe(value);
  });
});

test.each([7, -7, 1, -1, 300])('dividing a wide domain by %d agrees with floor', (k) => {
  for (const x of [-400, -301, -1, 0, 13, 400]) {
    const q = Math.floor(x / k) + 0;
    const store = storeOf('X in -400..400', `X div ${k} = ${q}`, `X mod ${k} = ${x - k * q}`);
    expect(store.value('X')).toBe(String(x));
  }
});

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

test.each([
  [['X = 1 / Y', 'Y + 1 = 1', 'A > 1', 'A < 1'], 'inconsistent'],
  [['X = 1 / Y', 'Y + 1 = 1', 'X = apple'], 'inconsistent'],
  [['T = f(1 / Y)', 'Y = 0', 'T != f(_)'], 'inconsistent'],
  [
    ['X = 1 mod Y', 'Y in 0..0', 'A in 1..2 and B in 1..2', 'all_different([A, B, 1])'],
    'inconsistent',
  ],
  [['X = 1 / Y', 'Y = 0', 'A = 1 or A = 2', 'A = 3 or A = 4'], 'inconsistent'],
  [['X = 1 / Y', 'Y in 0..1', 'Y < 1', 'X in 1..3'], 'error'],
  [['X = 1 / (Y - Z)', 'Y + 1 = Z + 1', 'X in 1..3', 'Y in 1..3'], 'error'],
  [['1 / Y = 1 or 1 / Y = 2', 'Y + 1 = 1'], 'error'],
  [['1 / Y != X', 'Y + 1 = 1', 'X in 1..3'], 'error'],
  [['all_different([X, 1 / Y])', 'Y + 1 = 1', 'X in 1..3'], 'error'],
  [['X in 1..1 / Y', 'Y + 1 = 1'], 'error'],
])('%j ends as %s in every order', (texts, end) => {
  for (const order of orders(texts)) {
    const tell = () => new TextStore().tell(...order);
    if (end === 'error') expect(tell).toThrow('division by zero');
    else expect(tell()).toBe(false);
  }
});
