const { deflateSync } = require('node:zlib');
const fc = require('fast-check');
const { fragmentOf, readFragment } = require('../../lib/web/page/link.ts');
const { BLANK } = require('../../lib/web/shared/workspace.ts');

// Links like this one are in people's lecture notes. Never change it: add a version instead.
const VERSION_1 =
  '#v1.eJw1jkEKwjAQRa8yBNwFsbgQPIpkM7QxLSQzMUmtIoLX8Awew5t4Ep3UrpL_3sxnboowWLUH5TFEpeUlN6KrrLStoJjYJQxCVnDg9-vzeGaQBUMDxbFATDbntSH0E14zTL2lmUHHQPZSgOmnpawu1HJdJwxtdGOo0bM-cgpYfZvPAhyjlyj_02jTYLNErtO552mRA-WCVKrdVmltJ2G39I4eJf-PJJar1P0LA_ZRnw';

const packed = (data) => `#v1.${deflateSync(JSON.stringify(data)).toString('base64url')}`;

test('a link of version 1 opens for ever', async () => {
  expect(await readFragment(VERSION_1)).toMatchObject({
    name: 'lamp',
    language: 'tcc',
    program: '% Zoë’s lamp\ninput press.\nalways when press do next on.\n',
    input: 't,press\n0,1\n1,\n',
    format: 'csv',
    goal: '',
    queries: 'on',
    show: '',
    instants: '3',
    seed: '7',
    formula: 'always not on',
  });
});

test('any text comes back, from a link that needs no escaping', async () => {
  const text = fc.string({ unit: 'grapheme' });
  const roundTrip = fc.asyncProperty(text, text, async (program, input) => {
    const workspace = { ...BLANK, program, input };
    const fragment = await fragmentOf(workspace);
    expect(fragment).toMatch(/^#v1\.[\w-]+$/);
    expect(await readFragment(fragment)).toEqual(workspace);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 40 });
});

test('only the program is needed, and its line endings become those of the editor', async () => {
  const workspace = await readFragment(packed({ program: 'a.\r\nb.\rc.', later: 1 }));
  expect(workspace).toEqual({ ...BLANK, program: 'a.\nb.\nc.' });
});

test('an unknown version is named', async () => {
  await expect(readFragment('#v2.abc')).rejects.toThrow('format version 2');
});

test.each([
  ['cut short', VERSION_1.slice(0, -3)],
  ['changed', VERSION_1.replace(/(?<=^.{40})./, '~')],
  ['empty', '#v1.'],
  ['with no version', '#top'],
  ['with no program', packed({ name: 'lamp' })],
  ['with a number for a text', packed({ program: 1 })],
  ['in an unknown language', packed({ program: '', language: 'constructor' })],
  ['larger than any program', packed({ program: ' '.repeat(17 * 2 ** 20) })],
])('a link that is %s is broken', async (_, fragment) => {
  await expect(readFragment(fragment)).rejects.toThrow('This link is broken');
});
