const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const { vcdWriter } = require('../../../lib/formats/trace/vcd');
const { folderWith } = require('../../support/cli');
const { ATOMS, describeWith, hostileTerm, showing, written } = require('./support');

const tcc = (text, options) => written(vcdWriter, text, { language: 'tcc', ...options });

function unescaped(word) {
  const bytes = word.replace(/\\([0-7]{3}|.)/g, (_, it) =>
    it.length === 3 ? String.fromCharCode(parseInt(it, 8)) : it,
  );
  return Buffer.from(bytes, 'latin1').toString();
}

/** For each name of a dump, its value at each time but the last. An event is 1 only as it occurs. */
function wavesOf(dump) {
  const [head, body] = dump.split('$enddefinitions $end');
  const traces = Array.from(head.matchAll(/^\$var (\w+) \d+ (\S+) (\S+) \$end$/gm));
  const current = new Map();
  const waves = Object.fromEntries(traces.map(([, , , name]) => [name, []]));
  for (const line of body.split('\n').filter((it) => /^[^$]/.test(it))) {
    const [, kind, value, code] = /^([sb#]?)((?<=[sb#])\S+|.) ?(\S*)$/.exec(line);
    if (kind === 's') current.set(code, unescaped(value));
    else if (kind !== '#') current.set(code, parseInt(value, 2));
    else if (value !== '0') {
      for (const [, type, known, name] of traces) {
        waves[name].push(current.get(known));
        if (type === 'event') current.set(known, undefined);
      }
    }
  }
  return waves;
}

function throughFst(dump) {
  const cwd = folderWith({ 'run.vcd': dump });
  execFileSync('vcd2fst', ['run.vcd', 'run.fst'], { cwd });
  return execFileSync('fst2vcd', ['run.fst'], { cwd, encoding: 'utf8' });
}

function laws(convey) {
  const expectKept = (terms) => {
    const { text, records } = tcc(showing(terms));
    const { X, saw } = wavesOf(convey(text));
    expect(X).toEqual(records.map(({ signals }) => signals.X ?? '-'));
    expect(saw).toEqual(records.map(({ tokens }) => tokens[0] ?? '-'));
  };

  test('shows absence, repeated ticks, tokens and queries', () => {
    const { text } = tcc('X = 1 || next (X = 1 || go) || next^3 X = 1/3.', { queries: ['X >= 1'] });
    expect(wavesOf(convey(text))).toEqual({
      X: ['1', '1', '-', '1/3'],
      X_tick: [1, 1, undefined, 1],
      go: [0, 1, 0, 0],
      X_ge_1: [1, 1, 0, 0],
      instant: [0, 1, 2, 3],
    });
  });

  test('keeps awkward atoms, huge numbers and long terms', () => {
    const long = [`1${'0'.repeat(5000)}`, `"${'é '.repeat(20_000)}"`];
    expectKept([...ATOMS.map((atom) => JSON.stringify(atom)), ...long]);
  });

  test('keeps any term', () => {
    const terms = fc.array(hostileTerm, { minLength: 1, maxLength: 12 });
    fc.assert(fc.property(terms, expectKept), { seed: 9, numRuns: 20 });
  });

  test('gives each signal a name of its own', () => {
    const program = "X = 1 || X' = 2 || X_prime = 3 || X_tick = 4 || Дверь = 5 || instant.";
    const queries = ['X = "$end a.b[0]"', '1 < X'];
    expect(wavesOf(convey(tcc(program, { queries }).text))).toMatchObject({
      ...{ X: ['1'], X_prime: ['2'], X_prime_2: ['3'], X_tick: ['4'], Дверь: ['5'] },
      ...{ X_tick_2: [1], instant: [1], instant_2: [0], X_eq_end_a_b_0: [0], _1_lt_X: [0] },
    });
  });

  test('tells many signals apart', () => {
    const numbers = Array.from({ length: 800 }, (_, i) => String(i));
    const waves = wavesOf(convey(tcc(`${numbers.map((i) => `X${i} = ${i}`).join(' || ')}.`).text));
    expect(numbers.map((i) => waves[`X${i}`][0])).toEqual(numbers);
  });

  test('declares its signals when no instant is shown', () => {
    expect(wavesOf(convey(tcc('go.', { quiet: true }).text))).toEqual({ go: [], instant: [] });
  });
}

describe('the dump', () => laws((dump) => dump));

describeWith('vcd2fst')('the dump, after vcd2fst and fst2vcd', () => laws(throughFst));
