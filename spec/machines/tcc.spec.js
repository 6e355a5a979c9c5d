const { forAll } = require('../oracles/dice');
const oracle = require('../oracles/ntcc');
const runs = require('../oracles/runs');
const { tccProgram, tccRows, towerProgram } = require('../oracles/tcc-programs');

const ENDS = ['terminated', 'limit', 'inconsistent', 'aborted', 'assertion'];

const programs = (features, instants) => (dice) => ({
  input: tccRows(dice, instants),
  text: tccProgram(dice, features),
});

function agree({ text, input }, meet) {
  const options = { language: 'tcc', instants: input.length, input };
  const traces = runs.expectSameTraces(oracle, text, options, meet);
  meet(
    'a fold ticks',
    traces.some((trace) => trace.includes('Out')),
  );
}

test('the derived forms, nested in any order, equal their definitions in the core', () => {
  forAll({ cases: 200, wanted: ENDS }, programs({}, 6), agree);
});

test('so do towers of them, on long inputs', () => {
  const generate = (dice) => ({ text: towerProgram(dice), input: tccRows(dice, 10) });
  forAll({ cases: 200, wanted: ['terminated', 'limit'] }, generate, agree);
});

test('sums and delays give just the traces that some schedule gives', () => {
  forAll({ cases: 150, wanted: ['several traces'] }, programs({ choices: true }, 3), agree);
});

test('folds read the ticks of their own instants, and start from the last before', () => {
  forAll({ cases: 150, wanted: ['a fold ticks'] }, programs({ folds: true }, 6), agree);
});
