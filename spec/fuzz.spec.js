// Damaged copies of the bundled programs and inputs go through the whole library.
// FUZZ=50 tries fifty times as many, and prints what became of them.
const { readdirSync, readFileSync } = require('node:fs');
const { join, parse } = require('node:path');
const fc = require('fast-check');
const { load, TccpError } = require('../lib');
const { languageOfFile, loadExecutable } = require('../lib/api/languages');
const { readRows } = require('../lib/formats/input/reader');
const { Runner } = require('../lib/simulate/run');
const { rowsOf } = require('../lib/simulate/schedule');
const { Simulation } = require('../lib/simulate/simulation');
const { report } = require('../lib/source/report');
const { editsOf, graft, inputSplice, mutated, programSplice } = require('./support/mutations');

const SCALE = Number(process.env.FUZZ ?? 1);
const INSTANTS = 6;
const limits = { agents: 2000, steps: 20_000, digits: 200, splits: 64, nodes: 2000 };

const FOLDER = join(__dirname, '../programs');
const files = readdirSync(FOLDER);
const programs = files.filter(languageOfFile);
const tables = files.filter((name) => name.endsWith('.csv'));

/** Without the lines of comment, where an edit would change nothing. */
function textOf(name) {
  const comments = name.endsWith('.sig') ? /%[^%]*%/g : /^\s*%.*\n/gm;
  return readFileSync(join(FOLDER, name), 'utf8').replace(comments, '');
}

/** `ran`, or `refused` by a diagnostic with a place. Anything else fails the test. */
function outcomeOf(attempt) {
  try {
    attempt();
    return 'ran';
  } catch (thrown) {
    if (!(thrown instanceof TccpError)) throw thrown;
    expect(report(thrown.diagnostics[0])).toMatch(/^[\w.]+:\d+:\d+: |has no goal/);
    return 'refused';
  }
}

function fuzz(names, edit, runs, attempt) {
  const counts = { ran: 0, refused: 0 };
  const damaged = fc
    .tuple(fc.constantFrom(...names), editsOf(edit, 2))
    .map(([file, edits]) => [file, mutated(textOf(file), edits)]);
  const property = fc.property(fc.noBias(damaged), ([file, text]) => {
    counts[outcomeOf(() => attempt(file, text))]++;
  });
  fc.assert(property, { seed: 1, numRuns: runs * SCALE, endOnFailure: true });
  if (SCALE > 1) console.log(expect.getState().currentTestName, counts);
  expect(Math.min(counts.ran, counts.refused)).toBeGreaterThan(runs / 20);
}

test.each([
  ['tccp', /\.tccp$/],
  ['tcc', /\.n?tcc$/],
  ['ttrs', /\.ttrs$/],
  ['SIGNAL', /\.sig$/],
])('a mutated %s program runs, or is refused with a place', (_, ending) => {
  const names = programs.filter((name) => ending.test(name));
  fuzz(names, fc.oneof(programSplice, { arbitrary: graft, weight: 4 }), 60, (name, text) =>
    Array.from(load(text, { name, limits }).run({ instants: INSTANTS })),
  );
});

test('a mutated table drives its program, or is refused with a place', () => {
  const driven = new Map(tables.map((table) => [table, programDrivenBy(table)]));
  fuzz(tables, fc.oneof(inputSplice, graft), 200, (name, text) => {
    const program = driven.get(name);
    const rows = readRows(text, { name, program, limits: program.limits });
    const simulation = new Simulation(program, {}, { takesRows: true });
    const runner = new Runner(simulation, rowsOf(rows.values()), 2 * INSTANTS);
    while (runner.next()) simulation.record();
  });
});

function programDrivenBy(table) {
  const [stem, goal] =
    table === 'door.csv'
      ? ['microwave', 'microwave_error(Door, Button, Error)']
      : [parse(table).name];
  const name = programs.find((program) => parse(program).name === stem);
  return loadExecutable(textOf(name), { name, goal, limits });
}
