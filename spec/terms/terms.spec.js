const { DEFAULT_LIMITS } = require('../../lib/source/limits.ts');
const { atomsOf, negation } = require('../../lib/terms/constraint.ts');
const { listOf, unlist } = require('../../lib/terms/list.ts');
const { faultIn, simplify } = require('../../lib/terms/operation.ts');
const { show, showConstraint } = require('../../lib/terms/show.ts');
const { Struct, Var } = require('../../lib/terms/term.ts');
const { identical, resolve, sizeOf, variablesOf } = require('../../lib/terms/walk.ts');
const { TextStore } = require('../store/helpers');

const named = ({ name }) => name;
const read = (text) => new TextStore().constraint(text);

test.each([
  'X = f(a, "Two words", [1, 2|T], [])',
  'X > (Y + 1) * 2 - (Z - 0.5)',
  'X in 1..N or not X in {a, 2} and go',
  '(a or b) and X != [on|_]',
])('%s is shown as it was written', (text) => {
  expect(showConstraint(read(text), named)).toBe(text);
});

test('a negation is pushed down, and flips comparisons', () => {
  const negated = negation(read('X < 1 and (Y != 2 or Z in 1..3)'));
  expect(showConstraint(negated, named)).toBe('X >= 1 or Y = 2 and not Z in 1..3');
  expect(atomsOf(negated).map((atom) => showConstraint(atom, named))).toEqual([
    'X >= 1',
    'Y = 2',
    'Z in 1..3',
  ]);
});

test.each([
  ['p(1 + 2 * 3, X + (1 - 3), -7 div 2)', 'p(7, X + -2, -4)', undefined],
  ['p(f(f(f(f(f(f(f(f(1 / 4)))))))))', 'p(f(f(f(f(f(f(f(f(0.25)))))))))', undefined],
  ['p(X mod (1 - 1))', 'p(X mod 0)', 'division by zero'],
  ['p(a + 1)', 'p(a + 1)', 'not a number'],
])('%s simplifies to %s', (text, simple, fault) => {
  const result = simplify(read(text), DEFAULT_LIMITS);
  expect([show(result, named), faultIn(result)]).toEqual([simple, fault]);
});

test('walks take a list that is longer than the stack', () => {
  const [item, tail] = [new Var(), new Var()];
  const list = listOf(Array(200_000).fill(item), tail);
  item.value = 1;
  expect([...variablesOf([list])]).toEqual([tail]);
  expect(unlist(resolve(list)).items).toHaveLength(200_000);
  expect(identical(list, resolve(list))).toBe(true);
});

test('walks visit a shared subterm once', () => {
  const leaf = new Var();
  const doubled = () =>
    Array(100)
      .fill()
      .reduce((term) => Struct.of('f', [term, term]), leaf);
  expect(sizeOf([doubled()])).toBe(201);
  expect(identical(doubled(), doubled())).toBe(true);
  expect([...variablesOf([resolve(doubled())])]).toEqual([leaf]);
});

test('a cell of a list is a struct of two arguments, however it is made', () => {
  const tail = new Var('T');
  const cell = listOf(['a'], tail);
  expect([cell.args, cell.ground]).toEqual([['a', tail], false]);
  expect(unlist(Struct.of(cell.name, ['b', cell]))).toEqual({ items: ['b', 'a'], tail });
  expect(cell.with(['c', listOf([])]).ground).toBe(true);
});
