// Runs as short texts, such as `. | X=1 go => terminated`.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { load } = require('../../lib');

/** What ticks in an instant, sorted and with no spaces in values. A dot stands for nothing. */
function instantText({ signals, tokens }) {
  const values = Object.entries(signals).map(([name, value]) => `${name}=${value}`);
  return [...values.sort(), ...tokens].map((it) => it.replaceAll(', ', ',')).join(' ') || '.';
}

function traceText(records, end) {
  return `${records.map(instantText).join(' | ')} => ${end}`;
}

/** Gives the records and the end. The options are those of both `load` and `run`. */
function simulate(text, options = {}) {
  const run = load(text, options).run(options);
  return { records: [...run], end: run.end };
}

function traceOf(text, options) {
  const { records, end } = simulate(text, options);
  return traceText(records, end.end);
}

function bundled(name, options) {
  return load(readFileSync(join(__dirname, '../../programs', name), 'utf8'), { name, ...options });
}

module.exports = { bundled, instantText, simulate, traceOf, traceText };
