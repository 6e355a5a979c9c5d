// Runs the commands of the manual. In a `console` block, each `$` line is a command, and the lines
// under it are its standard output and then its standard error; a line `…` stands for any lines.
// A block with a title is a file that later commands of the same page can use.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { folderWith, tccp } = require('./support/cli');
const { wordsOf } = require('./support/shell');

const ROOT = join(__dirname, '..');
const PAGES = ['README.md', ...fs.readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, fs.readFileSync(join(ROOT, page), 'utf8')]);

/** A folder in which `require('tccp')` gives the library, and `programs` holds the examples. */
function workplace() {
  const cwd = folderWith();
  fs.mkdirSync(join(cwd, 'node_modules'));
  fs.symlinkSync(ROOT, join(cwd, 'node_modules/tccp'), 'junction');
  fs.cpSync(join(ROOT, 'programs'), join(cwd, 'programs'), { recursive: true });
  return cwd;
}

function execute(line, cwd) {
  const words = wordsOf(line.replace(/^node bin\/tccp\.js/, 'tccp'));
  const [from, to] = ['<', '>'].map((sign) =>
    words.includes(sign) ? join(cwd, words.splice(words.indexOf(sign), 2)[1]) : undefined,
  );
  const [command, ...args] = words;
  if (command === 'cat') return fs.readFileSync(join(cwd, args[0]), 'utf8');
  expect(['tccp', 'node']).toContain(command);
  const input = from && fs.readFileSync(from);
  const { stdout, stderr } =
    command === 'tccp'
      ? tccp(args, { cwd, input })
      : spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
  if (to) fs.writeFileSync(to, stdout);
  return (to ? '' : stdout) + stderr;
}

function expectOutput(line, output, shown) {
  const [actual, wanted] = [output, shown].map((text) => text.replace(/ +$/gm, '').trimEnd());
  const parts = wanted.split(/^ *…$\n?/m).map((part) => part.replace(/[^\w\s]/gu, escaped));
  if (new RegExp(`^${parts.join('(?:.*\\n)*?')}\\n?$`, 'u').test(`${actual}\n`)) return;
  expect(`$ ${line}\n${actual}`).toBe(`$ ${line}\n${wanted}`);
}

function escaped(character) {
  return `\\u{${character.codePointAt(0).toString(16)}}`;
}

describe.each(PAGES)('%s', (page, text) => {
  const blocks = [...text.matchAll(/^(`{3,})(\w*)(?: title="(.*)")?\n([^]*?)^\1$/gm)];

  if (blocks.some(([, , kind]) => kind === 'console')) {
    test('shows what its commands print', () => {
      const cwd = workplace();
      for (const [, , kind, title, body] of blocks) {
        if (title) fs.writeFileSync(join(cwd, title), body);
        if (kind !== 'console') continue;
        for (const call of body.split(/^\$ /m).slice(1)) {
          const [line, ...shown] = call.split('\n');
          expectOutput(line, execute(line, cwd), shown.join('\n'));
        }
      }
    });
  }

  test('links only to files that exist', () => {
    const prose = text.replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, '');
    const targets = Array.from(prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, path]) => path);
    expect(targets.filter((path) => !fs.existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
  });
});
