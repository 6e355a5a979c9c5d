const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

const SCRATCH = mkdtempSync(join(tmpdir(), 'tccp-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

const here = (path) => join(__dirname, path);

/** Writes a file that lasts as long as the benchmark, and gives its path. */
function scratch(name, text) {
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

/** A table with one column of small numbers. */
const table = (column, rows) =>
  scratch(`${column}-${rows}.csv`, `${column}\n${lines(rows, (i) => i % 100)}`);

module.exports = { here, lines, SCRATCH, scratch, table };
