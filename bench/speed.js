// Each row gives a ratio of two times, which `must` not pass a bound.
const { readFileSync } = require('node:fs');
const { here, scratch } = require('./files');
const { execute, node, race, tccp } = require('./measure');
const { prolog, spin } = require('./peers');

const quiet = (program, instants, expected, ...more) =>
  tccp(['run', program, '--quiet', '--instants', String(instants), ...more], expected);
const hand = (name, args, expected) =>
  node([here(`hand/${name}.js`), ...args.map(String)], expected);
const seconds = (time) => `${time.toPrecision(3)} s`;

async function stream(rounds) {
  const n = 10_000_000;
  const last = new RegExp(`${n - 3}\\b`);
  const ours = quiet(here('programs/stream.tccp'), n, last);
  const [a, b, c] = await race([ours, prolog(n), hand('stream', [n], last)], rounds);
  return { ratio: a / b, figures: `${seconds(a)}; Prolog ${seconds(b)}; by hand ${seconds(c)}` };
}

async function ring(rounds) {
  const n = 4_000_000;
  const ours = (size) =>
    quiet(here('programs/ring.tccp'), n, /S = \[tok, tok, /, '--goal', `start(${size}, S)`);
  const byHand = (size) => hand('ring', [n, size], new RegExp(`^${n / 2 / size} laps`));
  const [a, b, c, d] = await race([ours(1e5), ours(100), byHand(1e5), byHand(100)], rounds);
  const figures = `${seconds(a)} and ${seconds(b)}; by hand ${seconds(c)} and ${seconds(d)}`;
  return { ratio: a / b, figures };
}

async function verification(program, modulus, rounds) {
  const ours = tccp(['verify', program, '--format', 'json', '--max-states', '1e8'], /"holds"/);
  const byHand = hand('counters', [modulus], new RegExp(`^${modulus ** 4} states`));
  const [a, b, c] = await race([ours, spin(modulus), byHand], rounds);
  const [{ states, bytes }] = JSON.parse(ours.output).results;
  const stored = `${states.toLocaleString('en')} states of ${Math.round(bytes / states)} bytes`;
  const figures = `${seconds(a)}, ${stored}; SPIN ${seconds(b)}; by hand ${seconds(c)}`;
  return { ratio: a / b, figures, misses: bytes / states > 64 };
}

/** Modulo 32, with a property that tells all four counters apart. */
function millionStates(rounds) {
  const text = readFileSync(here('programs/counters.tccp'), 'utf8')
    .replace('not A = 20', 'not (A = 20 or B = 20 or C = 20 or D = 20)')
    .replaceAll('20', '32');
  return verification(scratch('million.tccp', text), 32, rounds);
}

async function fold(rounds) {
  const n = 3_000_000;
  const total = (window) => new RegExp(`\\b${4.5 * window}\\b`);
  const ours = (window) =>
    quiet(here('programs/window.tccp'), n, total(window), '--goal', `window(${window}, Total)`);
  const [a, b, c] = await race([ours(1e5), ours(10), hand('window', [n, 1e5], total(1e5))], rounds);
  return { ratio: a / b, figures: `${seconds(a)} and ${seconds(b)}; by hand ${seconds(c)}` };
}

async function automaton(rounds) {
  const compiled = scratch('abro.cjs', '');
  await execute(tccp(['compile', 'abro', '--format', 'js', '-o', compiled, '--force'], /^$/));
  const drive = (module) => node([here('drive.js'), module], /^\d+ outputs/);
  const [ours, theirs] = [drive(compiled), drive(here('hand/abro.js'))];
  const [a, b] = await race([ours, theirs], rounds);
  if (ours.output !== theirs.output) throw new Error(`${ours.output} against ${theirs.output}`);
  return { ratio: a / b, figures: `${seconds(a)}; by hand ${seconds(b)}` };
}

async function records(rounds) {
  const n = 2_000_000;
  const args = ['run', here('programs/stream.tccp'), '--format', 'jsonl', '--instants', String(n)];
  const last = new RegExp(`"t":${n - 1},.*"signals":{"S":"${n - 3}"}`);
  const [a, b] = await race([tccp(args, last), hand('records', [n], last)], rounds);
  return { ratio: a / b, figures: `${seconds(a)}; printing alone ${seconds(b)}` };
}

async function startUp(rounds) {
  const ours = tccp(['run', 'microwave', '--instants', '3'], /Error: yes/, { repeats: 20 });
  const [a, b] = await race([ours, node(['-e', '0'], /^$/, { repeats: 20 })], rounds);
  return { ratio: a / b, figures: `${Math.round(a * 1000)} ms; Node ${Math.round(b * 1000)} ms` };
}

const counters = (name) => (rounds) => verification(here(`programs/${name}.tccp`), 20, rounds);

module.exports = [
  { name: 'stream: 10 million instants, against Prolog', must: 1 / 3, aim: 0.1, measure: stream },
  { name: 'ring: 100,000 agents against 100', must: 4, aim: 1.5, measure: ring },
  { name: 'verify: counters, against SPIN', must: 10, aim: 1, measure: counters('counters') },
  { name: 'verify: the counters linked, against SPIN', measure: counters('linked') },
  { name: 'verify: a million states, against SPIN', measure: millionStates },
  { name: 'fold: a window of 100,000 against 10', must: 1.5, aim: 1.1, measure: fold },
  { name: 'compile: ABRO, against hand-written code', must: 3, aim: 1.2, measure: automaton },
  { name: 'jsonl: into a pipe, against printing alone', must: 3, aim: 1.5, measure: records },
  { name: 'start-up: against `node -e 0`', must: 2.5, aim: 1.6, measure: startUp },
];
