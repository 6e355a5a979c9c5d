const { load } = require('../../lib');
const { loadExecutable } = require('../../lib/api/languages');
const { Simulation } = require('../../lib/simulate/simulation');
const { assume, forAll } = require('../oracles/dice');
const { formulaText, holdsOn, lassosOf, randomFormula } = require('../oracles/ltl');
const { anyProgram } = require('../oracles/programs');

/** A graph whose edges say which of a and b hold. Each node has at least one. */
function randomGraph({ below, pick, some }, { nodes, branches }) {
  const count = 1 + below(nodes);
  const edge = (from, i) => ({
    from,
    to: i === 0 && from + 1 < count ? from + 1 : below(count),
    atoms: pick([], ['a'], ['b'], ['a', 'b']),
  });
  return some(count, count, (from) => some(1, branches, (i) => edge(from, i))).flat();
}

/** A program of ntcc whose runs are the paths of a graph. */
function programOf(edges) {
  const branch = ({ to, atoms }) => `when true do (${[...atoms, `next n${to}`].join(' || ')})`;
  const node = (n) =>
    `n${n} :: ${edges
      .filter(({ from }) => from === n)
      .map(branch)
      .join(' + ')}.`;
  const nodes = [...new Set(edges.map(({ from }) => from))];
  return `${nodes.map(node).join('\n')}\ntokens :: a || b.\nn0.`;
}

/**
 * The lasso of a counterexample, once three rounds of it have been replayed. A finite one must be
 * beyond mending, so it is given some future.
 */
function replayed(program, { trace, choices, loop }, queries, atoms) {
  const cycle = loop === undefined ? [] : trace.slice(loop);
  const rounds = [...trace, ...cycle, ...cycle];
  expect(trace.flatMap((record) => record.choices)).toEqual(choices);
  const simulation = new Simulation(program, {
    queries,
    choices: rounds.flatMap((it) => it.choices),
  });
  for (const { signals, tokens, holds } of rounds) {
    const isOver = simulation.status === 'terminated' && program.language === 'tccp';
    expect(simulation.advance(isOver ? [] : undefined)).toBe(true);
    if (simulation.t < trace.length) expect(simulation.record()).toMatchObject({ signals, tokens });
    expect(simulation.record().holds).toEqual(holds);
  }
  const word = trace.map(({ holds }) => atoms.filter((_, i) => holds[i]));
  if (loop !== undefined) return [{ word, loop }];
  return [[], atoms, atoms.slice(1)].map((last) => ({ word: [...word, last], loop: word.length }));
}

function check(shape, longest) {
  return [
    (dice) => ({ edges: randomGraph(dice, shape), formula: randomFormula(dice, ['a', 'b'], 3) }),
    ({ edges, formula }, meet) => {
      const [text, atoms] = [programOf(edges), ['a', 'b']];
      const options = { language: 'tcc', ltl: [formulaText(formula)], queries: atoms };
      const [{ verdict, counterexample }] = load(text, options).verify(options);
      meet(verdict);
      if (counterexample) {
        const lassos = replayed(loadExecutable(text, options), counterexample, atoms, atoms);
        expect(lassos.filter((lasso) => holdsOn(lasso, formula))).toEqual([]);
        meet(counterexample.loop === undefined ? 'a bad prefix' : 'a loop');
      } else {
        expect(verdict).toBe('holds');
        expect([...lassosOf(edges, longest)].filter((it) => !holdsOn(it, formula))).toEqual([]);
      }
    },
  ];
}

const wanted = ['holds', 'a bad prefix', 'a loop'];

test('on a program that is one lasso, the verdict is the value of the formula', () => {
  forAll({ cases: 150, wanted }, ...check({ nodes: 6, branches: 1 }, 6));
});

test('on a branching program, a formula holds if no lasso violates it', () => {
  forAll({ cases: 150, wanted }, ...check({ nodes: 3, branches: 2 }, 6));
});

/** What a property says, and the guard that asks the same of a run. */
const ATOMS = {
  tcc: { a: 'a', b: 'b', 'X = 1': 'X = 1' },
  tccp: { 'S = a': 'cur(S) = a', 'T = b': 'cur(T) = b', 'X = a': 'X = a' },
};

test('on any program, counterexamples replay and violate, and no lasso escapes', () => {
  const generate = (dice) => {
    const twin = dice.twin();
    const { text, language } = anyProgram(dice);
    return { text, language, formula: randomFormula(twin, Object.keys(ATOMS[language]), 3) };
  };
  forAll(
    { cases: 70, wanted: [...wanted, 'a failure'] },
    generate,
    ({ text, language, formula }, meet) => {
      assume(!text.includes('= [])'));
      const [atoms, queries] = [Object.keys(ATOMS[language]), Object.values(ATOMS[language])];
      const options = {
        language,
        limits: { states: 100, agents: 30 },
        ltl: [formulaText(formula)],
        queries,
      };
      const program = load(text, options);
      const [{ verdict, counterexample }] = program.verify(options);
      meet(verdict);
      if (counterexample?.failure) {
        const { choices, instants, failure } = counterexample;
        const { end, t } = program.run({ choices, instants, seed: 1 }).finish();
        if (end !== 'terminated') expect([end, t]).toEqual([failure.end, instants - 1]);
        meet('a failure');
      } else if (counterexample) {
        const lassos = replayed(loadExecutable(text, options), counterexample, queries, atoms);
        expect(lassos.filter((lasso) => holdsOn(lasso, formula))).toEqual([]);
        meet(counterexample.loop === undefined ? 'a bad prefix' : 'a loop');
      } else if (verdict === 'holds') {
        const { graph, ends } = program.explore({ queries, show: [], graph: true });
        expect(ends.inconsistent ?? ends.aborted ?? ends.assertion).toBeUndefined();
        // Some lassos of a program with `*A` are unfair.
        if (/\*\(/.test(text)) return;
        const edges = graph.edges.flatMap(({ from, to, labels }) =>
          labels.map(({ holds }) => ({ from, to, atoms: atoms.filter((_, i) => holds[i]) })),
        );
        let tried = 0;
        for (const lasso of lassosOf(edges, language === 'tcc' ? 5 : 10)) {
          if (++tried > 200) break;
          expect(holdsOn(lasso, formula)).toBe(true);
        }
        meet('lassos tried', tried > 0);
      }
    },
  );
});
