const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join, relative } = require('node:path');

const LIB = join(__dirname, '../lib');
const files = readdirSync(LIB, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(LIB, name));

function importsOf(file) {
  const found = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']*?)(?:\.js)?'/g);
  return Array.from(found, ([, path]) => `${join(dirname(file), path)}.ts`);
}

test('no import goes in a circle, not even of a type', () => {
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  const cleared = new Set();
  const circles = [];
  const visit = (file, path) => {
    if (path.includes(file))
      circles.push(path.slice(path.indexOf(file)).map((it) => relative(LIB, it)));
    else if (!cleared.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      cleared.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(cleared.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

test('the architecture page names every folder of lib', () => {
  const page = readFileSync(join(__dirname, '../docs/architecture.md'), 'utf8');
  const folders = readdirSync(LIB, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).filter((name) => !page.includes(`\`${name}/\``))).toEqual(
    [],
  );
});
