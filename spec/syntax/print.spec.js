const fc = require('fast-check');
const nearley = require('nearley');
const { Source } = require('../../lib/source/source.ts');
const { DIALECTS } = require('../../lib/syntax/parser/dialect.ts');
const { Lexer, terminalsOf } = require('../../lib/syntax/parser/lexer.ts');
const print = require('../../lib/syntax/print.ts');
const { showAtom } = require('../../lib/terms/show.ts');
const { parse, shape } = require('./helpers');
const { treesWith } = require('./trees');

const PRINTERS = {
  term: print.printExpression,
  constraint: print.printConstraint,
  formula: print.printFormula,
  tccp: (items, options) => print.printProgram(items, 'tccp', options),
  tcc: (items, options) => print.printProgram(items, 'tcc', options),
  ttrs: (items, options) => print.printProgram(items, 'ttrs', options),
};

describe('what is printed parses back to the same tree', () => {
  const trees = treesWith({ keywords: true });
  test.each(Object.keys(PRINTERS))('%s', (what) => {
    const property = fc.property(trees[what], (tree) => {
      expect(shape(parse(what, PRINTERS[what](tree)))).toEqual(shape(tree));
    });
    fc.assert(property, { seed: 1, numRuns: 250 });
  });

  test('an atom as a run shows it', () => {
    const names = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('ﬁn', 'a\u200bb', '𝑥', 'a–b'),
    );
    const property = fc.property(names, (text) => {
      const name = text.normalize();
      expect(parse('term', showAtom(name))).toMatchObject({ kind: 'atom', name });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('with no keyword used as a name, a grammar gives exactly one parse', () => {
  const trees = treesWith({ keywords: false });

  /** Counts parses with nearley alone: no lookahead, and no choice among rivals. */
  function counter(dialect) {
    const rules = dialect.rules();
    const texts = new Set(rules.flatMap(([, symbols]) => symbols));
    const matches = (symbol, token) =>
      terminalsOf(token).includes(symbol) && (symbol[0] === '"' || !texts.has(`"${token.text}"`));
    const form = (symbol) =>
      /^["%]/.test(symbol) ? { test: (one) => matches(symbol, one) } : symbol;
    const forms = rules.map(([name, symbols]) => ({ name, symbols: symbols.map(form) }));
    const grammar = nearley.Grammar.fromCompiled(forms, 'item');
    const lexer = new Lexer(dialect);
    return (text) => {
      const tokens = lexer.tokens(new Source('p', text)).slice(0, -1);
      const feeder = { reset() {}, save() {}, next: () => tokens.shift() };
      return new nearley.Parser(grammar, { lexer: feeder }).feed('').results.length;
    };
  }

  test.each(Object.keys(DIALECTS).filter((language) => language in trees))('%s', (language) => {
    const parses = counter(DIALECTS[language]);
    const property = fc.property(trees[language], (items) => {
      for (const item of items) expect(parses(print.printItem(item, language))).toBe(1);
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });
});

describe('printing', () => {
  test.each([
    ['term', '((1 + 2)) * (3) - (4 * 5) - (6 - (-X))', '(1 + 2) * 3 - 4 * 5 - (6 - -X)'],
    ['constraint', '((a and b) or (not (X=1))) and (c)', '(a and b or not X = 1) and c'],
    ['formula', '□((a) → (◇(b ∧ c)))', 'always (a -> eventually (b and c))'],
    ['tccp', '∃X.(ask(a)→(p)+ask(b)→stop)∥q', 'exists X (ask(a) -> p + ask(b) -> skip || q).\n'],
    [
      'tcc',
      'now a then X^(X=1) || now b else c',
      'when a do exists X tell(X = 1) || unless b next c.\n',
    ],
    ['ttrs', 'n→(0 fby (n+1)) when (!s)', 'n -> 0 fby n + 1 when !s.\n'],
  ])('keeps only the parentheses that a %s needs', (what, text, printed) => {
    expect(PRINTERS[what](parse(what, text))).toBe(printed);
  });

  test('shows values in the place of variables, as one piece each', () => {
    const values = new Map(Object.entries({ A: '1/3', B: 'Z + 1', C: '[a|_]' }));
    const variable = ({ name }) => values.get(name);
    expect(PRINTERS.tccp(parse('tccp', 'p(2 / A, A * B, B, C, D)'), { variable })).toBe(
      'p(2 / (1/3), 1/3 * (Z + 1), Z + 1, [a|_], D).\n',
    );
  });

  test('can leave out labels', () => {
    const items = parse('tccp', '{d} p :- {l1}({l2} ask(a) -> {l3} q).');
    expect(PRINTERS.tccp(items)).toBe('{d} p :- {l1} ({l2} ask(a) -> {l3} q).\n');
    expect(PRINTERS.tccp(items, { labels: false })).toBe('p :- ask(a) -> q.\n');
  });
});
