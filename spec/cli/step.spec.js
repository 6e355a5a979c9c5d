const { spawnSync } = require('node:child_process');
const { loadExecutable } = require('../../lib/api/languages');
const { breakpointOf } = require('../../lib/cli/step/breakpoints');
const { completions } = require('../../lib/cli/step/completion');
const { Stepper } = require('../../lib/simulate/stepper/stepper');
const { Source } = require('../../lib/source/source');
const { BIN, folderWith, jsonLines, tccp } = require('../support/cli');

const COIN = `toss(S) :- exists T (
    (  ask(true) -> tell(S = [heads|T])
     + {lucky} ask(true) -> tell(S = [tails|T]))
  || toss(T)).
toss(S).
`;

function session(file, text, commands, args = []) {
  return tccp(['step', file, ...args], { files: { [file]: text }, input: commands.join('\n') });
}

test('a scripted session prints its answers and nothing else', () => {
  const commands = [
    ...['% a comment', 'next', '', 'choices', 'pick 1', 'next 3', 'store', 'ask cur(S) = heads'],
    ...['back 4', 'goto 3', 'trace', 'replay', 'quit', 'next'],
  ];
  const { status, stdout, stderr } = session('coin.tccp', COIN, commands, ['--choose', 'first']);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout.replace(/(?<=instant 1: ).*/, '…')).toBe(`t=0   told    nothing
Choice 1 of instant 1: …
  0  ask(true) -> tell(S = [heads|T])
  1  {lucky} ask(true) -> tell(S = [tails|T])
There is no other choice in instant 1; next performs it.
t=1   told    nothing
      chose   1
t=2   told    nothing
      chose   0
t=3   told    S = [tails|T]
      ticks   S: tails
      chose   0
S = [tails|_]
no, and the store refutes it
At the start: no instant has been performed.
t=3   told    S = [tails|T]
      ticks   S: tails
      chose   0
t │ 0  1  2  3
S │ ⊥  ⊥  ⊥  tails
tccp run coin.tccp --instants 4 --choices 1,0,0
`);
});

test('a mistake gets a diagnostic with its place, and the session goes on', () => {
  const commands = [
    'nxet',
    'tell S =',
    'ask Z = 1',
    'next two',
    'pick 0',
    'until {unlucky}',
    'next',
  ];
  const { status, stdout, stderr } = session('coin.tccp', COIN, commands);
  expect(stderr.match(/^<stdin>:\d+:\d+/gm).map((it) => it.slice(8))).toEqual([
    '1:1',
    '2:9',
    '3:5',
    '4:6',
    '5:6',
    '6:7',
  ]);
  expect(stderr).toContain('did you mean next?');
  expect(stderr).toContain('3 | ask Z = 1');
  expect([status, stdout]).toEqual([0, 't=0   told    nothing\n']);
});

test('a failure is reported and can be left again; a session that ends in one exits with 1', () => {
  const text = 'input a. always when a do abort.';
  const failed = session('p.tcc', text, ['tell a', 'next']);
  expect(failed.stdout).toContain('Failed: the program aborted in instant 0.');
  expect(failed.status).toBe(1);
  expect(session('p.tcc', text, ['tell a', 'next', 'back', 'tell true', 'next']).status).toBe(0);
});

test('the replay of a session with input by hand repeats it', () => {
  const text = `input In in 1..3, go. var Note. ${COIN.replace('toss(S).', 'toss(S) || Out <~ In * 2.')}`;
  const cwd = folderWith({ 'p.tccp': text, 'in.csv': 'In,Note\n1,a\n2,b\n3,c\n1,d\n' });
  const commands = ['next', 'tell In = 3, go', 'pick 1', 'next', 'tell S != ["it\'s"|_]', 'next 2'];
  const input = [...commands, 'trace', 'replay'].join('\n');
  for (const args of [[], ['--input', 'in.csv']]) {
    const { stdout, stderr } = tccp(['step', 'p.tccp', ...args], { cwd, input });
    expect(stderr).toBe('');
    const lines = stdout.trimEnd().split('\n');
    const command = lines.pop().replace('| tccp', () => `| '${process.execPath}' '${BIN}'`);
    const replayed = spawnSync('sh', ['-c', `${command} --format jsonl`], {
      cwd,
      encoding: 'utf8',
    });
    const records = jsonLines(replayed.stdout).slice(0, -1);
    for (const name of ['In', 'Note', 'S', 'Out']) {
      const lane = lines.find((line) => line.startsWith(`${name} `)).split(/[ │]+/);
      expect(records.map(({ signals }) => signals[name] ?? '⊥')).toEqual(lane.slice(1));
    }
    expect(records[1]).toMatchObject({ signals: { In: '3' }, tokens: ['go'] });
  }
});

test('standard input is for the commands alone', () => {
  const { status, stderr } = tccp(['step', 'abro', '--input', '-'], { input: '' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('--input must be a file')]);
});

describe('until', () => {
  const TCC = `{body} late ::
    {wait} now b then done.
    input a, b. next^2 late || next^4 (b || late)
    || next^5 (when b do c
      + when true do d).`;

  test.each([
    ['tccp', COIN, '{lucky}', 3],
    ['tccp', COIN, 'lucky', 3],
    ['tccp', COIN, 'line 3', 3],
    ['tccp', COIN, 'line 1', 1],
    ['tccp', COIN, 'S = tails', 5],
    ['tccp', COIN, 'cur(S) = tails', 5],
    ['tccp', COIN, 'S = [_, _|_]', 4],
    ['tccp', COIN, 'count([start .. now], tick(S)) = 4', 6],
    ['tcc', TCC, '{wait}', 4],
    ['tcc', TCC, '{body}', 4],
    ['tcc', TCC, 'line 5', 5],
    ['tcc', TCC, 'done and not d', 4],
    ['tcc', 'next^3 a || always\n when a do b.', 'line 2', 3],
    ['ttrs', 'n -> 0 fby n + 1.', 'n > 2', 3],
  ])('%s, case %#', (language, text, where, instant) => {
    const program = loadExecutable(text, { language });
    const choices = text === COIN ? [0, 0, 1] : [];
    const stepper = new Stepper(program, { choices, choose: 'first' });
    expect(stepper.run(20, breakpointOf(new Source('', where), program))).toBe('breakpoint');
    expect(stepper.t).toBe(instant);
  });
});

test.each([
  ['ex', ['explain']],
  ['un', ['until ']],
  ['until {', ['{lucky}']],
  ['ask cur(S) = he', ['heads']],
  ['store ', ['S']],
  ['next ', []],
])('%j is completed', (line, words) => {
  expect(completions(line, loadExecutable(COIN))[0]).toEqual(words);
});
