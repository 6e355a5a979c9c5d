// What is asked of every bundled program.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { bundledPrograms } = require('../../lib/cli/bundled');
const { tccp } = require('../support/cli');
const { wordsOf } = require('../support/shell');
const { bundled } = require('../support/traces');

const ROOT = join(__dirname, '../..');
const PROGRAMS = bundledPrograms().map((it) => ({ ...it, text: readFileSync(it.path, 'utf8') }));

/** The properties that are meant to fail. All others must hold. */
const FAULTS = { race: ['exclusion'] };

/** The commands of the opening comment. One that must fail says so in a comment after it. */
function commandsOf({ text }) {
  return Array.from(text.matchAll(/^%? +tccp (.*?)(?: +[%#] (.*))?$/gm), ([, line, remark]) => {
    return { line, status: remark?.startsWith('fails') ? 1 : 0 };
  });
}

test('no two programs share a name', () => {
  const names = PROGRAMS.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

test('the manual lists them all', () => {
  const page = readFileSync(join(ROOT, 'docs/programs.md'), 'utf8');
  const listed = Array.from(page.matchAll(/\(\.\.\/programs\/(.*?)\)/g), ([, file]) => file);
  expect(listed).toEqual(expect.arrayContaining(PROGRAMS.map(({ file }) => file)));
});

describe.each(PROGRAMS)('$file', (program) => {
  const { name, file, text } = program;

  test('opens with one line on what it shows, and offers a command', () => {
    expect(text).toMatch(/^% .{10,79}\n/);
    expect(commandsOf(program)).not.toEqual([]);
  });

  test('passes the check with no warning', () => {
    expect(bundled(file).remarks.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  for (const { line, status } of commandsOf(program)) {
    test(`tccp ${line}`, () => {
      const result = tccp(wordsOf(line));
      expect(result.stderr).not.toMatch(/: (error|warning): /);
      expect(result.status).toBe(status);
      expect(result.stdout).not.toBe('');
    });
  }

  if (/^property /m.test(text)) {
    test('its properties get their verdicts, and none holds for want of its premise', () => {
      const { stdout, stderr } = tccp(['verify', name, '--format', 'json']);
      const others = JSON.parse(stdout).results.filter(({ verdict }) => verdict !== 'holds');
      expect(others.map(({ property, verdict }) => [property, verdict])).toEqual(
        (FAULTS[name] ?? []).map((property) => [property, 'fails']),
      );
      expect(stderr).toBe('');
    });
  }
});
