const { chooseSystems, isSystemPredicate } = require('../../lib/store/systems.ts');
const order = require('../../programs/plugins/order');
const { TextStore } = require('./helpers');

const plugin = (solver) => ({ name: 'mine', predicates: ['mine/1'], create: () => solver });

test.each([
  [['herbrnd'], [], 'there is no constraint system herbrnd'],
  [undefined, [null], 'a plug-in has no name'],
  [undefined, [{ name: 'mine' }], 'the plug-in mine has no function create'],
  [undefined, [{ ...order, predicates: ['leq'] }], 'does not list its predicates'],
  [undefined, [{ ...order, name: 'fd' }], 'two constraint systems are named fd'],
  [undefined, [order, { ...order, name: 'other' }], 'leq/2 belongs to both order and other'],
])('a bad choice of systems is refused (%#)', (names, plugins, message) => {
  expect(() => chooseSystems(names, plugins)).toThrow(message);
});

test('a predicate belongs to a system by its name and arity', () => {
  const systems = chooseSystems(['herbrand'], [order]);
  const asked = [
    ['leq', 2],
    ['leq', 1],
    ['all_different', 1],
    ['constructor', 0],
  ];
  expect(asked.map((pair) => isSystemPredicate(systems, ...pair))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

test.each([
  [{ entails: () => false, tell: () => JSON.parse('{') }, 'failed in tell'],
  [{ entails: () => false, tell() {} }, 'failed in tell: it must return true or false'],
  [{ tell: () => true }, 'failed in create: its solver has no method entails'],
])('a faulty plug-in is a run-time error at the tell (%#)', (solver, message) => {
  const store = new TextStore({ plugins: [plugin(solver)] });
  expect(() => store.tell('mine(1)')).toThrow(`c:1:1: error: the plug-in mine ${message}`);
});

test('a plug-in takes part in splits, denials and equalities', () => {
  const store = new TextStore({ plugins: [order] });
  store.tell('leq(a, b) or leq(a, c)', 'leq(b, d)', 'leq(c, d)', 'leq(X, Y + 1)', 'leq(Y + 1, X)');
  const guards = ['leq(a, d)', 'leq(a, b)', 'not leq(d, a)', 'X > Y'];
  expect(guards.map((guard) => store.entails(guard))).toEqual([true, false, true, true]);
  expect(store.tell('not leq(a, e)', 'leq(d, e)')).toBe(false);
});

test.each([
  ['herbrand', 'X in 1..3', 'fd'],
  ['herbrand', 'X = 1 or go', 'gentzen'],
  ['fd', 'X != f(Y)', 'herbrand'],
  ['gentzen', 'X = Y + 1 and Y = a', undefined],
])('before the run, %s alone and %s lack %s', (system, text, missing) => {
  const store = new TextStore({ systems: [system] });
  expect(store.store.unowned(store.constraint(text))?.match(/system (\w+)/)[1]).toBe(missing);
});

test('arithmetic needs a system only on unknowns, and fd only takes those with domains', () => {
  expect(new TextStore({ systems: ['herbrand'] }).tell('X = Y + 1', 'Y = 1', 'X > 0')).toBe(true);
  expect(new TextStore({ systems: ['fd'] }).tell('X < Y', 'X in 1..5', 'Y in 1..5')).toBe(true);
  expect(() => new TextStore({ systems: ['fd'] }).tell('X < Y', 'X in 1..5')).toThrow(
    'X < Y needs the constraint system arithmetic',
  );
});
