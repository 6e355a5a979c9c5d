const { readRows } = require('../../../lib/formats/input/reader');
const { listOf } = require('../../../lib/terms/list');
const { fraction } = require('../../../lib/terms/number');
const { ANY, Struct } = require('../../../lib/terms/term');
const { optionsFor, programOf, read } = require('./support');

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const valueOf = (text) => readRows(`X\n${quoted(text)}`, optionsFor('a.csv'))[0][0].value;

test.each([
  ['12', 12],
  ['-0', 0],
  ['+007', 7],
  ['12.0', 12],
  ['1.9E+01', 19],
  ['1,9E+01', 19],
  ['0.1', fraction(1n, 10n)],
  ['0,125', fraction(1n, 8n)],
  ['1.125', fraction(9n, 8n)],
  ['-1/3', fraction(-1n, 3n)],
  ["'-1/3", fraction(-1n, 3n)],
  ['1 / 3', fraction(1n, 3n)],
  ['"10-20"', '10-20'],
  ['12345678901234567890', fraction(12345678901234567890n)],
  ['−5', -5],
  ['１２', 12],
  ['1,234.5', fraction(2469n, 2n)],
  ['1.234,5', fraction(2469n, 2n)],
  ['1\u00a0234', 1234],
  ['1,234,567', 1234567],
  ['TRUE', 'true'],
  ['False', 'false'],
  ['\u00a0open ', 'open'],
  ['OPEN', 'open'],
  ['halfopen', 'halfOpen'],
  ['Cafe\u0301', 'café'],
  ['Door', 'Door'],
  ['constructor', 'constructor'],
  ['__proto__', '__proto__'],
  ['New York', 'New York'],
  ['New\u00a0York', 'New York'],
  ['n/a', 'n/a'],
  ['door (front)', 'door (front)'],
  ['12:30', '12:30'],
  ["'tis", "'tis"],
  ["'=SUM(A1)", '=SUM(A1)'],
  ['"OPEN"', 'OPEN'],
  ['“OPEN”', 'OPEN'],
  ['"12"', '12'],
  ['"absent"', 'absent'],
  ['""', ''],
  ['"a\\n\\"b"', 'a\n"b'],
  ['_', ANY],
  ['[]', listOf([])],
  ['[a, 1 + 1]', listOf(['a', 2])],
  ['f(1, "B")', Struct.of('f', [1, 'B'])],
])('the cell %s', (text, value) => {
  expect(valueOf(text)).toEqual(value);
});

test.each([
  ['1,234', '1,234 is ambiguous: its mark may separate thousands or decimals'],
  ['01/02/2024', '01/02/2024 looks like a date'],
  ['2024-01-02', '2024-01-02 looks like a date'],
  ['(5)', '(5) may be a negative number: if so, put a minus sign before it'],
  ['#DIV/0!', '#DIV/0! is an error left by a spreadsheet'],
  ['1/0', '1/0 is not a value: division by zero'],
  ['f(X)', 'f(X) is not a value: expected a value that holds no variables'],
  ['1e9999999', 'reached the limit of 1,000,000 digits in a number (--max-digits raises it)'],
])('refuses the cell %s', (text, message) => {
  expect(read('a.csv', `t,X\n0,${quoted(text)}`)).toEqual([`a.csv:2:3: error: ${message}`]);
});

test.each(['f(1', '[a, b', 'f(1))', '"open', '1 +', '10 200', '10.200.100.200', 'f (1'])(
  'the broken term %s is no atom',
  (text) => {
    expect(() => valueOf(text)).toThrow(`a.csv:2:1: error: ${text} is not a value: `);
  },
);

test.each([
  ['2024-01', 2023],
  ['10-20', -10],
  ['555-1234', -679],
  ['10–20', -10],
  ['2 * 3', 6],
  ['7 div 2', 3],
  ['8/2/2', 2],
])('the cell %s is not computed', (text, value) => {
  const message = `error: ${text} could be arithmetic or text`;
  expect(read('a.csv', `X\n${text}`)).toEqual([`a.csv:2:1: ${message}`]);
  expect(read('a.jsonl', `{"X": "${text}"}`)).toEqual([`a.jsonl:1:7: ${message}`]);
  const hint = `as a number, write ${value}; as text it is the term "${text}", with its quotes`;
  expect(() => valueOf(text)).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ hint })] }),
  );
});

test('a part of a term may be left to the program', () => {
  expect(valueOf('f(1, _)').args[1]).toBe(ANY);
});

test('no tick has three spellings', () => {
  expect(read('a.csv', 't,X\n0,\n1,⊥\n2,absent\n3,ABSENT')).toEqual(['', '', '', '']);
});

test('two atoms that differ in case must be spelt exactly', () => {
  const program = programOf({ inputs: ['X'], atoms: ['ab', 'aB'] });
  expect(read('a.csv', 'X\nab\naB\nAB', { program })).toEqual([
    'X=ab',
    'X=aB',
    'a.csv:4:1: error: AB could be ab or aB',
  ]);
});

test('a token is told by a yes, and not by a no', () => {
  expect(read('a.csv', 'go\n1\nTRUE\nYes\nX\n1.0')).toEqual(Array(5).fill('go'));
  expect(read('a.csv', 'go\n0\nFALSE\nno\n⊥\n-')).toEqual(Array(5).fill(''));
  expect(read('a.csv', 'go\n2')).toEqual([
    'a.csv:2:1: error: go is a token, and 2 is neither yes nor no',
  ]);
});

test("a value must lie in its input's domain, unless it is left to the program", () => {
  expect(read('a.csv', 'go, Digit\n,9\n,_\n1, 10')).toEqual([
    'Digit=9',
    'Digit=_',
    'a.csv:4:4: error: 10 is outside the domain of Digit, 0..9',
  ]);
});

test("a file's first clear decimal mark settles the doubtful numbers", () => {
  const ambiguous = 'is ambiguous: its mark may separate thousands or decimals';
  expect(read('a.csv', 't;X\n0;1,125\n1;1.125')).toEqual([
    'X=1.125',
    `a.csv:3:3: error: 1.125 ${ambiguous}`,
  ]);
  expect(read('a.csv', 't;X\n0;0.5\n1;1.125\n2;1,125')).toEqual([
    'X=0.5',
    'X=1.125',
    `a.csv:4:3: error: 1,125 ${ambiguous}`,
  ]);
});

test("punctuation around one of the program's atoms gets a warning", () => {
  expect(read('a.csv', 'X\nopen.')).toEqual([
    'a.csv:2:1: warning: "open." is read as another atom than open',
    'X="open."',
  ]);
});

test('text among numbers is an atom, with one warning', () => {
  expect(read('a.csv', 'X\n1\nopen\nn/a\nn/a')).toEqual([
    'X=1',
    'X=open',
    'a.csv:4:1: warning: "n/a" is read as an atom, not as a number',
    'X="n/a"',
    'X="n/a"',
  ]);
  expect(read('a.csv', 'X\n12 kg')[0]).toContain('"12 kg" is read as an atom');
  expect(read('a.csv', 'X\nkg\n12')[1]).toBe(
    'a.csv:3:1: warning: X is a number here, but was text above',
  );
});
