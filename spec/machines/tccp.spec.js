const { forAll } = require('../oracles/dice');
const runs = require('../oracles/runs');
const oracle = require('../oracles/tccp');
const {
  anyTccpProgram,
  streamProgram,
  tccpProgram,
  tccpRows,
} = require('../oracles/tccp-programs');

const ENDS = ['terminated', 'suspended', 'limit', 'inconsistent', 'aborted', 'assertion'];

function agree({ text, input }, meet) {
  const options = { strict: true, instants: 7, input };
  const traces = runs.expectSameTraces(oracle, text, options, meet);
  meet(
    'a stream ticks thrice',
    traces.some((trace) => /(S=.*){3}/.test(trace)),
  );
  meet(
    'a fold ticks',
    traces.some((trace) => trace.includes('Out=')),
  );
}

describe('the traces of tccp are those of a naive interpreter', () => {
  test('of the rules r1 to r10', () => {
    const wanted = [...ENDS, 'several traces'];
    forAll({ cases: 120, wanted }, (dice) => ({ text: tccpProgram(dice) }), agree);
  });

  test('of cur, rest, values and push', () => {
    const generate = (dice) => ({ text: tccpProgram(dice, { streams: true }) });
    forAll({ cases: 70 }, generate, agree);
  });

  test('of streams with late elements and aliases, and of folds that start late', () => {
    const wanted = ['a stream ticks thrice', 'a fold ticks'];
    forAll({ cases: 60, wanted }, (dice) => ({ text: streamProgram(dice) }), agree);
  });

  test('of rows of input', () => {
    const generate = (dice) => {
      const text = anyTccpProgram(dice, { inputs: true });
      return { text, input: tccpRows(dice, text, 7) };
    };
    forAll({ cases: 50, wanted: ['a fold ticks'] }, generate, agree);
  });
});
