const fc = require('fast-check');
const { load } = require('../../lib');
const { loadExecutable } = require('../../lib/api/languages');
const { compile } = require('../../lib/explore/automata/compile');
const { minimise } = require('../../lib/explore/automata/minimise');
const { finish } = require('../../lib/explore/task');
const { automatonOf } = require('../../lib/formats/automaton/json');
const { moduleOf } = require('../../lib/formats/automaton/module');
const { bundled } = require('../support/traces');

const language = 'tcc';
const compiled = (text, options) => load(text, { language, ...options }).compile(options);
const guardsOf = (text) => compiled(text).states[0].transitions.map(({ guard }) => guard);

const LETTERS = [true, false].flatMap((a) =>
  [true, false].flatMap((b) => [null, 1, 2, 3].map((X) => ({ a, b, X }))),
);

/** The one transition that fits. */
function transitionOf({ transitions }, inputs) {
  const fits = ([name, wanted]) => [wanted].flat().includes(inputs[name]);
  const fitting = transitions.filter(({ when }) =>
    when.some((it) => Object.entries(it).every(fits)),
  );
  if (fitting.length !== 1) throw new Error(`${fitting.length} transitions fit`);
  return fitting[0];
}

/** Moore's algorithm, on the outputs and the next state of each state and letter. */
function countClasses(rows) {
  let classes = rows.map(() => 0);
  for (let round = 0; round < rows.length; round++) {
    const keys = rows.map((row) => JSON.stringify(row.map(([out, to]) => [out, classes[to]])));
    classes = keys.map((key) => keys.indexOf(key));
  }
  return new Set(classes).size;
}

const guard = fc.constantFrom('a', 'b', 'o', 'X = 1', 'X != 2', 'a and X != 3', 'b or X = 2');
const { agent } = fc.letrec((tie) => {
  const form = (write) =>
    fc.tuple(guard, tie('agent'), tie('agent')).map((it) => `(${write(...it)})`);
  return {
    agent: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.constantFrom(
        'o',
        'p',
        'f(1)',
        'with V = X do next Y = V',
        'when X = 3 do next Y = 3',
        'when a and b and X = 1 do abort',
      ),
      form((_, A, B) => `${A} || next ${B}`),
      form((c, A, B) => `now ${c} then ${A} else ${B}`),
      form((c, A) => `whenever ${c} do ${A}`),
      form((c, A) => `always do ${A} watching ${c}`),
      form((c, A) => `time ${A} on ${c}`),
      form((c, A) => `mu m. (${A} || unless ${c} next m)`),
    ),
  };
});

test('the automaton is minimal, and it and its module do what the interpreter does', () => {
  const sizes = new Set();
  const agrees = (goal, word) => {
    const text = `input a, b, X in 1..3 or absent. ${goal} || always skip.`;
    const mealy = finish(compile(loadExecutable(text, { language })));
    const { states } = automatonOf(mealy);
    const module = { exports: {} };
    new Function('module', [...moduleOf(mealy, 'commonjs')].join(''))(module);
    const [generated, interpreter] = [module.exports.create(), load(text, { language }).start()];
    let state = 0;
    for (const inputs of word) {
      const record = interpreter.react(inputs);
      const { outputs, to, failure } = transitionOf(states[state], inputs);
      expect(failure).toBe(interpreter.end?.end);
      if (failure) {
        expect(() => generated.react(inputs)).toThrow(failure);
        break;
      }
      const tokens = record.tokens.filter((it) => !(it in inputs)).map((it) => [it, true]);
      const values = 'Y' in record.signals ? [['Y', Number(record.signals.Y)]] : [];
      expect(outputs).toEqual(Object.fromEntries([...tokens, ...values]));
      expect(generated.react(inputs)).toEqual(outputs);
      state = to;
    }
    const rows = states.map((it) =>
      LETTERS.map((inputs) => transitionOf(it, inputs)).map((it) => [
        it.failure ?? it.outputs,
        it.to,
      ]),
    );
    expect(countClasses(rows)).toBe(states.length);
    sizes.add(states.length);
  };
  const word = fc.array(fc.constantFrom(...LETTERS), { minLength: 25, maxLength: 25 });
  fc.assert(fc.property(agent, word, agrees), { seed: 6, numRuns: 60, endOnFailure: true });
  expect(sizes.size).toBeGreaterThan(5);
});

test("Hopcroft's algorithm finds as many classes as Moore's", () => {
  const cell = fc.tuple(fc.constantFrom(0, 0, 0, 0, 0, 0, 1), fc.nat());
  const table = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 30, size: 'max' });
  const agrees = (written) => {
    const size = written.length;
    const rows = written.map((row) => row.map(([out, to]) => [out, to % size]));
    const [emitted, targets] = [0, 1].map((i) => Int32Array.from(rows.flat(), (it) => it[i]));
    expect(minimise({ size, emitted, targets }, 2).size).toBe(countClasses(rows));
  };
  fc.assert(fc.property(table, agrees), { seed: 1, numRuns: 300 });
});

test('ABRO has the four states of its textbook automaton', () => {
  expect(bundled('abro.tcc').compile().states).toHaveLength(4);
});

test('a run that has terminated stays in a silent state', () => {
  const { states } = compiled('input a. whenever a do o.');
  expect(states[1].transitions).toEqual([{ guard: 'true', when: [{}], outputs: {}, to: 1 }]);
});

test.each([
  ['input a, b, c. always when a or c do o.', ['not a and not c', 'c or a']],
  ['input X in 0..9. always when X > 3 do o.', ['X in 0..3', 'X in 4..9']],
  ['input X in {u, v, w}, a. always when X = v do o.', ['X != v', 'X = v']],
  ['input X in 1..2 or absent. always with V = X do o.', ['not tick(X)', 'tick(X)']],
  ['input X in 1..3 or absent. always when X = 1 do o.', ['not X = 1', 'X = 1']],
])('the guards of %s', (text, guards) => {
  expect(guardsOf(text)).toEqual(guards);
});

test('the outputs are those that are named, inputs included', () => {
  const outputs = (text, options) => compiled(text, options).states[0].transitions.at(-1).outputs;
  expect(outputs('input a. output a, Y. always (o || Y = 1/3).')).toEqual({ a: true, Y: '1/3' });
  expect(outputs('input a. always (o || Y = 0.5).', { show: ['Y'] })).toEqual({ Y: 0.5 });
});

test('sums whose choices make no difference are determinate', () => {
  const sum = (out) => `always (when X = 1 do ${out}(one) + when X = 2 do ${out}(two))`;
  expect(guardsOf(`input X in 1..2. ${sum('f')} || ${sum('g')}.`)).toEqual(['X = 1', 'X = 2']);
});

test.each([
  ['next next (when true do a + when true do b).', /:1:12: .*choice here in instant 2/],
  ['o || *p.', /:1:6: .*not determinate/],
  ['input a, X. o.', /:1:10: .*X has no finite domain/],
  ['input X in 1..1000000000000. o.', /:1:7: .*more than 10,000,000 combinations/],
])('%s is refused', (text, message) => {
  expect(() => compiled(text)).toThrow(message);
});

test('a token that nothing can tell gets a warning', () => {
  const warnings = [];
  compiled('input a. when a and b do c || when c do d.', { warn: (it) => warnings.push(it) });
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^b is asked/)]);
});

test.each([
  ['p(N) :: next p(N + 1). q(M) :: next q(1 - M). q(0) || p(0).', /keeps growing: p\(/],
  ['always exists H always when H = 1 do o.', /number of these agents/],
  ['input a. Y <~ count([start .. now], tick(a)).', /keeps growing/],
])('past the limit, %s is told what grows', (text, message) => {
  const refusal = {
    kind: 'limit',
    diagnostics: [
      expect.objectContaining({
        notes: [expect.objectContaining({ message: expect.stringMatching(message) })],
      }),
    ],
  };
  expect(() => compiled(text, { limits: { states: 200 } })).toThrow(
    expect.objectContaining(refusal),
  );
});
