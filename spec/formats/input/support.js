const { InputReader } = require('../../../lib/formats/input/reader');
const { headline, TccpError } = require('../../../lib/source/diagnostic');
const { limitsWith } = require('../../../lib/source/limits');
const { textOf } = require('../../../lib/source/source');
const { show } = require('../../../lib/terms/show');

const digit = {
  size: 10,
  text: '0..9',
  at: (index) => index,
  has: (value) => Number.isInteger(value) && value >= 0 && value <= 9,
};

/** A program with these names. Inputs are written as in `input`, so a lower-case one is a token. */
function programOf({ inputs = [], variables = [], tokens = {}, atoms = [], assignments = false }) {
  const declared = inputs.map((name) => ({
    name,
    isToken: !assignments && /^[a-z]/.test(name),
    domain: /^digit$/i.test(name) ? digit : undefined,
    optional: false,
  }));
  const names = (isToken) => declared.filter((i) => i.isToken === isToken).map((i) => i.name);
  const arities = [...names(true).map((name) => [name, 0]), ...Object.entries(tokens)];
  const vocabulary = {
    variables: new Set([...names(false), ...variables]),
    tokens: new Map(arities.map(([name, arity]) => [name, new Set([arity])])),
    atoms: new Set(atoms),
    hasStreams: !assignments,
  };
  return { inputs: declared, vocabulary, assignments };
}

const OVEN = programOf({
  inputs: ['Door', 'Level', 'Digit', 'go', 'stop'],
  variables: ['X'],
  tokens: { cell: 2 },
  atoms: ['open', 'closed', 'halfOpen', 'café'],
});

const SIGNALS = programOf({
  inputs: ['level', 'reset', 'C', 'digit'],
  variables: ['alarm'],
  atoms: ['high'],
  assignments: true,
});

/** `Door=open go {X > 2}`: a value, a token and a constraint. */
function showRow(row) {
  const shown = row.map((entry) => {
    if (entry.kind === 'value') return `${entry.name}=${show(entry.value)}`;
    return entry.kind === 'token' ? show(entry.token) : `{${textOf(entry.span)}}`;
  });
  return shown.join(' ');
}

function optionsFor(name, { limits, ...options } = {}) {
  return { name, program: OVEN, limits: limitsWith(limits), ...options };
}

/** All that reading some pieces of text gives, in order: rows, warnings, and an error at the end. */
function read(name, pieces, options) {
  const events = [];
  const warn = (warning) => events.push(headline(warning));
  const reader = new InputReader({ ...optionsFor(name, options), warn });
  try {
    for (const piece of typeof pieces === 'string' ? [pieces] : pieces) {
      for (const row of reader.push(piece)) events.push(showRow(row));
    }
    for (const row of reader.end()) events.push(showRow(row));
  } catch (thrown) {
    if (!(thrown instanceof TccpError)) throw thrown;
    events.push(thrown.message);
  }
  return events;
}

module.exports = { OVEN, SIGNALS, optionsFor, programOf, read, showRow };
