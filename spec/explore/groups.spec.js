const { load } = require('../../lib');
const { loadExecutable } = require('../../lib/api/languages');
const { explore } = require('../../lib/explore/graph');
const { reach } = require('../../lib/explore/reach');
const { finish } = require('../../lib/explore/task');
const { verify } = require('../../lib/explore/verify');
const { TccpMachine } = require('../../lib/machines/tccp/machine');
const { componentAtom, componentProgram } = require('../oracles/components');
const { assume, forAll } = require('../oracles/dice');
const { formulaText, randomFormula } = require('../oracles/ltl');
const { anyTccpProgram } = require('../oracles/tccp-programs');

/** The result of some work, and how many instants the machine performed for it. */
function counting(work) {
  const { react } = TccpMachine.prototype;
  let instants = 0;
  TccpMachine.prototype.react = function (...args) {
    instants++;
    return react.apply(this, args);
  };
  try {
    return { ...work(), instants };
  } finally {
    TccpMachine.prototype.react = react;
  }
}

describe('a search by groups finds what a search of whole states does', () => {
  const generate = (dice) => ({
    text: componentProgram(dice),
    atoms: dice.some(2, 2, () => `(${componentAtom(dice)})`),
    formula: randomFormula(dice, ['p', 'q'], 3),
  });

  /** `search` gives what must agree. The case counts only if the whole search is complete. */
  function compare(text, meet, search) {
    const program = loadExecutable(text, { limits: { states: 1500 } });
    const { instants, ...whole } = counting(() => search(program, { manner: 'whole' }));
    assume(whole.reason === undefined);
    const grouped = counting(() => search(program, { manner: 'grouped' }));
    expect({ ...grouped, instants }).toEqual({ ...whole, instants });
    meet('a saving', grouped.instants < instants / 2);
    return whole;
  }

  const census = (program, options) => {
    const { ways, ...counts } = finish(explore(program, options));
    const lengths = Object.entries(ways).map(([end, way]) => [end, way.instants]);
    return { ...counts, lengths: Object.fromEntries(lengths) };
  };

  test('the same graph, and ways to its ends that are as short', () => {
    const wanted = ['a saving', 'terminated', 'suspended', 'inconsistent', 'assertion', 'error'];
    forAll({ cases: 80, wanted }, generate, ({ text }, meet) => {
      Object.keys(compare(text, meet, census).ends).forEach((end) => meet(end));
    });
  });

  test('also in programs that were not made of components', () => {
    const features = ({ pick }) => pick({}, { inputs: true }, { numbers: true });
    const anyProgram = (dice) => anyTccpProgram(dice, features(dice));
    forAll({ cases: 20 }, anyProgram, (text, meet) => {
      compare(text, meet, (program, options) => {
        const { reason, ...found } = census(program, { ...options, instants: 6 });
        return { ...found, reason: reason?.message.includes('--max-states') || undefined };
      });
    });
  });

  test('a shortest way to a condition', () => {
    const wanted = ['a saving', 'found', 'not found'];
    forAll({ cases: 60, wanted }, generate, ({ text, atoms }, meet) => {
      const { found } = compare(text, meet, (program, options) => {
        const { found, witness, reason } = finish(reach(program, atoms.join(' and '), options));
        return { found, length: witness?.instants, reason };
      });
      meet(found ? 'found' : 'not found');
    });
  });

  test('the same verdict and warnings', () => {
    const wanted = ['a saving', 'holds', 'fails'];
    forAll({ cases: 100, wanted }, generate, ({ text, atoms, formula }, meet) => {
      const ltl = [formulaText(formula).replace(/\b[pq]\b/g, (it) => atoms['pq'.indexOf(it)])];
      const { verdict } = compare(text, meet, (program, options) => {
        const warnings = [];
        const warn = ({ message }) => warnings.push(message);
        const [{ verdict, states, reason }] = finish(verify(program, { ...options, ltl, warn }));
        return { verdict, reason, ...(verdict === 'holds' && { states, warnings }) };
      });
      meet(verdict);
    });
  });
});

describe('counters that may each stay or advance', () => {
  const counter = (modulus) => `
    count(S, N) :- ask(true) -> (push(S, N) || count(S, N))
      + ask(true) -> (push(S, (N + 1) mod ${modulus}) || count(S, (N + 1) mod ${modulus})).`;
  const IN_RANGE = 'always not (A = 10 or B = 10 or C = 10)';
  const three = `${counter(10)} count(A, 0) || count(B, 0) || count(C, 0).`;
  const check = (text, formula) => counting(() => load(text).verify({ ltl: [formula] })[0]);

  test('have all their combinations met, for far fewer instants of the machine', () => {
    const { verdict, states, instants } = check(three, IN_RANGE);
    // Two states come before the first values.
    expect([verdict, states]).toEqual(['holds', 10 ** 3 + 2]);
    expect(instants).toBeLessThan(states);
  });

  test('give a counterexample that a run replays', () => {
    const { counterexample } = check(three, 'always not (A = 9 and B = 4 and C = 7)');
    const { choices, instants } = counterexample;
    const records = [...load(three).run({ choices, instants })];
    expect(records[instants - 1].signals).toEqual({ A: '9', B: '4', C: '7' });
    // The goal's calls take an instant, and each of nine rounds two; a tell shows one later.
    expect(instants).toBe(1 + 9 * 2 + 1);
  });

  test('give a lasso on which one stays for ever', () => {
    const { counterexample } = check(three, 'always (A = 9 and B = 9 -> eventually A = 0)');
    const values = counterexample.trace.slice(counterexample.loop).map(({ signals }) => signals.A);
    expect(new Set(values.filter(Boolean))).toEqual(new Set(['9']));
  });

  test('give a warning once, though the search starts again', () => {
    const warnings = [];
    load(`input I. ${three}`).explore({ warn: ({ message }) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining('the input I has no domain')]);
  });

  test('say that unstored states count towards the limit', () => {
    const [{ states, reason }] = load(three, { limits: { states: 2000 } }).verify({
      ltl: [IN_RANGE],
    });
    expect(states).toBeLessThan(1000);
    expect(reason.hint).toMatch(/between choices count too/);
  });

  test('are found to be independent when they part late', () => {
    const text = `${counter(10)}
      wait(K) :- now K = 0 then (count(A, 0) || count(B, 0) || count(C, 0)) else wait(K - 1).
      var A, B, C. wait(300).`;
    const { verdict, states, instants } = check(text, IN_RANGE);
    expect(verdict).toBe('holds');
    expect(instants).toBeLessThan(2 * states);
  });
});

test('where no step comes again, a search goes back to whole states', () => {
  const text = 'up(N) :- now N < 20000 then up(N + 1) else skip. up(0) || up(1).';
  const { states, complete, instants } = counting(() => load(text).explore());
  // The goal, a state for each N from 0 to 20,000, and one with no agents.
  expect([states, complete]).toEqual([20_003, true]);
  const whole = counting(() => finish(explore(loadExecutable(text), { manner: 'whole' })));
  expect(instants).toBeLessThan(1.25 * whole.instants);
});

test('groups that multiply reach the limit on agents', () => {
  const text = `tick(N) :- now N < 400 then tick(N + 1) else double. double :- double || double.
    idle :- idle. tick(0) || idle.`;
  const { reason } = load(text, { limits: { agents: 5000 } }).explore();
  expect(reason.message).toMatch(/limit of 5,000 .*agents/);
});
