const { Source, textOf } = require('../../lib/source/source');
const { keyOf } = require('../../lib/syntax/expression');
const { parseAgent, parseFormula } = require('../../lib/syntax/parse');
const { childrenOf, descendants, freeVariables, mapChildren } = require('../../lib/syntax/walk');
const { check } = require('../check/helpers');

const agent = (text, language) => parseAgent(new Source('p', text), language);
const numbersIn = (tree) =>
  descendants(tree).flatMap(({ kind, value }) => (kind === 'number' ? value : []));

/** Every place of every kind of tree holds a number, and they count up through the text. */
const TREES = [
  'tell(1 = [2|f(3)] and not (X in 4..5 or p(6))) || assert(X in {7, 8}) || push(S, -(9 * 10))',
  'ask(p(1)) -> q(2) + ask(p(3)) -> now p(4) then q(5) else exists X q(6)',
  'par I in 1..2 choice J in {3} (ask(p(4)) -> f(5) <- let A = 6 in if 7 then F(8) else 9)',
  'Y <~ fold(+, 1, [-2 c(3) .. -4 c(5)], 6 fby sum([-7 ref .. now], not 8))',
]
  .map((text) => [text, agent(text, 'tccp')])
  .concat(
    [
      'now {p(1); p(2)} else next^3 ![4, 5] *[6, 7] whenever p(8) do with V = 9 do mu p. q(10)',
      'do time next always *q(1) on p(2) watching p(3)',
    ].map((text) => [text, agent(text, 'tcc')]),
    [
      'not p(1) until next p(2) and always p(3) or eventually (p(4) release p(5)) -> p(6) <-> 7 < 8',
    ].map((text) => [text, parseFormula(new Source('p', text))]),
  );

describe.each(TREES)('%s', (text, tree) => {
  const numbers = text.match(/\d+/g).map(Number);

  test('is walked in the order of the text', () => {
    expect(numbersIn(tree)).toEqual(numbers);
  });

  test('is rewritten in every place, and stays as it was itself', () => {
    const rewrite = (change) => {
      const visit = (part) =>
        part.kind === 'number' ? { ...part, value: change(part.value) } : mapChildren(part, visit);
      return visit;
    };
    const doubled = rewrite((n) => 2 * n)(tree);
    expect(numbersIn(doubled)).toEqual(numbers.map((n) => 2 * n));
    expect(rewrite((n) => n / 2)(doubled)).toEqual(tree);
    expect(mapChildren(tree, (child) => child)).toBe(tree);
  });
});

test('a bound variable is no child', () => {
  const children = childrenOf(agent('par I in 1..2 skip', 'tccp'));
  expect(children.map(({ span }) => textOf(span))).toEqual(['1..2', 'skip']);
});

test('a walk may stay out of a tree', () => {
  const found = descendants(agent('p(1) || tell(q(2))', 'tccp'), ({ kind }) => kind !== 'tell');
  expect(found.map(({ kind }) => kind)).toEqual(['parallel', 'call', 'number', 'tell']);
});

describe('the free variables', () => {
  test.each([
    ['tell(B = f(A, B, _)) || tell(C = A)', ['B', 'A', 'C']],
    ['exists X tell(X = Y) || tell(X = 1)', ['Y', 'X']],
    ['choice I in 1..N (ask(I > M) -> par J in 1..I tell(p(I, J, K)))', ['N', 'M', 'K']],
    ['Y <~ let X = X in F(X) + duration([-N Day .. now])', ['Y', 'X', 'F', 'N', 'Day']],
  ])('of %s', (text, expected) => {
    expect(freeVariables(check(text).goal).map(keyOf)).toEqual(expected);
  });

  test('of a body include what is bound outside it', () => {
    const { goal } = check('exists X, Y tell(Y = G)');
    expect(freeVariables(goal).map(keyOf)).toEqual(['G']);
    expect(freeVariables(goal.body).map(keyOf)).toEqual([keyOf(goal.variables[1]), 'G']);
  });
});
