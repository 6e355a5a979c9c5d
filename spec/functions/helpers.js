const { checkAgentProgram } = require('../../lib/check/agents.ts');
const { Functions } = require('../../lib/functions/functions.ts');
const { limitsWith } = require('../../lib/source/limits.ts');
const { Source } = require('../../lib/source/source.ts');
const { parseAgentProgram } = require('../../lib/syntax/parse.ts');

/** The goal of a tcc program, checked, and the program's functions. */
function load(text, { external = {}, limits } = {}) {
  const items = parseAgentProgram(new Source('p.tcc', text), 'tcc');
  const program = checkAgentProgram(items, {
    language: 'tcc',
    externalFunctions: new Set(Object.keys(external)),
  });
  return {
    goal: program.goal,
    functions: new Functions(program.functions, external, limitsWith(limits)),
  };
}

/** The error that an action throws. */
function failure(action) {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('nothing was thrown');
}

module.exports = { load, failure };
