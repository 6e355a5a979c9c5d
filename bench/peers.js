// SWI-Prolog and SPIN, where they are installed.
const { spawnSync } = require('node:child_process');
const { here, SCRATCH } = require('./files');
const { command } = require('./measure');

/** Thrown to skip a row. */
class Missing extends Error {}

function need(tool, flag, packageName) {
  if (spawnSync(tool, [flag]).error)
    throw new Missing(`needs ${tool}: apt-get install ${packageName}`);
}

function prolog(instants) {
  need('swipl', '--version', 'swi-prolog-nox');
  const args = ['-O', here('peers/rules.pl'), 'stream', String(instants)];
  return command('swipl', args, new RegExp(`"check":"${instants - 1}"`));
}

/** Its time is that of its search alone, as it reports it: without compiling, or setting up. */
function spin(modulus) {
  need('spin', '-V', 'spin');
  need('gcc', '--version', 'gcc');
  const pan = `./pan-${modulus}`;
  const states = modulus ** 4;
  for (const [tool, ...args] of [
    ['spin', `-DM=${modulus}`, '-a', here('peers/counters.pml')],
    ['gcc', '-O2', '-DSAFETY', '-DNOREDUCE', '-DNOFAIR', '-o', pan, 'pan.c'],
  ]) {
    const { status, stderr } = spawnSync(tool, args, { cwd: SCRATCH });
    if (status !== 0) throw new Error(`${tool} failed: ${stderr}`);
  }
  const args = [`-m${5 * states}`, `-w${Math.ceil(Math.log2(states)) + 1}`];
  return command(pan, args, new RegExp(`errors: 0[^]* ${states} states, stored`), {
    cwd: SCRATCH,
    ownSeconds: (output) => Number(/elapsed time (\S+) seconds/.exec(output)[1]),
  });
}

module.exports = { Missing, prolog, spin };
