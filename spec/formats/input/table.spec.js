const fc = require('fast-check');
const Papa = require('papaparse');
const { readRows } = require('../../../lib/formats/input/reader');
const { listOf } = require('../../../lib/terms/list');
const { fraction } = require('../../../lib/terms/number');
const { show } = require('../../../lib/terms/show');
const { Struct } = require('../../../lib/terms/term');
const { SIGNALS, optionsFor, programOf, read } = require('./support');

const KNOWN = 'it knows Door, Level, Digit, go, stop, X and cell(…, …)';

test.each([
  ['plain', 'Door,Level,go\nopen,1.5,1\nclosed,2,\n'],
  ['with Windows and Mac line ends', 'Door,Level,go\r\nopen,1.5,1\rclosed,2,'],
  ['with semicolons and decimal commas', 'Door;Level;go\nopen;1,5;1\nclosed;2;\n'],
  ['with tabs', 'Door\tLevel\tgo\nopen\t1,5\t1\nclosed\t2\t\n'],
  ['with a sep line', 'sep=:\nDoor:Level:go\nopen:1.5:1\nclosed:2:\n'],
  ['with a byte-order mark', '\ufeff"Door",Level,go\nopen,1.5,1\nclosed,2,\n'],
  ['quoted and spaced', '"Door", "Level", "go" \n "open", "1,5" , "1"\n"closed", "2", ""\n'],
  ['in another case', 'DOOR,level,Go\nOpen,1.5,TRUE\nCLOSED,2,FALSE\n'],
  ['under titles', '# "from\nOven test, Monday,\n,,\nDoor,Level,go\nopen,1.5,1\nclosed,2,\n'],
  ['with instants', 'Instant,Door,Level,go\n1,open,1.5,1\n2,closed,2,\n'],
  ['with the index of a data frame', ',Door,Level,go\n0,open,1.5,1\n1,closed,2,\n'],
  ['with short and long rows', 'Door,Level,go,\nopen,1.5,1,,,\nclosed,2\n'],
  ['with empty rows below', 'Door,Level,go\nopen,1.5,1\nclosed,2,\n,,\n \n\n'],
  ['in a code block', '```csv\nDoor,Level,go\nopen,1.5,1\nclosed,2,\n```\n'],
])('reads a table %s', (_, text) => {
  expect(read('a.csv', text)).toEqual(['Door=open Level=1.5 go', 'Door=closed Level=2']);
});

test('an empty row is an instant if a row follows, or if it has a t', () => {
  expect(read('a.csv', 'X\n\n1\n\n\n2\n\n')).toEqual(['', 'X=1', '', '', 'X=2']);
  expect(read('a.csv', 't,X\n0,1\n1,\n,\n')).toEqual(['X=1', '']);
});

test('one column may have decimal commas', () => {
  expect(read('a.csv', 'X\n1,5\n2,\n')).toEqual(['X=1.5', 'X=2']);
});

test('a quoted cell may hold delimiters, quotes and line ends', () => {
  expect(read('a.csv', 'X,Digit\n"a,\r\n""b""\n",1\na" nail,10')).toEqual([
    'X="a,\\n\\"b\\"" Digit=1',
    'a.csv:5:9: error: 10 is outside the domain of Digit, 0..9',
  ]);
  expect(read('a.csv', 'X,Digit\n"a\n""😀" , 10')[0]).toMatch(/^a.csv:3:8: error: 10 /);
});

test('terms and tokens with arguments need no quotes', () => {
  expect(read('a.csv', 'cell(1, 2),"CELL(a,1+1)",X\n1,,[a, f(1,2)]\n,x,')).toEqual([
    'cell(1, 2) X=[a, f(1, 2)]',
    'cell(a, 2)',
  ]);
});

test('a name may be written as words', () => {
  const program = programOf({ inputs: ['WaterLevel', 'door_open', 'constructor'] });
  expect(read('a.csv', 'Water level,Door open,constructor\n1,1,1', { program })).toEqual([
    'WaterLevel=1 door_open constructor',
  ]);
});

test.each([
  ['Dor\nopen\n', `1:1: error: Dor is not a name that the program knows; ${KNOWN}`],
  ['go;Remarks\n', `1:4: error: Remarks is not a name that the program knows; ${KNOWN}`],
  ['go,cell(1)\n', `1:4: error: cell(1) is not a name that the program knows; ${KNOWN}`],
  ['go,__proto__\n', `1:4: error: __proto__ is not a name that the program knows; ${KNOWN}`],
  ['Report\n\nAaa,Bbb\n1,2\n', `3:1: error: Aaa is not a name that the program knows; ${KNOWN}`],
  ['Door,go,DOOR\n', '1:9: error: Door has two columns'],
  ['X,go\n1,5,1\n', '2:5: error: this row has 3 cells, but the header has 2'],
  ['X,,go\n1,2,1\n', '2:3: error: 2 stands in a column that has no name'],
  ['go,X\n1, "a\nb\n', '2:4: error: this quote is never closed'],
  ['go,X\n1,"a"b\n', '2:3: error: this cell goes on after its closing quote'],
  ['Door,X\nDoor,X\n', '2:1: error: this cell repeats the header Door'],
  ['', '1:1: warning: the table is empty'],
])('has a message for %j', (text, message) => {
  expect(read('a.csv', text)).toEqual([`a.csv:${message}`]);
});

test('warns of a title that may be the header', () => {
  expect(read('a.csv', 'Command\ngo\n')).toEqual([
    'a.csv:1:1: warning: this line names nothing that the program knows, so it is read as a title',
  ]);
});

test('warns once where t leaves out an instant', () => {
  expect(read('a.csv', 't,go\n0,1\n5,1\n9,1')).toEqual([
    'go',
    'a.csv:3:1: warning: this row is instant 1: each row is one instant, whatever it says here',
    'go',
    'go',
  ]);
});

test('a column t belongs to a program that names it', () => {
  const lower = { program: programOf({ inputs: ['t', 'X'] }) };
  const upper = { program: programOf({ inputs: ['T', 'X'] }) };
  expect(read('a.csv', 't,X\n1,2', lower)).toEqual(['t X=2']);
  expect(read('a.csv', 't,t,X\n0,1,2', lower)).toEqual(['t X=2']);
  expect(read('a.csv', 't,T\n0,7', upper)).toEqual(['T=7']);
  expect(read('a.csv', 't\n7', upper)).toEqual(['T=7']);
  expect(read('a.csv', 't,X\n0,7', upper)).toEqual([
    'a.csv:1:1: warning: this column is taken to count the instants',
    'X=7',
  ]);
});

test('with no store, only inputs are read, and each needs a value', () => {
  const options = { program: SIGNALS };
  expect(read('a.csv', 'level,alarm\n', options)).toEqual([
    'a.csv:1:7: error: alarm is not an input of the program; its inputs are level, reset, C and digit',
  ]);
  expect(read('a.csv', 't,level,alarm\n0,1,true\n1,_,', options)).toEqual([
    'a.csv:1:9: warning: only inputs are read: the program computes alarm',
    'level=1',
    'a.csv:3:3: error: the input level cannot be left to the program with _',
  ]);
});

test('any term that is written as an export writes it reads back', () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.string({ unit: fc.constantFrom(...'aA1 ,;"\'\\\n\t=-_([⊥é') }),
      fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n, max: 2000n })).map(([n, d]) => fraction(n, d)),
      fc.integer({ min: -9999, max: 9999 }).map((n) => fraction(BigInt(n), 1000n)),
      fc.array(tie('term'), { maxLength: 3 }).map((items) => listOf(items)),
      fc.array(tie('term'), { minLength: 1, maxLength: 3 }).map((args) => Struct.of('f', args)),
    ),
  }));
  fc.assert(
    fc.property(fc.array(term, { minLength: 1 }), (terms) => {
      const data = terms.map((value, t) => [t, show(value)]);
      const text = Papa.unparse({ fields: ['t', 'X'], data }, { escapeFormulae: true });
      expect(readRows(text, optionsFor('a.csv')).map(([{ value }]) => value)).toEqual(terms);
    }),
    { seed: 1, numRuns: 200 },
  );
});
