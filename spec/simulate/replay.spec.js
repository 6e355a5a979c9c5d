const { loadExecutable } = require('../../lib/api/languages');
const { chooserFor } = require('../../lib/simulate/choosers');
const { Simulation } = require('../../lib/simulate/simulation');
const { forAll } = require('../oracles/dice');
const { anyProgram } = require('../oracles/programs');
const { simulate } = require('../support/traces');

const INSTANTS = 9;

const generate = (dice) => ({ seed: dice.below(1000), at: dice.below(6), ...anyProgram(dice) });

/** The records up to an instant, and then the end. The choices of instant t depend on t alone. */
function goOn(simulation, seed, instants) {
  const records = [];
  while (simulation.t + 1 < instants && !simulation.ownEnd) {
    simulation.chooser = chooserFor({ seed: seed + simulation.t });
    if (simulation.advance()) records.push(simulation.record());
  }
  return records;
}

function ending(simulation) {
  const { end, t, store, message } = simulation.conclude(simulation.ownEnd ?? 'limit');
  return { end, t, store, message };
}

test('restoring a snapshot, any number of times, changes no later record', () => {
  forAll(
    { cases: 200, wanted: ['tccp', 'tcc'] },
    generate,
    ({ text, language, seed, at }, meet) => {
      const program = loadExecutable(text, { language });
      const start = () => new Simulation(program, {}, { isStepped: true });
      const [straight, stepped] = [start(), start()];
      expect(goOn(stepped, seed, at)).toEqual(goOn(straight, seed, at));
      if (straight.ownEnd) return;
      const expected = [goOn(straight, seed, INSTANTS), ending(straight)];
      const snapshot = stepped.snapshot();
      expect([goOn(stepped, seed, INSTANTS), ending(stepped)]).toEqual(expected);
      for (const detour of [1, 2]) {
        stepped.restore(snapshot);
        goOn(stepped, seed + 100, at + detour);
        stepped.restore(snapshot);
        expect([goOn(stepped, seed, INSTANTS), ending(stepped)]).toEqual(expected);
      }
      meet(language, expected[0].length > 2);
    },
  );
});

test('a restored run of tcc that fails at once ends with the store of the instant before', () => {
  const program = loadExecutable('X = 1 || next (when true do X = 2 + when true do abort).', {
    language: 'tcc',
  });
  const simulation = new Simulation(program, { choices: [0, 1] }, { isStepped: true });
  simulation.advance();
  const snapshot = simulation.snapshot();
  simulation.advance();
  simulation.restore(snapshot);
  simulation.advance();
  expect(ending(simulation)).toMatchObject({ end: 'aborted', store: { X: '1' } });
});

test('the recorded choices replay a run, whatever the seed and whatever else is shown', () => {
  forAll({ cases: 80, wanted: ['many choices'] }, generate, ({ text, language, seed }, meet) => {
    const options = { language, instants: INSTANTS };
    const { records, end } = simulate(text, { ...options, seed });
    const choices = [...records.flatMap((record) => record.choices), ...(end.choices ?? [])];
    const shown = ({ t, signals, tokens, choices: made }) => ({ t, signals, tokens, made });
    for (const more of [{}, { agents: true }, { explain: true }]) {
      const again = simulate(text, { ...options, ...more, choices, seed: seed + 1 });
      expect(again.records.map(shown)).toEqual(records.map(shown));
      expect([again.end.end, again.end.t, again.end.store]).toEqual([end.end, end.t, end.store]);
    }
    meet('many choices', choices.length > 5);
  });
});
