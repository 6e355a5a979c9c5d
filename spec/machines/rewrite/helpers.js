const { loadExecutable } = require('../../../lib/api/languages.ts');
const { Simulation } = require('../../../lib/simulate/simulation.ts');

/** A run of a rewrite system. `next` takes the values of the inputs, or chooses them if given none. */
function start(text, options = {}) {
  const program = loadExecutable(text, { name: 'p.ttrs' });
  const simulation = new Simulation(program, options, {
    takesRows: true,
    isStepped: options.isStepped,
  });
  const next = (inputs) => {
    const given = Object.entries(inputs ?? {}).filter(([, value]) => value !== undefined);
    const row = inputs && given.map(([name, value]) => ({ kind: 'value', name, value }));
    if (simulation.advance(row)) return simulation.record().signals;
    throw new Error(simulation.conclude('error').message);
  };
  return { simulation, next };
}

module.exports = { start };
