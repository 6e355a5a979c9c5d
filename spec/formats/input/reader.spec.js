const fc = require('fast-check');
const { InputReader, readRows } = require('../../../lib/formats/input/reader');
const { Decoder } = require('../../../lib/source/decode');
const { report } = require('../../../lib/source/report');
const { editsOf, inputSplice, mutated } = require('../../support/mutations');
const { OVEN, SIGNALS, optionsFor, read, showRow } = require('./support');

const SAMPLES = {
  'a.csv': 'Test\r\n\r\nt;Door;X;go\r\n0;Café;1,5;x\r\n\r\n2;"a\r\n""😀";f(1, 2);\r\n3;⊥;[a];1\r\n',
  'a.tsv': 'Level\tcell(1, 2)\n1.9E+01\tTRUE\n\n"""q"""\t\n',
  'a.jsonl': '{"Door": "open", "X": [0.1, "é"]}\r\n{}\n{"t":2,"signals":{"X":"1"},"tokens":["go"]}',
  'a.txt': '\nDoor = open, go\rX > 2 or X = f("é", _)\r\n\ncell(1, 2), Digit = 3',
};

describe('the format', () => {
  test.each([
    ['A.CSV', 'go\n1', ['go']],
    ['a.Tsv', 'go\tX\n1\t2', ['go X=2']],
    ['a.ndjson', '{"go":1}', ['go']],
    ['a.txt', 'go\ngo', ['go', 'go']],
    ['a.txt', 'go\tstop\n1\t', ['go']],
    ['<stdin>', ' {"go":1}', ['go']],
    ['<stdin>', 'go, stop\ngo', ['go stop', 'go']],
    ['<stdin>', '\ngo', ['', 'go']],
    ['<stdin>', 'Door = open', ['Door=open']],
    ['<stdin>', 'Door\nopen', ['Door=open']],
    ['<stdin>', 'go,level\n1,2', ['go Level=2']],
    ['<stdin>', 't,go\n0,1', ['go']],
    ['<stdin>', 'go;stop\n1;1', ['go stop']],
    ['<stdin>', 'sep=,\ngo\n1', ['go']],
  ])('of %s with %j', (name, text, rows) => {
    expect(read(name, text)).toEqual(rows);
  });

  test('may be given', () => {
    expect(read('a.jsonl', 'go\n1', { format: 'csv' })).toEqual(['go']);
  });

  test('is explained where a header of tokens was read as tokens', () => {
    expect.assertions(1);
    try {
      readRows('go,stop\n1,\n', optionsFor('<stdin>'));
    } catch ({ diagnostics }) {
      expect(report(diagnostics[0])).toContain(
        '<stdin>:1:1: note: this line was read as tokens, not as the header of a table',
      );
    }
  });

  test('is explained where bare inputs were read as a header', () => {
    const options = { program: SIGNALS };
    expect(read('<stdin>', 'level\n10', options)).toEqual(['level=10']);
    expect(read('<stdin>', 'reset\nlevel = 1', options)).toEqual([
      "<stdin>:2:1: error: level = 1 is no value, but the first line was read as a table's header",
    ]);
  });
});

test('a row is given as soon as its line is complete', () => {
  const reader = new InputReader(optionsFor('<stdin>'));
  const pieces = ['X\n', '1', '\r', '\n', '\n', '2\n3'];
  const given = pieces.map((piece) => Array.from(reader.push(piece), showRow));
  expect(given).toEqual([[], [], ['X=1'], [], [], ['', 'X=2']]);
  expect(Array.from(reader.end(), showRow)).toEqual(['X=3']);
});

test('rows are read only as they are taken, and none is lost', () => {
  const reader = new InputReader(optionsFor('a.csv'));
  const [first, second] = reader.push('Digit\n1\n\n\n2\nfaulty\n');
  const [third, fourth] = reader.push('');
  expect([first, second, third, fourth].map(showRow)).toEqual(['Digit=1', '', '', 'Digit=2']);
  expect(() => [...reader.end()]).toThrow('a.csv:6:1: error: faulty is outside the domain');
});

describe('the limit on a row', () => {
  const options = { limits: { row: 8 } };
  const refusal = 'error: reached the limit of 8 bytes in a row of input (--max-row raises it)';

  test('counts bytes', () => {
    expect(read('a.csv', 'X\néééé\nééééa', options)).toEqual(['X=éééé', `a.csv:3:1: ${refusal}`]);
  });

  test.each(['abc', '""\n', '\n'])('stops a row that goes on with %j for ever', (piece) => {
    function* endless() {
      for (yield 'X\n"'; ;) yield piece;
    }
    expect(read('a.csv', endless(), options)).toEqual([`a.csv:2:1: ${refusal}`]);
  });
});

test.each(Object.entries(SAMPLES))('%s gives the same rows wherever it is cut', (name, text) => {
  const rows = read(name, text);
  expect(rows.length).toBeGreaterThan(2);
  expect(rows.join()).not.toMatch(/error|warning/);
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    for (let at = 0; at <= bytes.length; at++) {
      const decoder = new Decoder({ name });
      const halves = [bytes.subarray(0, at), bytes.subarray(at)];
      expect(read(name, [...halves.map((half) => decoder.push(half)), decoder.end()])).toEqual(
        rows,
      );
    }
  }
});

test('a mutated input gives rows or an error with its place, however it is cut', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(SAMPLES)),
      editsOf(inputSplice, 4),
      fc.constantFrom(OVEN, OVEN, SIGNALS),
      fc.boolean(),
      (sample, edits, program, piped) => {
        const [name, text] = [piped ? '<stdin>' : sample, mutated(SAMPLES[sample], edits)];
        const events = read(name, text, { program });
        expect(read(name, text.split(''), { program })).toEqual(events);
        for (const message of events.filter((event) => / (error|warning): /.test(event))) {
          expect(message).toMatch(new RegExp(`^${name}:\\d+:\\d+: `));
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
