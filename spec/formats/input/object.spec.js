const { rowFromObject } = require('../../../lib/formats/input/reader');
const { OVEN, SIGNALS, read, showRow } = require('./support');

test.each([
  ['{"t": 3, "door": "Open", "go": true, "stop": false}', 'Door=open go'],
  ['{"Level": 0.1, "X": 12345678901234567891}', 'Level=0.1 X=12345678901234567891'],
  ['{"Level": -1.9E+01, "X": "1/3"}', 'Level=-19 X=1/3'],
  ['{"Level": null, "X": "", "Door": "⊥", "go": 0}', ''],
  ['{"X": [1, ["OPEN", "f(2)"], true, []]}', 'X=[1, [open, f(2)], true, []]'],
  ['{"X": "caf\\u00e9", "cell(1,2)": 1, "go": "yes"}', 'X=café cell(1, 2) go'],
  [' { } ', ''],
])('reads %s', (line, row) => {
  expect(read('a.jsonl', line)).toEqual([row]);
});

test('an empty line holds no object, so it is no instant', () => {
  expect(read('a.jsonl', '{"X":1}\n\n \n{"X":2}\n\n')).toEqual(['X=1', 'X=2']);
});

test('reads the records of a run', () => {
  const records = [
    { t: 0, told: ['X = 1'], signals: { X: '1/3' }, tokens: ['cell(1, 2)', 'go'], choices: [] },
    { t: 1, told: [], signals: {}, tokens: [], holds: [true] },
    { end: 'limit', t: 1, seed: 0, store: { X: '_' } },
  ];
  const text = records.map((record) => JSON.stringify(record)).join('\n');
  expect(read('a.jsonl', text)).toEqual(['X=1/3 cell(1, 2) go', '']);
  const computed = '{"t":0,"signals":{"level":"1","alarm":"true"},"tokens":[]}';
  expect(read('a.jsonl', computed, { program: SIGNALS })).toEqual(['level=1']);
});

test.each([
  ['[{"X": 1}]', '1: error: expected a JSON object'],
  ['{"X": 1,}', '9: error: expected a key in double quotes, but found }'],
  ['{"X" 1}', '6: error: expected a colon, but found 1'],
  ['{"X": NaN}', '7: error: expected a JSON value, but found NaN'],
  ['{"X": 1', '8: error: expected a comma or }, but the line ends'],
  ['{"X": 1} {}', '10: error: expected the end of the line, but found {'],
  ['{"X": "a}', '7: error: this quote is never closed'],
  ['{"X": "\\q"}', '7: error: this string has an escape that JSON lacks'],
  ['{"X": {"a": 1}}', '7: error: an object is not a value'],
  ['{"X": [1, null]}', '11: error: an element of a list cannot be absent'],
  ['{"X": 1, "x": 2}', '10: error: X is given twice'],
  ['{"go": 2}', '8: error: go is a token, and 2 is neither yes nor no'],
  ['{"Digit": 10}', '11: error: 10 is outside the domain of Digit, 0..9'],
  [
    '{"Dor": 1}',
    '2: error: Dor is not a name that the program knows; it knows Door, Level, Digit, go, stop, X and cell(…, …)',
  ],
  [
    `{"X":${'['.repeat(2000)}`,
    '1005: error: reached the limit of 1,000 levels of nesting (--max-nesting raises it)',
  ],
])('has a message for faulty line %#', (line, message) => {
  expect(read('a.jsonl', `{}\n${line}`)).toEqual(['', `a.jsonl:2:${message}`]);
});

describe('rowFromObject', () => {
  test('follows the rules of JSON Lines', () => {
    const object = { door: 'OPEN', Level: 0.1, X: [10n ** 20n, 'f(1)'], go: true, stop: undefined };
    expect(showRow(rowFromObject(object, OVEN))).toBe(
      'Door=open Level=0.1 X=[100000000000000000000, f(1)] go',
    );
    expect(showRow(rowFromObject(new Map([['X', 1]]), OVEN))).toBe('X=1');
  });

  test('refuses what is no row', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(() => rowFromObject({ X: cyclic }, OVEN)).toThrow('levels of nesting');
    expect(() => rowFromObject(new Date(0), OVEN)).toThrow('a row must be an object');
    expect(() => rowFromObject({ Digit: 10 }, OVEN)).toThrow('outside the domain of Digit');
    expect(() => rowFromObject({ X: NaN }, OVEN)).toThrow('NaN');
  });
});
