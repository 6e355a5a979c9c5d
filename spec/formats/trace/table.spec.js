const { tableWriter } = require('../../../lib/formats/trace/table');
const { written } = require('./support');

const tcc = (text, options) => written(tableWriter, text, { language: 'tcc', ...options });
const COUNTER = 'p(N) :- X = N || next p(N + 1). p(0).';

test('has a row for each signal, token and query, aligned for wide letters', () => {
  const { text } = tcc('X = 日本 || go || next (X = 1 || p(2)).', { queries: ['X = 1'] });
  expect(text.split('\n').slice(0, 5)).toEqual([
    't     │ 0     1',
    'X     │ 日本  1',
    'go    │ ●     ⊥',
    'p(2)  │ ⊥     ●',
    'X = 1 │ no    yes',
  ]);
});

test('is cut into blocks that fit the width and lose no instant', () => {
  const rows = tcc(COUNTER, { instants: 30, width: 24 }).text.match(/^X │.*/gm);
  expect(rows.filter((row) => row.length > 24)).toEqual([]);
  expect(rows.join(' ').match(/\d+/g).map(Number)).toEqual([...Array(30).keys()]);
});
