const { readRows, rowFromLine } = require('../../../lib/formats/input/reader');
const { placeOf, Source } = require('../../../lib/source/source');
const { OVEN, SIGNALS, optionsFor, read, showRow } = require('./support');

test.each([
  ['go, stop', 'go stop'],
  ['go and cell(1, 1 + 1)', 'go cell(1, 2)'],
  ['X = 5, go', '{X = 5} go'],
  ['X > 2, cell(X, 1), go or stop', '{X > 2} {cell(X, 1)} {go or stop}'],
  ['Door = open, Level = -0.5', 'Door=open Level=-0.5'],
  ['Door = f(a), Level = 1/3, Digit = _', 'Door=f(a) Level=1/3 Digit=_'],
  ['Door = [open|_], Level = X', '{Door = [open|_]} {Level = X}'],
  ['go % starts it', 'go'],
])('reads the line %s', (line, row) => {
  expect(read('a.txt', line)).toEqual([row]);
  expect(showRow(rowFromLine(new Source('<step>', line), OVEN))).toBe(row);
});

test('where inputs are no streams, a list is a value like any other', () => {
  const program = { ...OVEN, vocabulary: { ...OVEN.vocabulary, hasStreams: false } };
  expect(read('a.txt', 'Door = [1]\nDigit = [1]', { program })).toEqual([
    'Door=[1]',
    'a.txt:2:1: error: [1] is outside the domain of Digit, 0..9',
  ]);
});

test('every empty line is an instant', () => {
  expect(read('a.txt', '\ngo\n \n\n')).toEqual(['', 'go', '', '']);
});

test('a line means the same with and without the parser', () => {
  const placeless = (text) =>
    JSON.stringify(readRows(text, optionsFor('a.txt')), (key, value) =>
      key === 'source' ? undefined : typeof value === 'bigint' ? `${value}` : value,
    );
  for (const line of ['X = 5', 'X = 0.5, go', 'X = open', 'X = true', 'Door = open, X = on']) {
    expect(JSON.parse(placeless(line))).toEqual(JSON.parse(placeless(`${line} % parsed`)));
  }
});

test('a repeated line has its own place', () => {
  const rows = readRows('go, X > 2\n\ngo, X > 2', optionsFor('a.txt'));
  expect(placeOf(rows[2][1].constraint.right.span)).toBe('a.txt:3:9');
});

test.each([
  ['Digit = 10', /^a.txt:2:1: error: 10 is outside the domain of Digit, 0..9$/],
  ['go, stpo', /^a.txt:2:5: error: .*stpo.*\bstop\b/],
  ['Dor = open', /^a.txt:2:1: error: .*Dor.*\bDoor\b/],
  ['X = = 1', /^a.txt:2:5: error: /],
])('has a message for %s', (line, message) => {
  expect(read('a.txt', `go\n${line}`)).toEqual(['go', expect.stringMatching(message)]);
});

describe('with no store', () => {
  const options = { program: SIGNALS };

  test.each([
    ['level = 5, reset, C = High', 'level=5 reset=true C=high'],
    ['C, LEVEL = TRUE', 'C=true level=true'],
    ['level = [1, 2], reset, C = "A b"', 'level=[1, 2] reset=true C="A b"'],
    ['level = ⊥, reset = absent', ''],
    ['level = 1/3 and reset = absent', 'level=1/3'],
  ])('reads the line %s', (line, row) => {
    expect(read('a.txt', line, options)).toEqual([row]);
  });

  test.each([
    ['level > 5', '1: error: expected name = value: this language has no store'],
    ['level = 1, level = 2', '20: error: level is given twice'],
    ['digit = 5 + 5', '9: error: 10 is outside the domain of digit, 0..9'],
    [
      'alarm',
      '1: error: alarm is not an input of the program; its inputs are level, reset, C and digit',
    ],
  ])('has a message for %s', (line, message) => {
    expect(read('a.txt', line, options)).toEqual([`a.txt:1:${message}`]);
  });
});
