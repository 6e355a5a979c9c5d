// Starts the real command, in a folder of its own.
const { spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const BIN = join(__dirname, '../../bin/tccp.js');
const folders = [];

afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** A new folder that holds the given files. It is removed when the spec ends. */
function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tccp-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Gives `{ status, stdout, stderr }`. */
function tccp(args, { files, cwd = folderWith(files), input, node = [] } = {}) {
  const options = { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, BIN, ...args], options);
  return { status, stdout, stderr };
}

function jsonLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

module.exports = { BIN, folderWith, jsonLines, tccp };
