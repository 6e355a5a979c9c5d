const { textOf } = require('../../lib/source/source.ts');
const { fraction } = require('../../lib/terms/number.ts');
const { parse, shape } = require('./helpers');

const same = (what, text, plain) =>
  expect(shape(parse(what, text))).toEqual(shape(parse(what, plain)));

describe('text from a paper reads as its ASCII form', () => {
  test.each([
    ['tccp', 'p :: ∃X (q ∥ r ‖ exist Y s)', 'p :- exists X (q || r || exists Y s)'],
    ['tccp', 'ask(tt) → Y ← 1 − 2', 'ask(true) -> Y <- 1 - 2'],
    ['tccp', 'Π I ∈ 1..2 Σ J in {a} (ask(a) -> p)', 'par I in 1..2 choice J in {a} (ask(a) -> p)'],
    ['tccp', 'Y <~ ∇(∧, true, [start … now], X)', 'Y <~ fold(and, true, [start .. now], X)'],
    ['tcc', 'μ p. next p', 'mu p. next p'],
    ['constraint', '¬a ∧ b /\\ c && d ∨ e \\/ f', 'not a and b and c and d or e or f'],
    ['constraints', 'X == 1, X := 1, X is 1', 'X = 1, X = 1, X = 1'],
    ['constraints', 'X ≠ 1, X \\= 1, X /= 1, X =\u0338 1', 'X != 1, X != 1, X != 1, X != 1'],
    ['constraints', 'X ≤ 1, X =< 1, X ≥ 1', 'X <= 1, X <= 1, X >= 1'],
    ['term', 'f(X′, X″, X’, X′’)', "f(X', X'', X', X'')"],
    ['formula', '□ ◇ ○ a ↔ [] <> b', 'always eventually next a <-> always eventually b'],
  ])('%s: %s', same);
});

describe('text from a PDF or a word processor', () => {
  test.each([
    ['spaces', '\ufeffp\u00a0:-\u2009q\u3000||\u200b r', 'p :- q || r'],
    ['unseen marks in a name', 'coun\u00adter(Do\u200bor)', 'counter(Door)'],
    ['dashes', 'p :– ask(X <−1) —> tell(Y = 2 ‑ 1)', 'p :- ask(X < -1) -> tell(Y = 2 - 1)'],
    ['quotes', 'p(“a – b”, „c“)', 'p("a – b", "c")'],
    ['ligatures and italics', 'tell(𝑋 = oﬀ)', 'tell(X = off)'],
    ['accents', 'p(E\u0301te\u0301, "e\u0301")', 'p(\u00c9t\u00e9, "\u00e9")'],
    ['line endings', 'p. % one\rq. // two\r\nr /* three\r*/.', 'p. q. r.'],
  ])('%s', (_, text, plain) => same('tccp', text, plain));
});

describe('names and numbers', () => {
  test.each([
    ['Ταχύτητα', { kind: 'variable', name: 'Ταχύτητα' }],
    ['дверь', { kind: 'atom', name: 'дверь' }],
    ['温度', { kind: 'atom', name: '温度' }],
    ['__proto__', { kind: 'variable', name: '__proto__' }],
    ['_', { kind: 'wildcard' }],
    [String.raw`"a\"\\\n\u0041%"`, { kind: 'atom', name: 'a"\\\nA%', quoted: true }],
    ['1.0', { kind: 'number', value: 1 }],
    ['-0.25', { kind: 'number', value: fraction(-1n, 4n) }],
    ['1e-3', { kind: 'number', value: fraction(1n, 1000n) }],
    ['18446744073709551617', { kind: 'number', value: fraction(2n ** 64n + 1n) }],
  ])('%s', (text, tree) => expect(shape(parse('term', text))).toEqual(tree));

  test('a dot may be a range, a decimal point or a full stop', () => {
    same('tcc', 'var X in 1..3.X = 1.5.X = 1.', 'var X in (1) .. (3) . X = (1.5) . X = (1)');
  });

  test('| is a tail and || is parallel', () => same('tccp', 'p([a|T])||q', 'p([a | T]) || q'));
});

describe('X<-1', () => {
  test.each(['tccp', 'tcc'])('is a function call where an agent of %s is expected', (language) => {
    expect(parse(language, 'X<-1')[0].agent).toMatchObject({
      kind: 'evaluate',
      expression: { value: 1 },
    });
  });

  test('is a comparison elsewhere', () => {
    same('constraint', 'X<-1+2', 'X < (-1) + 2');
    same('tccp', 'Y<-X<-1', 'Y <- (X < (-1))');
    same('formula', 'X<-1<->a', '(X < (-1)) <-> a');
  });
});

describe('keywords', () => {
  test.each(['on', 'in', 'next', 'stop', 'is', 'tt', 'div', 'not', 'now'])(
    '%s is an atom in a term',
    (name) => {
      for (const language of ['tccp', 'tcc']) {
        const [{ agent }] = parse(language, `tell([${name}|_] = ${name})`);
        expect(agent.constraint).toMatchObject({
          left: { items: [{ name }] },
          right: { kind: 'atom', name },
        });
      }
    },
  );

  test.each(['on', 'skip', 'next', 'tell', 'then'])(
    '%s is a token in a tell or a guard',
    (name) => {
      const token = { kind: 'token', name };
      const [{ agent }] = parse('tcc', `now ${name} then tell(${name})`);
      expect(agent.branches).toMatchObject([{ guard: token, body: { constraint: token } }]);
    },
  );

  test.each([
    ['constraint', 'not (X) = 1', 'not X = 1'],
    ['constraint', 'not -X = 1', 'not (-X = 1)'],
    ['tcc', 'next(a)', 'next a'],
    ['tcc', 'always (X) = 1', 'always tell(X = 1)'],
    ['tcc', 'next^n (a)', 'next^(n) a'],
    ['formula', 'always(next(p))', 'always next p'],
  ])('the keyword wins where both readings fit: %s %s', same);

  test('each language has its own', () => {
    expect(parse('tccp', 'stop || next')[0].agent.agents).toMatchObject([
      { kind: 'skip' },
      { kind: 'call' },
    ]);
    expect(parse('tcc', 'stop')[0].agent).toMatchObject({ kind: 'call', name: 'stop' });
  });

  test('one that begins no such agent may name a procedure', () => {
    const items = parse('tccp', 'output(X) :- choice(X) || par. output X.');
    expect(items.map(({ kind }) => kind)).toEqual(['declaration', 'output']);
  });
});

describe('programs', () => {
  test.each([
    ['{ p :- q. p. }', 'p :- q. p.'],
    ['{p}', 'p'],
    ['{ {d} p :- q. p }.', '{d} p :- q. p.'],
    ['% nothing', ''],
  ])('%s', (text, plain) => same('tccp', text, plain));

  test('a label names the next declaration, unit or branch', () => {
    const [item] = parse('tccp', '{D} {1d} p :- {1e10} ({b} ask(a) -> {c} q + ask(b) -> q) || r');
    expect(item.labels).toEqual(['D', '1d']);
    const [choice, last] = item.body.agents;
    expect(choice).toMatchObject({
      labels: ['1e10'],
      branches: [{ labels: ['b'], body: { labels: ['c'] } }, {}],
    });
    expect(last.labels).toBeUndefined();
  });

  test('each tree knows its text', () => {
    const [item] = parse('tccp', '% é\np(X) :- ∃Y. tell((X + 1) * 2 ≥ Y) ∥ q.');
    const { body } = item.body;
    const trees = [item, body, body.agents[0].constraint.left, item.body.variables[0]];
    expect(trees.map(({ span }) => textOf(span))).toEqual([
      'p(X) :- ∃Y. tell((X + 1) * 2 ≥ Y) ∥ q',
      'tell((X + 1) * 2 ≥ Y) ∥ q',
      '(X + 1) * 2',
      'Y',
    ]);
  });

  test('a list of signals gives an item for each', () => {
    same(
      'ttrs',
      'signal a, b(P, Q) for P in {x}, Q in 1..2, c.',
      'signal a. signal b(P, Q) for P in {x}, Q in 1..2. signal c.',
    );
  });

  test('a line of input may be empty', () => {
    expect(parse('constraints', ' % nothing')).toEqual([]);
    expect(parse('constraints', 'go, X = f(1, 2).')).toHaveLength(2);
  });
});
