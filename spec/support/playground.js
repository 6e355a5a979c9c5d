// Builds the playground, and serves it with the real command.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { join } = require('node:path');

const ROOT = join(__dirname, '../..');

function buildPlayground() {
  execFileSync(process.execPath, [join(ROOT, 'scripts/web.js')], { stdio: 'inherit' });
}

/** `stop` presses Ctrl-C, and gives the exit code. */
async function servePlayground(args = ['--port', '0']) {
  const child = spawn(process.execPath, [join(ROOT, 'bin/tccp.js'), 'playground', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [greeting] = await Promise.race([once(child.stdout, 'data'), exited]);
  const stop = async () => {
    child.kill('SIGINT');
    return (await exited)[0];
  };
  return { greeting: String(greeting), url: /http\S+/.exec(greeting)[0], stop };
}

module.exports = { buildPlayground, servePlayground };
