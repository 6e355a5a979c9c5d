const { load } = require('../../lib');
const { assume, forAll } = require('../oracles/dice');
const { anyProgram } = require('../oracles/programs');
const { distinct, runsOf, tracesOf } = require('../oracles/runs');
const { simulate, traceText } = require('../support/traces');

/** Programs of tcc branch sooner, and are followed less far. */
function generate(dice) {
  const { text, language } = anyProgram(dice);
  const instants = language === 'tcc' ? 3 : text.includes('input') ? 5 : 8;
  const names = language === 'tcc' ? ['X', 'Y'] : ['S', 'T', 'X'];
  const show = dice.pick(undefined, () => [dice.pick(...names)]);
  return { text, options: { language, instants, show } };
}

/** The traces of the paths from the first state. */
function tracesIn({ edges }, instants) {
  const traces = [];
  const walk = (state, records) => {
    if (typeof state === 'string') return traces.push(traceText(records, state));
    if (records.length === instants) return traces.push(traceText(records, 'limit'));
    for (const { to, labels } of edges.filter(({ from }) => from === state)) {
      if (labels.length === 0) walk(to, records);
      for (const label of labels) walk(to, [...records, label]);
    }
  };
  walk(0, []);
  return distinct(traces);
}

test('the paths of the graph are the traces of all sequences of choices', () => {
  const wanted = ['several traces', 'a cycle', 'two ways to a state'];
  forAll({ cases: 90, wanted }, generate, ({ text, options }, meet) => {
    const expected = tracesOf(text, options);
    const { graph } = load(text, options).explore({ ...options, graph: true });
    expect(tracesIn(graph, options.instants)).toEqual(expected);
    const targets = graph.edges.map(({ to }) => to).filter(Number.isInteger);
    meet('several traces', expected.length > 1);
    meet(
      'a cycle',
      graph.edges.some(({ from, to }) => to === from),
    );
    meet('two ways to a state', new Set(targets).size < targets.length);
  });
});

test('traces lists each of them once, with choices that replay it', () => {
  forAll({ cases: 50 }, generate, ({ text, options }) => {
    const expected = tracesOf(text, options);
    const traces = [...load(text, options).traces(options)];
    expect(traces.map(({ instants, end }) => traceText(instants, end)).sort()).toEqual(expected);
    const { instants, end, choices } = traces.at(-1);
    const replay = simulate(text, { ...options, choices, seed: 1 });
    expect([replay.records, replay.end.end]).toEqual([instants, end]);
  });
});

test('reach finds a shortest way, and explore one to each end', () => {
  const withCondition = (dice) => {
    const [name, value] = dice.pick(['X', 'a'], ['S', 'a'], ['S', 'b'], ['T', 'a']);
    const inTcc = dice.pick('X = 1', 'Y = 1', 'a', 'b', 'c', 'X != 1');
    const { text, options } = generate(dice);
    if (options.language === 'tcc') return { text, options, condition: inTcc, query: inTcc };
    return { text, options, condition: `${name} = ${value}`, query: `cur(${name}) = ${value}` };
  };
  const wanted = ['found late', 'unreachable'];
  forAll({ cases: 60, wanted }, withCondition, ({ text, options, condition, query }, meet) => {
    // On a closed list, an atom reads the list and `cur` its last element.
    assume(!text.includes('= [])') && !text.includes('X = values'));
    const runs = runsOf(text, { ...options, queries: [query] });
    const lengths = runs.map(({ records }) => records.findIndex(({ holds }) => holds[0]) + 1);
    const shortest = Math.min(...lengths.filter(Boolean));
    const program = load(text, options);
    const { witness, complete } = program.reach(condition, { ...options, queries: [query] });
    expect(witness?.trace.length ?? Infinity).toBe(shortest);
    if (witness) expect(witness.trace.at(-1).holds).toEqual([true]);
    const { ways } = program.explore(options);
    const ends = distinct(runs.map(({ end }) => end).filter((end) => end !== 'limit'));
    expect(Object.keys(ways).sort()).toEqual(ends);
    for (const end of ends) {
      const ending = runs.filter((run) => run.end === end);
      expect(ways[end].trace).toHaveLength(Math.min(...ending.map((run) => run.records.length)));
    }
    meet('found late', witness?.trace.length > 2);
    meet('unreachable', !witness && complete);
  });
});

test('an instant that ends in a late division by zero is observed on its own store', () => {
  const program = load(`
    ask(true) -> (tell(X = 1) || ask(true) -> (tell(Z = 1 / Y) || tell(Y = 0)))
    + ask(true) -> (tell(X = 2) || ask(true) -> ask(true) -> ask(true) -> skip).`);
  const { graph } = program.explore({ graph: true, queries: ['X = 1', 'X = 2'] });
  const { labels } = graph.edges.find(({ to }) => to === 'error');
  expect(labels).toEqual([{ signals: {}, tokens: [], holds: [true, false] }]);
  expect(program.reach('X = 1 and not tick(X)').witness.trace).toHaveLength(4);
});
