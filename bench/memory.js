// Ten times the instants should take no more memory.
const { here, scratch, table } = require('./files');
const { megabytesOf, tccp } = require('./measure');

function row(name, instants, argsFor) {
  async function measure() {
    const peaks = [];
    for (const n of [instants / 10, instants]) {
      const args = ['run', ...argsFor(n), '--quiet', '--format', 'jsonl', '--instants', String(n)];
      peaks.push(await megabytesOf(tccp(args, new RegExp(`"end":"limit","t":${n - 1},`))));
    }
    const [small, large] = peaks.map(Math.round);
    return { ratio: large - small, figures: `${small} MB, then ${large} MB` };
  }
  const title = `memory: ${name}, ${instants / 1e6} million instants`;
  return { name: title, unit: ' MB more', must: 40, measure };
}

const program = (path) => () => [here(`programs/${path}`)];
const relay = () => scratch('relay.tccp', 'input X. p :- push(Y, cur(X)) || p. var Y. p.');

module.exports = [
  row('an observed stream', 10e6, program('stream.tccp')),
  row('`cur`, `rest` and `push`', 5e6, program('pushed.tccp')),
  row('an ask that sleeps for ever', 5e6, program('sleeper.tccp')),
  row('a new arithmetic variable in each instant', 1e6, program('rising.tccp')),
  row('a fold', 5e6, program('window.tccp')),
  row('an input file', 2e6, (n) => [relay(), '--input', table('X', n)]),
  row('tcc', 2e6, () => ['abro']),
  row('ntcc', 1e6, () => ['robot']),
  row('a rewrite system', 1e6, () => ['boiler']),
  row('SIGNAL', 1e6, () => ['mux']),
];
