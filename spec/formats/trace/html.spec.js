const fc = require('fast-check');
const { htmlWriter } = require('../../../lib/formats/trace/html/page');
const { hostileTerm, showing, written } = require('./support');

const ALL = { explain: true, agents: true };
const tcc = (text, options) => written(htmlWriter, text, { language: 'tcc', ...options });
const TAGS =
  'html head meta title style body h1 h2 p section div table thead tr th td ul li code small span i b br';

const found = (page, pattern) => Array.from(page.matchAll(pattern), ([, it]) => it);
const headings = (page) => found(page, /<h2>(.*)<\/h2>/g);

function textOf(html) {
  const text = html.replace(/<[^>]*>/g, '');
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

/** The cells of one lane of the chronogram, through all its blocks. */
function lane(page, name) {
  const rows = found(page, /<th scope="row">(<code>[^\n]*)<\/tr>/g);
  const cells = rows.map((row) => row.split(/<td[^>]*>/).map(textOf));
  return cells.filter(([first]) => first === name).flatMap((row) => row.slice(1));
}

/** Only the writer's own elements are there, and each is closed. */
function expectWellFormed(page) {
  const open = [];
  for (const [, slash, tag] of page.replace('<!DOCTYPE html>', '').matchAll(/<(\/?)(\w*)/g)) {
    if (!TAGS.split(' ').includes(tag)) throw new Error(`a foreign element: ${tag}`);
    if (slash && open.pop() !== tag) throw new Error(`a stray end of ${tag}`);
    if (!slash && tag !== 'meta' && tag !== 'br') open.push(tag);
  }
  expect(open).toEqual([]);
}

test('draws values, absence, tokens and queries', () => {
  const { text } = tcc('X = 1 || next go.', { queries: ['X > 0'] });
  expect(['X', 'go', 'X > 0'].map((name) => lane(text, name))).toEqual([
    ['1', '⊥'],
    ['⊥', '●'],
    ['yes', 'no'],
  ]);
});

test('has a section for each thing that was asked for', () => {
  const page = (options) => written(htmlWriter, 'tell(X = 1).', options).text;
  expect(headings(page())).toEqual(['Chronogram', 'Structured store', 'Final store']);
  expect(headings(page(ALL)).slice(2, 4)).toEqual(['Agents', 'Derivations']);
  expect(found(page(ALL), /<b>(.*?)<\/b>/g)).toEqual(['r1']);
  expect(headings(page({ quiet: true }))).toEqual(['Final store']);
  expectWellFormed(page({ quiet: true }));
});

test('refers to nothing outside itself', () => {
  expect(tcc('X = 1.', ALL).text).not.toMatch(/src=|href=|url\(|@import|<script|\/\//);
});

test('keeps any term as text', () => {
  const check = (terms) => {
    const { text, records } = tcc(showing(terms), { ...ALL, name: '<img>.tcc' });
    expectWellFormed(text);
    const values = records.map(({ signals }) => signals.X?.replace(/\p{Cc}/gu, '\ufffd') ?? '⊥');
    expect(lane(text, 'X')).toEqual(values);
  };
  const terms = fc.array(hostileTerm, { minLength: 1, maxLength: 8 });
  fc.assert(fc.property(terms, check), { seed: 9, numRuns: 60 });
});

test('says why a run failed', () => {
  const { text, end } = tcc('X = "<p>" || X = 2.');
  expectWellFormed(text);
  expect(textOf(text)).toContain(`the store of instant 0 is inconsistent.${end.message}`);
});

test('refuses a run that is too long to hold', () => {
  expect(() => tcc('always go.', { limits: { document: 1000 } })).toThrow('--max-document');
});
