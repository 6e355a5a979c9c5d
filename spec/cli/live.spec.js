// Another program sits at the other end of the pipes, and sends a row only once the last is answered.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createInterface } = require('node:readline');
const { BIN, folderWith } = require('../support/cli');

function converse(name, text, ...more) {
  const args = [BIN, 'run', name, '--input', '-', '--format', 'jsonl', ...more];
  const child = spawn(process.execPath, args, { cwd: folderWith({ [name]: text }) });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const closed = once(child, 'close');
  const answer = async () => JSON.parse((await lines.next()).value);
  return {
    answer,
    say: (line) => child.stdin.write(`${line}\n`),
    hangUp: () => child.stdin.end(),
    status: async () => (await closed)[0],
  };
}

test('tcc answers each row as it arrives', async () => {
  const peer = converse('a.tcc', 'input X. always Y = X + 1.');
  let x = 0;
  for (let t = 0; t < 5; t++) {
    peer.say(`X = ${x}`);
    const record = await peer.answer();
    expect(record).toMatchObject({ t, signals: { Y: String(x + 1) } });
    x = 2 * Number(record.signals.Y);
  }
  peer.hangUp();
  expect(await peer.answer()).toMatchObject({ end: 'input-ended', t: 4 });
  expect(await peer.status()).toBe(0);
});

test('tccp answers objects, and ends by itself while the pipe is still open', async () => {
  const peer = converse('a.tccp', 'input X. ask(cur(X) = stop) -> skip.');
  for (const X of ['go', 'stop', 'go']) {
    peer.say(JSON.stringify({ X }));
    expect((await peer.answer()).signals).toEqual({ X });
  }
  expect(await peer.answer()).toMatchObject({ end: 'terminated', t: 2 });
  expect(await peer.status()).toBe(0);
});

test('at its last instant a run does not wait for another row', async () => {
  const peer = converse('a.tccp', 'input go. ask(go) -> skip.', '--instants', '1');
  peer.say('');
  expect(await peer.answer()).toMatchObject({ t: 0 });
  expect(await peer.answer()).toMatchObject({ end: 'limit', t: 0 });
});

test('a table holds the rows that came together, and is written before the wait for more', async () => {
  const args = [BIN, 'run', 'a.tcc', '--input', '-', '--format', 'table'];
  const cwd = folderWith({ 'a.tcc': 'input X. always skip.' });
  const child = spawn(process.execPath, args, { cwd });
  const answerTo = async (rows) => {
    child.stdin.write(rows);
    return String(await once(child.stdout, 'data'));
  };
  const answers = [await answerTo('X = 5\nX = 6\n'), await answerTo('X = 7\n')];
  child.stdin.end();
  await once(child, 'close');
  expect(answers).toEqual(['t │ 0  1\nX │ 5  6\n\n', 't │ 2\nX │ 7\n\n']);
});

const withSignals = process.platform === 'win32' ? test.skip : test;

withSignals('Ctrl-C ends a search with what it knows', async () => {
  const files = {
    'a.tccp': 'up(N) :- exists M (M <- begun(N) || ask(M > 0) -> up(M)). up(0).',
    'f.cjs': "exports.begun = (n) => (n === 0 && require('fs').writeSync(2, '.'), n + 1);",
  };
  const args = [BIN, 'explore', 'a.tccp', '--functions', 'f.cjs', '--format', 'json'];
  const child = spawn(process.execPath, args, { cwd: folderWith(files) });
  const [answer, closed] = [once(child.stdout, 'data'), once(child, 'close')];
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  expect(JSON.parse(await answer)).toMatchObject({
    complete: false,
    reason: 'the search was interrupted',
  });
  expect((await closed)[0]).toBe(3);
});
