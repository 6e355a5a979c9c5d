const { load } = require('../../lib');
const { KeyReader } = require('../../lib/explore/keys/reader');
const { Symbols } = require('../../lib/explore/keys/symbols');
const { StateTable } = require('../../lib/explore/keys/table');
const { KeyWriter } = require('../../lib/explore/keys/writer');
const { listOf } = require('../../lib/terms/list');
const { fraction } = require('../../lib/terms/number');
const { show } = require('../../lib/terms/show');
const { ANY, Struct, Var } = require('../../lib/terms/term');
const { forAll } = require('../oracles/dice');

const explore = (text, language) => load(text, { language, limits: { states: 100 } }).explore();

describe('two branches meet in one state', () => {
  const declarations =
    'var G. output G. w(X) :- ask(X = 1) -> tell(G = 1) + ask(true) -> w(X). v :- v.';
  const states = (a, b) =>
    explore(`${declarations} ask(true) -> (${a}) + ask(true) -> (${b}).`).states;
  /** The states that the second branch adds, beyond the one in which it starts. */
  const added = (a, b) => states(a, b) - states(a, a) - 1;
  const withFact = (fact) => `exists X, Y (w(X) || tell(${fact}))`;

  test.each([
    ['hidden names', 'exists X w(X)', 'exists Y (w(Y) || skip)'],
    ['the order of agents', 'v || w(G) || w(2)', 'w(2) || w(G) || v'],
    [
      'the order of linked agents',
      'exists X, Y (w(f(X, Y)) || w(X) || w(Y))',
      'exists X, Y (w(Y) || w(X) || w(f(X, Y)))',
    ],
    [
      'the order of agents that only the store tells apart',
      'exists X, Y (w(X) || w(Y) || tell(X > 0 and Y > 1))',
      'exists X, Y (w(Y) || w(X) || tell(X > 0 and Y > 1))',
    ],
    ['a dead binding', withFact('Y = a'), withFact('Y = b')],
    ['a dead disequality', withFact('Y != a'), withFact('Y != b')],
    ['a dead bound', withFact('Y > 1'), withFact('Y > 2')],
    ['a dead domain', withFact('Y in 0..3'), withFact('Y in 0..4')],
    ['the order of facts', withFact('X > 0 and X < 5'), withFact('X < 5 and X > 0')],
    ['a dead variable between bounds', withFact('X > Y and Y > 0'), withFact('X > 0')],
    [
      'a dead variable of a domain',
      withFact('X in 0..3 and Y in 0..9 and X < Y'),
      withFact('X in 0..3'),
    ],
    [
      'the past of a stream',
      'exists S (tell(S = [a, c|_]) || ask(cur(S) = d) -> v)',
      'exists S (tell(S = [b, c|_]) || ask(cur(S) = d) -> v)',
    ],
  ])('if they differ only in %s', (_, a, b) => {
    expect(added(a, b)).toBe(0);
  });

  test.each([
    ['a binding', withFact('X = 1'), withFact('X = 2')],
    ['a bound', withFact('X > 1'), withFact('X > 0')],
    ['a domain', withFact('X in 0..3'), withFact('X in 2..3')],
    ['sharing', 'exists X (w(X) || w(X))', 'exists X, Y (w(X) || w(Y))'],
  ])('but not if they differ in %s', (_, a, b) => {
    expect(added(a, b)).toBeGreaterThan(0);
  });
});

describe('an endless program with finite control has a finite graph', () => {
  test.each([
    ['tccp', 'p(X) :- exists Y (tell(Y > X) || p(Y)). exists X p(X).'],
    [
      'tccp',
      'p(X) :- exists Y (tell(Y in 0..3 and Y != X) || p(Y)). exists X (tell(X in 0..3) || p(X)).',
    ],
    ['tccp', 'var A. p :- exists Y (tell(Y > A) || p). p.'],
    ['tccp', 'var A. p :- tell(A > 0 and A in 0..5 and A != 2 and t(A)) || p. p.'],
    [
      'tccp',
      'p(S) :- exists E (push(S, E) || ask(true) -> ask(true) -> tell(E = a) || p(S)). p(S).',
    ],
    ['tccp', 'input I in {a, b}. Y <~ count([-3 I .. now], I = a) || ask(go) -> tell(X = cur(I)).'],
    ['tcc', 'input a. always whenever a do b.'],
    ['tcc', 'always always X^(X = 1 || next X = 2).'],
    ['tcc', 'input a, b. p :: time (do next p watching a) on b. p.'],
    ['tcc', 'input X in 0..1 or absent, c. time (Y <~ sum([-1 ref .. now], X)) on c.'],
    ['tcc', '!*[0, 3] a.'],
  ])('%s: %s', (language, text) => {
    expect(explore(text, language).complete).toBe(true);
  });
});

describe('a key', () => {
  /** Puts each term in one table, and gives its number and what is read back. */
  function roundTrips(terms) {
    const [symbols, table] = [new Symbols(), new StateTable()];
    const [writer, reader] = [new KeyWriter(symbols, false), new KeyReader(symbols)];
    const numbers = terms.map((term) => {
      writer.write({ parts: [term], agents: [], facts: [] });
      writer.tag(0);
      return table.intern(writer);
    });
    return numbers.map((number) => ({ number, term: table.read(number, reader).parts[0] }));
  }

  /** The same for terms that differ only in the names of variables. */
  function textOf(term) {
    const names = new Map([[ANY, '_']]);
    return show(term, (it) => names.get(it) ?? names.set(it, `V${names.size}`).get(it));
  }

  test('gives its state back, and is the same just for the same state', () => {
    const generate = ({ below, pick, some }) => {
      const variables = some(1, 40, () => new Var());
      const integer = () =>
        BigInt(pick(1, -1)) * (2n ** BigInt(pick(0, 7, 26, 27, 31, 53, 200)) - BigInt(below(2)));
      const term = (depth) =>
        pick(
          () => fraction(integer(), pick(1n, 1n, 3n, 2n ** 70n)),
          () => pick('a', 'f', '', '__proto__', 'é', ANY),
          () => pick(...variables),
          () => listOf(variables.slice(below(5))),
          () =>
            depth > 0
              ? Struct.of(
                  pick('f', 'g'),
                  some(1, 3, () => term(depth - 1)),
                )
              : 0,
        );
      return some(12, 12, () => term(2));
    };
    forAll({ cases: 100 }, generate, (terms) => {
      const [texts, trips] = [terms.map(textOf), roundTrips(terms)];
      expect(trips.map(({ term }) => textOf(term))).toEqual(texts);
      expect(trips.map(({ number }) => number)).toEqual(
        texts.map((it) => [...new Set(texts)].indexOf(it)),
      );
    });
  });

  test('may be deeper than the stack, and longer than a page', () => {
    const items = Array.from({ length: 50_000 }, (_, i) => i);
    const terms = [listOf(items), 'a', items.reduce((term, i) => Struct.of('f', [term, i]), 'a')];
    expect(roundTrips(terms).map(({ term }) => textOf(term))).toEqual(terms.map(textOf));
  });

  test('keeps its number as the table grows', () => {
    const numbers = Array.from({ length: 30_000 }, (_, i) => i % 20_000);
    expect(roundTrips(numbers).map(({ number, term }) => number === term)).not.toContain(false);
  });
});

test.each(['Y in 0..9', 'Y > 0'])(
  'an agent that pushes a new %s for ever lets go of it',
  (fact) => {
    const text = `p(S) :- exists Y (tell(${fact}) || push(S, Y) || p(S)). p(S).`;
    expect(explore(text).complete).toBe(true);
  },
);
