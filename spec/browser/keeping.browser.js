// Links, drafts and settings, and the files on a course site.
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { extname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { folderWith, tccp } = require('../support/cli');
const { usePlayground } = require('./page');

const user = usePlayground();
const { open, press, tab, write, pick, shows, lane } = user;
const has = expect.stringContaining;

const LINES = '#program .cm-line';
const MINE = 'tell(mine). % é ∥ 日本';

test('a shared link carries the program, its language and its input', async () => {
  await open();
  await pick('abro');
  await write('input a.\nalways when a do next seen.');
  await user.page.click('#input-drawer summary');
  await write('a\n1\n0\n', 'Input table');
  await user.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await press('Share');
  await press('Copy');
  await shows('#copied', ['Copied.']);
  const link = await user.page.evaluate('navigator.clipboard.readText()');
  expect(link).toMatch(/\/#v1\.[\w-]+$/);

  await user.page.evaluate('localStorage.clear(), sessionStorage.clear()');
  await user.page.goto('about:blank');
  await user.page.goto(link);
  await shows(LINES, ['input a.', 'always when a do next seen.']);
  await press('Run');
  await lane('seen', 'no yes');
});

test('edits survive a reload, also those of a program that came in a link', async () => {
  await open({ program: 'tell(theirs).' });
  await shows(LINES, ['tell(theirs).']);
  await user.page.reload();
  await shows(LINES, ['tell(theirs).']);
  await write(MINE);
  await user.page.reload();
  await shows(LINES, [MINE]);
});

test.each([
  ['an example', () => pick('race')],
  ['a link', () => open({ program: 'tell(theirs).' })],
])('opening %s keeps my text as a draft, and says so', async (_, replace) => {
  await open();
  await write(MINE);
  await replace();
  await shows('#notice p', [has('Your text is kept in the menu')]);
  await write('tell(second).');
  await user.page.reload();
  await user.page.selectOption('#menu', { index: 2 });
  await shows(LINES, [MINE]);
});

test('a draft is deleted only when I confirm it', async () => {
  await open();
  await write(MINE);
  user.page.once('dialog', (dialog) => dialog.dismiss());
  await press('Delete draft');
  await shows('[label="Your drafts"] option', [has('Draft')]);
  user.page.once('dialog', (dialog) => dialog.accept());
  await press('Delete draft');
  await shows('[label="Your drafts"] option', []);
});

test.each([
  ['#v2.abc', 'format version 2'],
  ['#v1.eJyrVspL', 'This link is broken'],
])('the link %s gets a message, and my text stays', async (fragment, message) => {
  await open();
  await write(MINE);
  await user.page.goto('about:blank');
  await user.page.goto(user.url + fragment);
  await shows('#notice p', [has(message)]);
  await shows(LINES, [MINE]);
});

test('the theme follows the system until I choose, and large type fits a projector', async () => {
  const { page } = user;
  const scheme = () => page.evaluate('getComputedStyle(document.body).colorScheme');
  await page.emulateMedia({ colorScheme: 'dark' });
  await open();
  expect(await scheme()).toBe('dark');
  await press('Dark');
  await press('Large type');
  await page.reload();
  expect(await scheme()).toBe('light');
  await shows('[aria-pressed=true]', ['Large type']);
  const [source, stepper, views] = await Promise.all(
    ['#source', '#stepper', '#views'].map((card) => page.locator(card).boundingBox()),
  );
  expect(source.x + source.width).toBeLessThan(stepper.x);
  expect(stepper.y + stepper.height).toBeLessThan(views.y);
  expect([views.x + views.width < 1280, views.y + views.height < 720]).toEqual([true, true]);
});

test('the files of --output work in a folder of any site', async () => {
  const root = folderWith();
  tccp(['playground', '--output', 'course/week-3'], { cwd: root });
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const site = createServer(({ url }, response) => {
    response.setHeader('Content-Type', types[extname(url)] ?? 'application/octet-stream');
    response.end(url.startsWith('/course/week-3/') ? readFileSync(join(root, url)) : '');
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  try {
    user.url = `http://127.0.0.1:${site.address().port}/course/week-3/`;
    await user.page.goto(`${user.url}index.html`);
    await pick('abro');
    await press('Run');
    await lane('o', expect.stringMatching(/^no no no yes/));
    await tab('State graph');
    await user.page.getByRole('button', { name: 'State 0' }).waitFor();
  } finally {
    site.close().closeAllConnections();
  }
});

test('opened from the disk, the page says what it needs', async () => {
  const root = folderWith();
  tccp(['playground', '--output', '.'], { cwd: root });
  user.url = pathToFileURL(root).href;
  await user.page.goto(`${user.url}/index.html`);
  await shows('#problems li', [has('put its folder on a web server')]);
});
