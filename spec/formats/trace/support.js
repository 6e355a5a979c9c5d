const { spawnSync } = require('node:child_process');
const fc = require('fast-check');
const { loadExecutable } = require('../../../lib/api/languages');
const { traceContext } = require('../../../lib/cli/context');
const { readRows } = require('../../../lib/formats/input/reader');
const { Runner } = require('../../../lib/simulate/run');
const { rowsOf } = require('../../../lib/simulate/schedule');
const { Simulation } = require('../../../lib/simulate/simulation');
const { NO_COLOURS } = require('../../../lib/source/report');

/** Runs a program through a writer. `table` is the text of a CSV input. */
function written(open, text, { table, width = 100, quiet, ...options } = {}) {
  const program = loadExecutable(text, options);
  const warnings = [];
  const warn = ({ message }) => warnings.push(message);
  const rows = table && readRows(table, { name: 'in.csv', program, limits: program.limits });
  const simulation = new Simulation(program, options, { takesRows: table !== undefined });
  const runner = new Runner(simulation, rows && rowsOf(rows), options.instants);
  const context = traceContext(program, options, { colours: NO_COLOURS, width });
  const writer = open({ ...context, warn });
  const [records, pieces] = [[], []];
  while (runner.next()) {
    records.push(simulation.record());
    if (!quiet) pieces.push(writer.instant(records.at(-1), simulation.given));
  }
  pieces.push(writer.end(runner.end));
  return { text: pieces.join(''), pieces, records, end: runner.end, warnings };
}

const ATOMS = [
  ...['absent', 'Absent', 'TRUE', 'tRUE', 'true', '1', 'x', 'X', 't', '⊥', '_', '-', '', ' ', 'z'],
  ...['=1+1', '@SUM(A1)', '+1', "'=1", '1/3', '1,5', '01/02/2024', 'mar1', '#N/A', 'f(', '[]'],
  ...['a,b;c\td|e', 'say "hi"', 'two\nlines\r', '\0\x1b\x7f\x85', '\ud800', '\u202eabc\ufeff'],
  ...['$end', '\\040', '\\end{document}', '#$%&~_^\\{}', '^^M', '!`?`', '```', 'exists X || ->'],
  ...['</code><script>alert(1)</script>', '<!--', '&amp;', 'Привет', 'αβΩ', '日本語', 'שלום', '🙂'],
  ...['café', 'cafe\u0301', 'ﬁn', 'łódź', 'not', 'in', "a'"],
];

const atom = fc.oneof(
  { arbitrary: fc.constantFrom(...ATOMS), weight: 3 },
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ maxLength: 12 }),
);

const number = fc.oneof(
  fc.integer().map(String),
  fc.bigInt().map(String),
  fc.tuple(fc.integer(), fc.integer({ min: 1, max: 1000 })).map(([a, b]) => `${a}/${b}`),
);

/** The text of a term that a careless writer would spoil. */
const hostileTerm = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: atom.map((it) => JSON.stringify(it)), weight: 4 },
    number,
    fc.array(tie('term'), { maxLength: 2 }).map((items) => `[${items.join(', ')}]`),
    fc.array(tie('term'), { minLength: 1, maxLength: 2 }).map((args) => `f(${args.join(', ')})`),
  ),
})).term;

/** A tcc program in which X has these values in turn, and the token `saw` shows each. */
function showing(terms) {
  return `${terms.map((it, t) => `next^${t + 1} (X = ${it} || saw(${it}))`).join(' ||\n')}.`;
}

/** `describe`, or `describe.skip` where a program is not installed. */
function describeWith(tool) {
  return spawnSync(tool, ['--help']).error ? describe.skip : describe;
}

module.exports = { ATOMS, describeWith, hostileTerm, showing, written };
