const { load } = require('../../lib');
const { STORES, denotationOf, response } = require('../oracles/denotation');
const { forAll } = require('../oracles/dice');
const { tracesOf } = require('../oracles/runs');
const { tccProgram, tccRows } = require('../oracles/tcc-programs');

/**
 * A program of the core. Its negative asks read tokens and the global Y alone: the equation of
 * hiding lets a hidden variable take a value that nobody told, and so escape an `else` on it.
 */
function coreProgram({ pick, some }) {
  const visible = () => pick('a', 'b', 'Y = 1');
  const constraint = () => pick(visible, visible, 'X = 1', 'X = 1', 'X = 0');
  const agent = (depth, mayCall) => {
    const tell = () => `tell(${constraint()})`;
    const leaf = () =>
      pick(tell, tell, tell, mayCall ? `p(${pick('X', 'Y')})` : tell, () =>
        pick('skip', 'skip', 'abort'),
      );
    if (depth === 0) return leaf();
    const part = () => `(${agent(depth - 1, mayCall)})`;
    const later = () => `(${agent(depth - 1, true)})`;
    return pick(
      leaf,
      () => some(2, 3, part).join(' || '),
      () => `now ${constraint()} then ${part()}`,
      () => `now ${pick(visible, '{a; b}')} else ${later()}`,
      () => `next ${later()}`,
      () => `X^(${part()} || ${part()})`,
    );
  };
  const goal = some(2, 3, () => `(${agent(3, true)})`).join(' || ');
  return `var X, Y. input a, b.\np(X) :: ${agent(3, false)}.\n${goal}.`;
}

const rowOf = (store) => Object.fromEntries(Object.entries(store).filter(([, value]) => value));

/** The store in which each instant comes to rest, for as long as one does. */
function storesOf(text, inputs) {
  const reactor = load(text, { language: 'tcc' }).start();
  const stores = [];
  for (const input of inputs.map(rowOf)) {
    const hasFinished = reactor.end?.end === 'terminated';
    const record = hasFinished ? { signals: input, tokens: [] } : reactor.react(input);
    if (!record) break;
    stores.push({
      ...record.signals,
      ...Object.fromEntries(record.tokens.map((it) => [it, true])),
    });
  }
  return stores;
}

test('each instant ends in the least quiescent point above its input', () => {
  const generate = (dice) => ({
    inputs: dice.some(4, 4, () => dice.pick({}, () => dice.pick(...STORES))),
    text: coreProgram(dice),
  });
  const wanted = ['quiescent as given', 'told more in the last instant', 'no quiescent point'];
  forAll({ cases: 300, wanted }, generate, ({ text, inputs }, meet) => {
    const process = denotationOf(text);
    const expected = [];
    for (const input of inputs) {
      const point = response(process, expected, input);
      if (!point) break;
      expected.push(point);
    }
    const stores = storesOf(text, inputs);
    expect(stores).toEqual(expected);
    // The quiescent sequences are those to which the program adds nothing.
    const sizes = (sequence) => sequence.map((store) => Object.keys(rowOf(store)).length);
    expect(String(sizes(stores)) === String(sizes(inputs))).toBe(process(inputs));
    expect(storesOf(text, stores)).toEqual(stores);
    meet('quiescent as given', process(inputs));
    meet('told more in the last instant', sizes(stores)[3] > sizes(inputs)[3]);
    meet('no quiescent point', stores.length < inputs.length);
  });
});

test('the order of parallel agents never matters', () => {
  const generate = (dice) => {
    const features = { choices: dice.below(3) === 1, folds: true, numbers: dice.below(2) === 1 };
    const turn = dice.pick(
      () => (parts) => parts.toReversed(),
      () => (parts) => [...parts.slice(1), parts[0]],
    );
    const input = tccRows(dice, features.choices ? 2 : 5);
    const twin = dice.twin();
    return { input, texts: [tccProgram(dice, features), tccProgram(twin, features, turn)] };
  };
  forAll({ cases: 150 }, generate, ({ texts, input }) => {
    const [traces, others] = texts.map((text) => tracesOf(text, { language: 'tcc', input }));
    expect(others).toEqual(traces);
  });
});
