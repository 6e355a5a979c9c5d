const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { load } = require('../../lib');
const { bundled } = require('../support/traces');

/** A run of a bundled program: its records, its end, and the ticks of any signal or token. */
function runOf(file, options = {}) {
  const run = bundled(file, options).run(options);
  const records = [...run];
  return {
    records,
    end: run.end,
    /** One word an instant: the value, `x` for a token, or a dot. */
    signal: (name) =>
      records
        .map(({ signals, tokens }) => signals[name] ?? (tokens.includes(name) ? 'x' : '.'))
        .join(' '),
    values: (name) => records.flatMap(({ signals }) => signals[name] ?? []),
  };
}

/** A bundled program with one piece of its text replaced. */
function mutant(file, written, replacement, options) {
  const text = readFileSync(join(__dirname, '../../programs', file), 'utf8');
  expect(text).toContain(written);
  return load(text.replace(written, replacement), { name: file, ...options });
}

function failingIn(program, options) {
  const failing = program.verify(options).filter(({ verdict }) => verdict === 'fails');
  return failing.map(({ property }) => property);
}

module.exports = { failingIn, mutant, runOf };
