const { limitsWith } = require('../../lib/source/limits.ts');
const { printProgram } = require('../../lib/syntax/print.ts');
const { freeVariables, mapChildren } = require('../../lib/syntax/walk.ts');
const { errorsOf, parse } = require('./helpers');

const messagesOf = (...args) => errorsOf(...args).map(({ message }) => message);

/** Texts whose trees are about n deep. A choice is one level with its branches. */
const NESTED = [
  ['parentheses', 'tccp', (n) => `${'('.repeat(n)}p${')'.repeat(n)}`],
  ['parallel agents', 'tccp', (n) => `${'(q || '.repeat(n)}p${')'.repeat(n)}`],
  ['terms', 'tccp', (n) => `p(${'f(a, '.repeat(n)}a${')'.repeat(n)})`],
  ['lists', 'tccp', (n) => `p(${'[a|'.repeat(n)}[]${']'.repeat(n)})`],
  ['a chain of +', 'tccp', (n) => `p(${'1 + '.repeat(n)}1)`],
  ['a chain of asks', 'tccp', (n) => `${'ask(a) -> '.repeat(n)}p`],
  ['a chain of positive asks', 'tcc', (n) => `${'now a then '.repeat(n)}p`],
  ['a chain of hidings', 'tccp', (n) => `${'exists X. q || '.repeat(n / 2)}p`],
  ['a chain of nexts', 'tcc', (n) => `${'next '.repeat(n)}p`],
  ['a chain of nots', 'tcc', (n) => `tell(${'not '.repeat(n)}p)`],
];

describe.each(NESTED)('nesting by %s', (_, language, text) => {
  test('just within the limit, leaves the stack room for passes over the tree', () => {
    const items = parse(language, text(994));
    const copy = (tree) => mapChildren(tree, copy);
    const agent = copy(items[0].agent);
    expect(freeVariables(agent).length).toBeLessThan(2);
    expect(printProgram([{ ...items[0], agent }], language)).toBe(printProgram(items, language));
  });

  test.each([1_004, 20_000])('is refused at %i levels', (levels) => {
    expect(messagesOf(language, text(levels))).toEqual([
      'reached the limit of 1,000 levels of nesting (--max-nesting raises it)',
    ]);
  });
});

test('the limit on nesting can be raised', () => {
  const text = `${'next '.repeat(1_500)}p`;
  expect(errorsOf('tcc', text, limitsWith({ nesting: 2_000 }))).toEqual([]);
});

test.each([
  ['agents', 'p', ' || ', (text) => parse('tccp', text)[0].agent.agents],
  ['hidden agents', 'p', ' || ', (text) => parse('tccp', `exists X. ${text}`)[0].agent.body.agents],
  ['branches', 'ask(a) -> p', ' + ', (text) => parse('tccp', text)[0].agent.branches],
  ['conjuncts', 'a', ' and ', (text) => parse('constraint', text).parts],
  ['disjuncts', 'a', ' or ', (text) => parse('constraint', text).parts],
  ['elements', '1', ', ', (text) => parse('term', `[${text}]`).items],
  ['items', 'p', '. ', (text) => parse('tccp', text)],
])('a long row of %s is flat', (_, one, separator, read) => {
  expect(read(Array(7_000).fill(one).join(separator))).toHaveLength(7_000);
});

test('phrases that have two readings do not multiply', () => {
  const { parts } = parse('constraint', Array(200).fill('not (X) = 1').join(' and '));
  expect(new Set(parts.map(({ kind }) => kind))).toEqual(new Set(['negation']));
});

test('the size of a program is counted in bytes', () => {
  const limits = limitsWith({ size: 10 });
  expect(messagesOf('tccp', 'e'.repeat(10), limits)).toEqual([]);
  expect(messagesOf('tccp', 'é'.repeat(6), limits)).toEqual([
    'reached the limit of 10 bytes in a program (--max-size raises it)',
  ]);
});

test('a number with too many digits is refused at its place', () => {
  expect(errorsOf('tccp', 'p(1e9999999)')).toMatchObject([
    { message: expect.stringContaining('--max-digits'), span: { start: 2 } },
  ]);
});
