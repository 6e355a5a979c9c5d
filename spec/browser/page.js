// The real page, served by the real command, in Chromium. CHROMIUM names another browser's path.
const { deflateSync } = require('node:zlib');
const { chromium } = require('playwright-core');
const { servePlayground } = require('../support/playground');

const PATIENCE = 30_000;

// A test's keys can outrun the page's worker. One that fails is shown, and tried once more.
jest.retryTimes(1, { logErrorsBeforeRetry: true });

/** Gives each test of a file a browser profile of its own, and fails one whose page misbehaves. */
function usePlayground() {
  const it = {};
  let server, browser, faults;

  beforeAll(async () => {
    server = await servePlayground();
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    });
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  beforeEach(async () => {
    faults = [];
    it.url = server.url;
    it.context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
    it.context.setDefaultTimeout(PATIENCE);
    it.context.on('weberror', (fault) => faults.push(fault.error().stack));
    it.context.on('console', (line) => line.type() === 'error' && faults.push(line.text()));
    it.context.on(
      'request',
      (request) => request.url().startsWith(it.url) || faults.push(request.url()),
    );
    it.page = await it.context.newPage();
  });
  afterEach(async () => {
    await it.context.close();
    expect(faults).toEqual([]);
  });

  return Object.assign(it, {
    async open(workspace) {
      await it.page.goto(it.url + (workspace ? fragmentOf(workspace) : ''));
      if (workspace) await it.shows('#menu option:checked', [workspace.name ?? 'untitled']);
    },
    press: (name) => it.page.getByRole('button', { name }).first().click(),
    tab: (name) => it.page.getByRole('tab', { name }).click(),
    /** By keys, since an editor may not yet know of a selection that a script has made. */
    async write(text, label = 'Program') {
      await it.page.getByRole('textbox', { name: label }).press('ControlOrMeta+A');
      await it.page.keyboard.insertText(text);
    },
    async pick(start) {
      const labels = await it.page.locator('#menu option').allTextContents();
      await it.page.selectOption('#menu', {
        label: labels.find((label) => label.startsWith(start)),
      });
    },
    /** Waits for the texts of all that a selector finds. */
    shows: (selector, expected, page = it.page) =>
      eventually(() => page.locator(selector).allTextContents(), expected),
    /** Waits for a row of the chronogram, in which a token is `yes` or `no`. */
    lane(name, expected) {
      const cells = it.page.locator(`#chronogram tbody tr:has(th:text-is("${name}")) td > span`);
      return eventually(
        () =>
          cells.evaluateAll((all) =>
            all.map((cell) => cell.ariaLabel ?? cell.textContent).join(' '),
          ),
        expected,
      );
    },
  });
}

function fragmentOf(workspace) {
  return `#v1.${deflateSync(JSON.stringify(workspace)).toString('base64url')}`;
}

async function eventually(read, expected) {
  for (const deadline = Date.now() + PATIENCE; ;) {
    const actual = await read();
    try {
      return expect(actual).toEqual(expected);
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

module.exports = { usePlayground };
