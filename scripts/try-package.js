// Packs tccp, installs the tarball outside the checkout, and uses it as a stranger would.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { mkdtempSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const ROOT = join(__dirname, '..');
const cwd = mkdtempSync(join(tmpdir(), 'tccp-package-'));
const installed = join(cwd, 'node_modules/tccp');

const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
const npm = (...args) => node(process.env.npm_execpath, ...args);
const tccp = (...args) => npm('exec', '--no', '--', 'tccp', ...args);
const USE = "console.log(load('tell(X = 6 * 7).').run().finish().store.X)";

function file(name, text) {
  writeFileSync(join(cwd, name), text);
  return name;
}

const CHECKS = {
  'it holds only what users need'() {
    const top = readdirSync(installed).filter((name) => name !== 'node_modules');
    const wanted = 'CHANGELOG.md LICENSE README.md bin dist docs package.json programs';
    assert.equal(top.sort().join(' '), wanted);
  },
  'the command runs the microwave'() {
    assert.match(tccp('run', 'microwave', '--instants', '3'), /Button: off, Error: yes/);
  },
  'it draws a graph'() {
    assert.match(tccp('explore', 'crossing', '--format', 'svg'), /<svg/);
  },
  'it completes commands'() {
    assert.match(tccp('--get-yargs-completions', 'tccp', 've'), /^verify/m);
  },
  'require works'() {
    assert.equal(node(file('a.cjs', `const { load } = require('tccp'); ${USE}`)), '42\n');
  },
  'import works'() {
    assert.equal(node(file('a.mjs', `import { load } from 'tccp'; ${USE}`)), '42\n');
  },
  'the inside is closed'() {
    const probe = "try { require('tccp/dist/api/run') } catch ({ code }) { console.log(code) }";
    assert.equal(node('-e', probe), 'ERR_PACKAGE_PATH_NOT_EXPORTED\n');
  },
  'the type declarations check a user'() {
    const text = `import { load, type ConstraintSystem, type InstantRecord } from 'tccp';
      const plugins: ConstraintSystem[] = [];
      export const records: InstantRecord[] = [...load('skip.', { plugins }).run()];
      // @ts-expect-error There is no such option.
      load('skip.').run({ instnats: 3 });`;
    const files = [file('a.cts', text), file('a.mts', text)];
    node(
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'node20',
      ...files,
    );
  },
  async 'the playground is served'() {
    const args = [join(installed, 'bin/tccp.js'), 'playground', '--port', '0'];
    const server = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
    try {
      const [greeting] = await once(server.stdout, 'data');
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(greeting);
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
      assert.equal((await fetch(new URL(script, address))).status, 200);
    } finally {
      server.kill();
    }
  },
};

async function main() {
  npm('pack', '--silent', ROOT);
  const [tarball] = readdirSync(cwd);
  file('package.json', '{ "private": true }');
  npm('install', '--no-audit', '--no-fund', `./${tarball}`);
  for (const [name, check] of Object.entries(CHECKS)) {
    await check();
    console.log(`ok: ${name}`);
  }
}

main().finally(() => rmSync(cwd, { recursive: true }));
