const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const { join } = require('node:path');
const { serve } = require('../../lib/cli/playground/server.ts');
const { folderWith, tccp } = require('../support/cli');
const { buildPlayground, servePlayground } = require('../support/playground');

const BUILT = join(__dirname, '../../dist/web');

beforeAll(buildPlayground);

async function ask(url, options) {
  const [response] = await once(http.request(url, { agent: false, ...options }).end(), 'response');
  const body = Buffer.concat(await response.toArray());
  return { status: response.statusCode, type: response.headers['content-type'], body };
}

describe('the server', () => {
  let server;
  beforeAll(async () => (server = await servePlayground()));
  afterAll(() => server.stop());

  test('prints its address', () => {
    expect(server.greeting).toMatch(/^The playground is at http:\/\/127\.0\.0\.1:\d+\/ \(Ctrl-C/);
  });

  test.each([
    ['/', 'index.html', 'text/html; charset=utf-8'],
    ['/?from=course', 'index.html', 'text/html; charset=utf-8'],
    ['/worker.js', 'worker.js', 'text/javascript; charset=utf-8'],
    ['/style.css', 'style.css', 'text/css; charset=utf-8'],
  ])('gives %s', async (path, name, type) => {
    const body = fs.readFileSync(join(BUILT, name));
    const answer = await ask(server.url, { path });
    expect([answer.status, answer.type, answer.body.equals(body)]).toEqual([200, type, true]);
  });

  test.each(['/missing.js', '/../cli/bundle.js', '/%2e%2e/cli/bundle.js', '/constructor', '/%'])(
    'has no %s',
    async (path) => expect((await ask(server.url, { path })).status).toBe(404),
  );

  test.each([
    ['localhost:9000', 200],
    ['course.example', 403],
    ['127.0.0.1.course.example', 403],
  ])('answers the Host header %s with %i', async (host, status) => {
    expect((await ask(server.url, { headers: { host } })).status).toBe(status);
  });

  test('takes nothing in', async () => {
    expect((await ask(server.url, { method: 'PUT' })).status).toBe(405);
  });

  test('refuses a given port that is busy', () => {
    const { port } = new URL(server.url);
    const { status, stderr } = tccp(['playground', '--port', port]);
    expect(stderr).toContain(`cannot serve on port ${port}: it is in use`);
    expect(status).toBe(2);
  });

  test('moves on from a default port that is busy, and listens on 127.0.0.1 alone', async () => {
    const busy = Number(new URL(server.url).port);
    const second = await serve(new Map(), busy, true);
    const { address, port } = second.address();
    second.close();
    expect(address).toBe('127.0.0.1');
    expect(port).not.toBe(busy);
  });
});

test('Ctrl-C ends it cleanly, though a browser keeps its connection', async () => {
  const { url, stop } = await servePlayground();
  const agent = new http.Agent({ keepAlive: true });
  await ask(url, { agent });
  expect(await stop()).toBe(0);
  agent.destroy();
});

test.each([
  [['--port', '65536'], '--port takes a number up to 65535'],
  [['--port', 'web'], '--port takes a whole number'],
  [['--port', '0', '--output', 'site'], 'give --port or --output, not both'],
  [['--output', 'notes.txt'], 'notes.txt cannot be a folder'],
])('%j is refused', (args, message) => {
  const { status, stderr } = tccp(['playground', ...args], { files: { 'notes.txt': '' } });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

describe('--output', () => {
  test('writes the files that are served, with their licences', () => {
    const cwd = folderWith();
    expect(tccp(['playground', '--output', 'course/tccp'], { cwd }).status).toBe(0);
    const site = join(cwd, 'course/tccp');
    expect(fs.readdirSync(site)).toEqual(fs.readdirSync(BUILT));
    expect(fs.readFileSync(join(site, 'NOTICES.txt'), 'utf8')).toMatch(/^@codemirror\/view .*MIT/m);
  });

  test('replaces a file only with --force, and until then writes none', () => {
    const cwd = folderWith({ 'style.css': 'mine', 'notes.txt': 'mine' });
    const read = (name) => fs.readFileSync(join(cwd, name), 'utf8');
    const refused = tccp(['playground', '--output', '.'], { cwd });
    expect(refused.stderr).toContain('already holds style.css');
    expect(refused.status).toBe(2);
    expect([fs.readdirSync(cwd), read('style.css')]).toEqual([['notes.txt', 'style.css'], 'mine']);
    expect(tccp(['playground', '--output', '.', '--force'], { cwd }).status).toBe(0);
    expect(read('style.css')).toBe(fs.readFileSync(join(BUILT, 'style.css'), 'utf8'));
    expect(read('notes.txt')).toBe('mine');
  });
});
