const fc = require('fast-check');
const { load } = require('../../../lib');
const { bundled, instantText } = require('../../support/traces');
const { behaviourOf, programs } = require('./oracle');

const signal = (text) => load(text, { language: 'signal' });

/** With no input, the silent event is taken only if there is no other. */
function preferred(reactions) {
  const unprompted = reactions.some(({ row, text }) => row === '.' && text !== '.');
  return reactions.filter(({ text }) => text !== '.' || !unprompted);
}

const tracesOf = (program, options) =>
  Array.from(program.traces(options), (it) => it.instants.map(instantText).join(' | ')).sort();

test('with chosen inputs, the traces are exactly those of the definitions', () => {
  const property = fc.property(programs, (program) => {
    const states = behaviourOf(program);
    const from = (state) => preferred(states.get(String(state)));
    const expected = from(program.start).flatMap((first) =>
      from(first.next).map((second) => `${first.text} | ${second.text}`),
    );
    fc.pre(expected.length <= 60);
    expect(tracesOf(signal(program.text), { instants: 2 })).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a row gets the reactions that fit it, or else those with no input, or else none', () => {
  const rows = fc.record({ x: fc.nat(2), b: fc.boolean() }, { requiredKeys: [] });
  const property = fc.property(programs, rows, (program, row) => {
    const reactions = preferred(behaviourOf(program).get(String(program.start)));
    const fitting = reactions.filter((it) => it.row === instantText({ signals: row, tokens: [] }));
    const inserted = reactions.filter((it) => it.row === '.' && it.text !== '.');
    const expected = (fitting.length > 0 ? fitting : inserted).map(({ text }) => text);
    const found = tracesOf(signal(program.text), { instants: 1, input: [{ ...row }] });
    expect(found).toEqual(expected.length > 0 ? expected.sort() : ['']);
  });
  fc.assert(property, { seed: 2, numRuns: 80 });
});

test('a random run goes on, and its choices replay it', () => {
  const property = fc.property(programs, fc.nat(), ({ text }, seed) => {
    const program = signal(text);
    const records = [...program.run({ seed, instants: 20 })];
    expect(records).toHaveLength(20);
    const choices = records.flatMap((record) => record.choices);
    expect([...program.run({ choices, instants: 20 })]).toEqual(records);
  });
  fc.assert(property, { seed: 3, numRuns: 20 });
});

test('silent rows do not change the compressed trace', () => {
  const compressed = (program, input) =>
    Array.from(program.run({ input }), instantText).filter((text) => text !== '.');
  const cases = [
    ['mux.sig', fc.record({ C: fc.nat(3) })],
    ['cell.sig', fc.record({ write: fc.nat(9), read: fc.constant(true) }, { requiredKeys: [] })],
  ];
  for (const [name, row] of cases) {
    const program = bundled(name);
    const property = fc.property(fc.array(fc.tuple(row, fc.nat(4))), (rows) => {
      const padded = rows.flatMap(([it, silence]) => [...Array(silence).fill({}), { ...it }]);
      const plain = rows.map(([it]) => ({ ...it }));
      expect(compressed(program, padded)).toEqual(compressed(program, plain));
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  }
});

test('theorem 4: [N, M] of MUX is the clock Id↑C', () => {
  const mux = bundled('mux.sig');
  const property = fc.property(fc.array(fc.nat(3), { minLength: 1 }), (counts) => {
    // Definition 6: the instants [n, k] for 0 ≤ k ≤ Cₙ, in lexicographic order.
    const clock = counts.flatMap((c, n) => Array.from({ length: c + 1 }, (_, k) => [n + 1, k]));
    const run = mux.run({ input: counts.map((C) => ({ C })) });
    expect(Array.from(run, ({ signals }) => [+signals.N, +signals.M])).toEqual(clock);
    expect(run.end).toMatchObject({ end: 'input-ended', t: clock.length - 1 });
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});
