const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { parse } = require('papaparse');
const { csvWriter } = require('../../../lib/formats/trace/csv');
const { ATOMS, hostileTerm, showing, written } = require('./support');

const tcc = (text, options) => written(csvWriter, text, { language: 'tcc', ...options });
const tccp = (text, options) => written(csvWriter, text, options);
const file = (name) => readFileSync(join(__dirname, '../../../programs', name), 'utf8');
const observed = ({ records }) => records.map((it) => [it.signals, it.tokens, it.holds]);

/** Exports a run, reads it back, and expects the same run. */
function roundTrip(text, options, reader = text) {
  const first = written(csvWriter, text, options);
  const again = written(csvWriter, reader, { ...options, table: first.text });
  expect(observed(again)).toEqual(observed(first));
  if (reader === text) expect(again.text).toBe(first.text);
  return first.text;
}

describe('the table', () => {
  test('has a row for each instant, written at once', () => {
    const { pieces } = tcc('X = 1 || go || next next X = -2.5.', { queries: ['X > 0'] });
    expect(pieces).toEqual(['t,X,go,? X > 0\n0,1,1,1\n', '1,,,0\n', '2,-2.5,,0\n', '']);
  });

  test('is a header alone when no instant is shown', () => {
    expect(tcc('X = 1.', { quiet: true }).text).toBe('t,X\n');
  });

  test('has a column for the tokens of each name and arity', () => {
    expect(tcc('p(1) || p(2) || p("a,b", [c, d]).').text).toBe(
      't,p(_),"p(_, _)"\n0,"p(1), p(2)","p(""a,b"", [c, d])"\n',
    );
  });

  test.each([
    ['1/3', "'1/3"],
    ['-1/3', "'-1/3"],
    ['-7', '-7'],
    ['12345678901234567890', "'12345678901234567890"],
    ['open', 'open'],
    ['absent', '"absent"'],
    ['mar1', '"mar1"'],
    ['"TRUE"', '"TRUE"'],
    ['"=1+1"', '"=1+1"'],
  ])('writes %s as %s', (term, cell) => {
    expect(parse(tcc(`X = ${term}.`).text).data[1]).toEqual(['0', cell]);
  });

  test('holds the inputs that output leaves out, unless --show does', () => {
    const [text, table] = ['input a, N. output o. always now a then o.', 'a,N\n1,\n,4'];
    expect(tcc(text, { table }).text).toBe('t,N,a,o\n0,,1,1\n1,4,,\n');
    expect(tcc(text, { table, show: ['o'] })).toMatchObject({ text: 't,o\n0,1\n1,\n' });
  });

  test('warns of input that it has no column for', () => {
    expect(tcc('output o. always now a then o.', { table: 'a\n1\n1' }).warnings).toEqual([
      'the table has no column for a, so it will not repeat this run',
    ]);
  });
});

describe('reading back', () => {
  const LISTENER = 'var X. always (now saw(none) then skip || now X = open then skip).';

  test('keeps every awkward atom', () => {
    const terms = ATOMS.map((atom) => JSON.stringify(atom));
    roundTrip(showing(terms), { language: 'tcc' }, LISTENER);
  });

  test('keeps any term, and no cell is a formula', () => {
    const terms = fc.array(hostileTerm, { minLength: 1, maxLength: 6 });
    const check = (some) => {
      const cells = parse(roundTrip(showing(some), { language: 'tcc' }, LISTENER)).data.flat();
      expect(cells.filter((cell) => /^(?:[=+@\s]|-(?![\d.]+$))/.test(cell))).toEqual([]);
    };
    fc.assert(fc.property(terms, check), { seed: 9, numRuns: 100 });
  });

  test("keeps an atom of the input that is nearly the program's, or a column's name", () => {
    const table = 'x\n"""oPen"""\n"""x"""\nopen';
    expect(roundTrip('var x. always now x = open then skip.', { language: 'tcc', table })).toBe(
      't,x\n0,"""oPen"""\n1,"""x"""\n2,open\n',
    );
  });

  test.each([
    ['empty last rows', 'tcc', 'X = 1 || always skip.'],
    ['a token t', 'tcc', 'next t || always skip.'],
    ['a variable T', 'tcc', 'always T = 7.'],
    ['tokens t and instant', 'tcc', 'next t || always instant.'],
    ['a variable that is no stream', 'tccp', 'tell(X = 5) || tell(L = [a, b]) || tell(E = []).'],
    [
      'skipped places',
      'tccp',
      'p(S, N) :- exists T (tell(S = [N, -N|T]) || p(T, N + 1)). p(S, 1).',
    ],
    ['a stream that is closed', 'tccp', 'tell(S = [a|T]) || ask(S = [_|_]) -> tell(T = [b, c]).'],
    ['tokens with arguments', 'tccp', 'p(N) :- tell(n(N, f(N, 1))) || p(N + 1). p(0).'],
    [
      'chosen inputs and branches',
      'tcc',
      'input X in 0..3. always choice I in 1..9 (when true do Y = I).',
    ],
    ['a timed rewrite system', 'ttrs', 'output n. n -> 0 fby n + 1/3.'],
    ['chosen inputs', 'tccp', 'input X in 0..3 or absent, go. Y <~ sum([start .. now], X).'],
  ])('holds with %s', (_, language, text) => {
    roundTrip(text, { language, instants: 8 });
  });

  test('holds for a rewrite system whose input is not observed', () => {
    const text = 'input level. output double. double -> 2 * level.';
    expect(roundTrip(text, { language: 'ttrs', table: 'level\n1\n\n3' })).toBe(
      't,level,double\n0,1,2\n1,,2\n2,3,6\n',
    );
  });

  test('holds for a SIGNAL program that inserts instants', () => {
    const text =
      'COUNT { ? n ! k } = (| k := n default (z - 1) | z := k $ 0 | n ^= (true when z <= 0) |)';
    const options = { language: 'sig', table: 'n\n2\n1', show: ['n', 'k'] };
    expect(roundTrip(text, options)).toBe('t,n,k\n0,2,2\n1,,1\n2,,0\n3,1,1\n4,,0\n');
  });

  test('passes over queries', () => {
    const queries = ['X = [a|_]', 'X = 1 or\nX = "a,b"'];
    roundTrip('always X = 1.', { language: 'tcc', instants: 2, queries });
  });

  test.each(['microwave.tccp', 'mult.tccp', 'timeout.tccp', 'abro.tcc', 'fibonacci.tcc'])(
    'holds for %s',
    (name) => void roundTrip(file(name), { name, instants: 30 }),
  );

  test('holds where the environment and the program share a stream', () => {
    const goal = 'microwave_error(Door, Button, Error)';
    expect(roundTrip(file('microwave.tccp'), { goal, table: file('door.csv') })).toContain(',_,');
    const text = 'tell(S = [a|_]) || ask(S = [_, _|_]) -> push(S, c).';
    expect(roundTrip(text, { table: 't,S\n0,\n1,\n2,_\n3,b\n4,\n5,\n6,' })).toBe(
      't,S\n0,\n1,a\n2,\n3,b\n4,\n5,c\n',
    );
  });

  test.each([
    ['tell(X = 5) || ask(go) -> skip.', '6'],
    ['tell(X = [a, b, c|_]) || ask(go) -> skip.', 'b'],
  ])("fails in %s on the value %s, which is not the program's own", (text, cell) => {
    expect(tccp(text, { table: `t,X\n0,\n1,${cell}` }).end).toMatchObject({ end: 'inconsistent' });
  });

  test('refuses a token in the column of another', () => {
    expect(() => tcc('p(1) || q(1).', { table: 'p(_)\nq(1)' })).toThrow(
      'in.csv:2:1: error: q(1) is no token p(_)',
    );
  });
});
