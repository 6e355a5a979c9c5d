const { spawnSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { folderWith, tccp } = require('../support/cli');

function creatorOf(text) {
  const { stdout } = tccp(['compile', 'p.tcc', '--format', 'js'], { files: { 'p.tcc': text } });
  const module = { exports: {} };
  new Function('module', stdout)(module);
  return module.exports.create;
}

test('the module loads under every ending, by require and by import', () => {
  const { stdout } = tccp(['compile', 'abro', '--format', 'js']);
  const cwd = folderWith({
    ...{ 'm.js': stdout, 'm.cjs': stdout, 'm.mjs': stdout },
    'use.mjs': `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const imported = ['./m.js', './m.cjs', './m.mjs', './own.cjs', './own.mjs'].map((it) => import(it));
      const all = [...(await Promise.all(imported)), ...['./m.js', './m.cjs', './own.cjs'].map(require)];
      console.log(all.map(({ create }) => JSON.stringify(create().react({ a: true, b: true }))).join(''));`,
  });
  for (const file of ['own.cjs', 'own.mjs']) tccp(['compile', 'abro', '--output', file], { cwd });
  expect(readFileSync(join(cwd, 'own.mjs'), 'utf8')).not.toContain('module.exports');
  const used = spawnSync(process.execPath, ['use.mjs'], { cwd, encoding: 'utf8' });
  expect([used.stderr, used.stdout]).toEqual(['', `${'{"o":true}'.repeat(8)}\n`]);
});

describe('react', () => {
  const create = creatorOf(`input a, constructor, N in -1..1 or absent, M in {on, 2.5} or absent.
    always (when a do o || when constructor do p || with V = N do __proto__ = V
      || when M = on do Y = "*/ '\\"\${x}" || when M = 2.5 do assert(a)).`);
  const react = (inputs) => Object.entries(create().react(inputs));

  test('takes objects, maps, names and nothing', () => {
    for (const inputs of [{ a: true }, ['a'], new Set(['a']), 'a', new Map([['a', 1]])]) {
      expect(react(inputs)).toEqual([['o', true]]);
    }
    for (const inputs of [undefined, null, {}, [], { a: false, N: null }])
      expect(react(inputs)).toEqual([]);
  });

  test("keeps the program's names and atoms as they are", () => {
    expect(react({ constructor: true, N: -1 })).toEqual([
      ['__proto__', -1],
      ['p', true],
    ]);
    expect(react({ N: '1', M: ' on' })).toEqual([
      ['__proto__', 1],
      ['Y', `*/ '"\${x}`],
    ]);
  });

  test('refuses what is no input, and the run goes on', () => {
    const run = create();
    expect(() => run.react({ N: 2 })).toThrow('2 is outside the domain of N, -1..1');
    expect(() => run.react({ N: 0.5 })).toThrow('outside the domain');
    expect(() => run.react({ M: 'off' })).toThrow('off is outside the domain of M');
    expect(() => run.react(['b'])).toThrow('b is none of the input tokens');
    expect(run.react({ a: true, M: 2.5 })).toEqual({ o: true });
    expect(() => creatorOf('input X in 0..1. skip.')().react({})).toThrow('X needs a value');
  });

  test('throws in the instant of a failure, and ever after', () => {
    const run = create();
    for (const inputs of [{ M: 2.5 }, {}]) {
      expect(() => run.react(inputs)).toThrow(expect.objectContaining({ end: 'assertion' }));
    }
  });
});

test('a drawing has a node for each state and failure, and atoms stay text', () => {
  const files = { 'p.tcc': 'input a. always (Y = "<b> \\"&" || when a do next abort).' };
  const { stdout } = tccp(['compile', 'p.tcc', '--format', 'svg'], { files });
  expect(stdout.match(/class="node"/g)).toHaveLength(4);
  expect(stdout).toContain('&lt;b&gt;');
});

test('a program with too many states exits with 3, and a tccp program with 2', () => {
  expect(tccp(['compile', 'fibonacci', '--max-states', '50']).status).toBe(3);
  expect(tccp(['compile', 'microwave'])).toMatchObject({ status: 2, stdout: '' });
});
