// All runs of a program, by brute force: each sequence of choices is run from the start.
const { loadExecutable } = require('../../lib/api/languages');
const { rowsFrom } = require('../../lib/api/rows');
const { Runner } = require('../../lib/simulate/run');
const { rowsOf } = require('../../lib/simulate/schedule');
const { Simulation } = require('../../lib/simulate/simulation');
const { traceText } = require('../support/traces');
const { assume } = require('./dice');

const MOST_RUNS = 300;

/** What `attempt` gives for each sequence of choices that it can make. */
function* eachWay(attempt) {
  const plans = [[]];
  for (let runs = 1; plans.length > 0; runs++) {
    assume(runs <= MOST_RUNS);
    const taken = plans.pop();
    let made = 0;
    const choose = ({ count }) => {
      if (made === taken.length) {
        for (let other = 1; other < count; other++) plans.push([...taken, other]);
        taken.push(0);
      }
      return taken[made++];
    };
    yield attempt({ choose });
  }
}

/** Each is `{ records, end }`. The options are those of both `load` and `run`. */
function runsOf(text, options) {
  const program = loadExecutable(text, options);
  const rows = options.input && [...rowsFrom(options.input, program)];
  const attempt = (chooser) => {
    const simulation = new Simulation(program, options, { takesRows: rows !== undefined });
    simulation.chooser = chooser;
    const runner = new Runner(simulation, rows && rowsOf(rows), options.instants);
    const records = [];
    while (runner.next()) records.push(simulation.record());
    return { records, end: runner.end.end };
  };
  return [...eachWay(attempt)];
}

const distinct = (texts) => [...new Set(texts)].sort();

function tracesOf(text, options) {
  return distinct(runsOf(text, options).map(({ records, end }) => traceText(records, end)));
}

/** Gives an oracle's traces, once the machine has been seen to have the same. */
function expectSameTraces(oracle, text, options, meet) {
  const traces = oracle.tracesOf(text, options);
  expect(tracesOf(text, options)).toEqual(traces);
  for (const trace of traces) meet(/[a-z-]+$/.exec(trace)[0]);
  meet('several traces', traces.length > 1);
  return traces;
}

module.exports = { distinct, eachWay, expectSameTraces, runsOf, tracesOf };
