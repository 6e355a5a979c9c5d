const { checkAgentProgram } = require('../../lib/check/agents');
const { TccpError } = require('../../lib/source/diagnostic');
const { Source, textOf } = require('../../lib/source/source');
const { parseAgent, parseAgentProgram } = require('../../lib/syntax/parse');
const { descendants } = require('../../lib/syntax/walk');

/** Checks a text. `goal` is a text too. */
function check(text, { language = 'tccp', goal, ...options } = {}) {
  return checkAgentProgram(parseAgentProgram(new Source('p', text), language), {
    language,
    goal: goal && parseAgent(new Source('--goal', goal), language),
    ...options,
  });
}

/** `severity [marked text] message | hint` */
function summary({ severity, span, message, hint }) {
  return `${severity} [${span ? textOf(span) : ''}] ${message}${hint ? ` | ${hint}` : ''}`;
}

/** What an action returns or throws, as summaries. */
function diagnosticsOf(action) {
  try {
    return action().map(summary);
  } catch (thrown) {
    if (!(thrown instanceof TccpError) || thrown.kind !== 'text') throw thrown;
    return thrown.diagnostics.map(summary);
  }
}

/** All that the check says of a text. */
function said(text, options) {
  return diagnosticsOf(() => check(text, options).remarks);
}

/** The same, without the notes. */
function complaints(text, options) {
  return said(text, options).filter((line) => !line.startsWith('note'));
}

function partsOf(tree, kind) {
  return descendants(tree).filter((part) => part.kind === kind);
}

const TCC = { language: 'tcc' };

module.exports = { check, complaints, diagnosticsOf, partsOf, said, TCC };
