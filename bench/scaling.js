// Ten times the work should take ten times as long. Start-up is taken off both times.
const { here, lines, scratch, table } = require('./files');
const { race, tccp } = require('./measure');

function row(name, size, contender) {
  async function measure(rounds) {
    const [large, small, none] = await race([10 * size, size, 10].map(contender), rounds);
    const [a, b] = [large - none, small - none];
    return { ratio: a / b, figures: `${a.toPrecision(3)} s and ${b.toPrecision(3)} s` };
  }
  return { name: `scaling: ${name}`, must: 12, aim: 10, measure };
}

const quiet = (args, expected) => tccp(['run', ...args.map(String), '--quiet'], expected);

function text(n) {
  const declaration = (i) => `p${i}(X) :- now X = ${i} then tell(hit) else p${i + 1}(X).`;
  const file = scratch(`text-${n}.tccp`, `${lines(n, declaration)}p${n}(X) :- skip.\np0(X).`);
  return quiet([file, '--instants', 2 * n], new RegExp(`Terminated at instant ${n + 1}:`));
}

function agents(n) {
  const goal = `par I in 1..${n} exists X (tell(X = I) || ask(X = I) -> assert(X > 0))`;
  return quiet([scratch(`agents-${n}.tccp`, goal)], /Terminated at instant 3:/);
}

function asks(n) {
  const goal = `par I in 1..${n} when link(${n} - I) do link(${n} - I + 1) || link(0) || assert(link(${n}))`;
  return quiet([scratch(`asks-${n}.tcc`, goal), '--format', 'jsonl'], /"terminated","t":0,/);
}

function rows(n) {
  const program = scratch('rows.tcc', 'input X. always now X > 50 then high.');
  return quiet([program, '--input', table('X', n)], new RegExp(`ended at instant ${n - 1}\\.`));
}

function unknowns(n) {
  const text = 'p(S) :- push(S, _) || p(S). p(S) || ask(cur(S) = a) -> abort.';
  return quiet(
    [scratch('unknowns.tccp', text), '--instants', n],
    /Stopped at the limit[^]*S = \[_, _/,
  );
}

const instants = (n) =>
  quiet([here('programs/stream.tccp'), '--instants', n], new RegExp(`${n - 3}\\|`));

module.exports = [
  row('50,000 declarations against 5,000', 5_000, text),
  row('a million agents against 100,000', 100_000, agents),
  row('a chain of 200,000 asks of tcc, last first, against 20,000', 20_000, asks),
  row('2 million rows of input against 200,000', 200_000, rows),
  row('`cur` behind 500,000 unknown elements against 50,000', 50_000, unknowns),
  row('20 million instants against 2 million', 2_000_000, instants),
];
