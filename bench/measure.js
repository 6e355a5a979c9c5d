// Runs child processes, and takes their CPU time and peak memory.
const { spawn } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const BIN = join(__dirname, '../bin/tccp.js');
const HAS_PROC = existsSync('/proc/self/stat');

/** The seconds of CPU time of all children that have ended. Outside Linux, the time of day. */
function clock() {
  if (!HAS_PROC) return performance.now() / 1000;
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

/** A contender is a command line, with a pattern that the end of its output must match. */
const command = (file, args, expected, more) => ({ file, args, expected, ...more });
const node = (args, expected, more) => command(process.execPath, args, expected, more);
const tccp = (args, expected, more) => node([BIN, ...args], expected, more);

/** Gives the end of what the contender wrote. It reads all of it through a pipe. */
function execute({ file, args, expected, cwd }) {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const tails = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    for (const name of Object.keys(tails)) {
      child[name].on('data', (chunk) => {
        tails[name] = Buffer.concat([tails[name], chunk.subarray(-8192)]).subarray(-8192);
      });
    }
    child.on('error', reject);
    child.on('close', (status) => {
      const [stdout, stderr] = [String(tails.stdout), String(tails.stderr)];
      if (status === 0 && expected.test(stdout)) return resolve({ stdout, stderr });
      const wrote = `${stdout.slice(-600)}${stderr.slice(-600)}`;
      reject(new Error(`${args.join(' ')}: exit ${status}, wanted ${expected}, got\n${wrote}`));
    });
  });
}

/** A contender may be repeated, to get above the clock's grain, or may say how long it took. */
async function secondsOf(contender) {
  const { repeats = 1, ownSeconds } = contender;
  const start = clock();
  let stdout;
  for (let i = 0; i < repeats; i++) ({ stdout } = await execute(contender));
  contender.output = stdout;
  return ownSeconds ? ownSeconds(stdout) : (clock() - start) / repeats;
}

/** The median time of each contender. They take turns, so that a slow spell hits all alike. */
async function race(contenders, rounds) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) times[i].push(await secondsOf(contender));
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
}

/** The peak of a Node process's resident memory, in megabytes. */
async function megabytesOf(contender) {
  const args = ['--require', join(__dirname, 'peak.js'), ...contender.args];
  const { stderr } = await execute({ ...contender, args });
  return Number(/peak (\d+)\n$/.exec(stderr)[1]) / 1024;
}

module.exports = { command, execute, megabytesOf, node, race, tccp };
