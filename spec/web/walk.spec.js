// The worker's side of the stepper, with no browser.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { examplesIn } = require('../../scripts/examples');
const { languageOfFile } = require('../../lib/api/languages.ts');
const { run } = require('../../lib/api/run.ts');
const { textOf } = require('../../lib/source/source.ts');
const { workspaceOf } = require('../../lib/web/shared/workspace.ts');
const { load, outlineOf } = require('../../lib/web/worker/load.ts');
const { check } = require('../../lib/web/worker/search.ts');
const { Walk } = require('../../lib/web/worker/walk.ts');

globalThis.postMessage = () => {};

const [STEP, RUN, STAY] = ['step', 'run', 'give'].map((kind) => ({ kind }));
const walkOf = (fields, replay) => new Walk(load(workspaceOf(fields)), replay);
const marked = ({ marks }) => marks.map(({ kind, span }) => `${kind} ${textOf(span)}`).sort();
const tokensIn = ({ records }) => records.map(({ tokens }) => tokens.join());

describe('the menu', () => {
  const folder = join(__dirname, '../../programs');
  const examples = examplesIn(folder).map(({ workspace }) => [workspace.name, workspace]);

  test('has every bundled program', () => {
    const names = readdirSync(folder)
      .filter(languageOfFile)
      .map((file) => file.split('.')[0]);
    expect(new Set(examples.map(([name]) => name))).toEqual(new Set(names));
  });

  test.each(examples)('%s runs, and its first instant has rules', async (_, workspace) => {
    const walk = walkOf({ ...workspace, instants: '4' });
    expect((await walk.move(STEP)).derivations).not.toEqual([]);
    const { t, problems } = await walk.move(RUN);
    expect([t > 0, problems]).toEqual([true, []]);
  });
});

test('Run gives the run of the library for the same seed, a page of it at a time', async () => {
  const program = 'always (when true do heads + when true do tails).';
  const loaded = load(workspaceOf({ language: 'tcc', program, seed: '5', instants: '500' }));
  const plain = [...run(loaded.program, { seed: 5, instants: 500 })];
  const { t, records } = await new Walk(loaded).move(RUN);
  expect([t, records.at(-1).t, records.length < 200]).toEqual([499, 499, true]);
  expect(tokensIn({ records })).toEqual(tokensIn({ records: plain.slice(records[0].t) }));
});

test('an instant waits for all its choices, and a new pick replaces the future', async () => {
  const program =
    '(when true do a + when true do b) || (when true do c + when true do d) || always skip.';
  const walk = walkOf({ language: 'tcc', program });
  const settle = async (wanted) => {
    let scene = await walk.move({ kind: 'goto', t: -1 });
    while (scene.t < 0) {
      const index = scene.choice.options.findIndex((option) => wanted.test(option));
      scene = await walk.move({ kind: 'pick', index: Math.max(0, index) });
    }
    return tokensIn(scene);
  };
  expect(await settle(/\((b|c)\)/)).toEqual(['b,c']);
  await walk.move(RUN);
  expect(await settle(/\((a|d)\)/)).toEqual(['a,d']);
});

describe('input by hand', () => {
  const lamp = { language: 'tcc', program: 'input press. always when press do on.' };
  const hand = (press, line = '') => ({ cells: [['press', press]], line });

  test('is all that the program gets, even when it is nothing', async () => {
    const walk = walkOf(lamp);
    for (const press of ['1', '', '', '', '', '', '']) await walk.move(STEP, hand(press));
    expect(tokensIn(await walk.move(STEP, hand('', 'press')))).toEqual([
      'on,press',
      '',
      '',
      '',
      '',
      '',
      '',
      'on,press',
    ]);
  });

  test('that is wrong is reported, and no instant passes', async () => {
    const { t, problems } = await walkOf(lamp).move(STEP, hand('', 'press ('));
    expect([t, problems.length]).toEqual([-1, 1]);
  });

  test('is offered for the columns of the table too', () => {
    const loaded = load(workspaceOf({ program: 'var Door. stop.', input: 'Door\nopen\n' }));
    expect(outlineOf(loaded)).toMatchObject({ rows: 1, inputs: [{ name: 'Door' }] });
  });
});

test.each([
  ['tccp', 'tell(a) || ask(b) -> skip.', ['active tell(a)', 'waiting ask(b) -> skip']],
  ['tcc', 'when a do b || when c do d || a.', ['active a', 'active b', 'waiting when c do d']],
  [
    'signal',
    'P { ? X, Y ! A, B } = (| A := X + 1 | B := Y |)',
    ['active A := X + 1', 'waiting B := Y'],
  ],
])('the agents of %s are marked', async (language, program, expected) => {
  const input = language === 'signal' ? 'X,Y\n1,\n' : '';
  expect(marked(await walkOf({ language, program, input }).move(STEP))).toEqual(expected);
});

test('a step at the end of a counterexample goes round its loop, and Run leaves it', async () => {
  const fields = {
    language: 'tcc',
    program: 'p :: tick || next next p. next p.',
    formula: 'eventually always tick',
  };
  const [{ counterexample: witness }] = (await check(workspaceOf(fields), false)).verdicts;
  const walk = walkOf(fields, { witness, onTable: false, title: '' });
  const { t, replay } = await walk.move(STAY);
  expect((t + 1 - replay.loop) % 2).toBe(0);
  expect(await walk.move(STEP)).toMatchObject({ t: replay.loop, replay });
  expect(await walk.move(RUN)).toMatchObject({ t, replay });
  expect(await walk.move(RUN)).toMatchObject({ t: t + 100, replay: undefined });
});

test.each([
  [
    { instants: '0' },
    'the number of instants must be a whole number from 1 to 1,000,000, and is 0',
  ],
  [{ seed: 'x' }, 'the seed must be a whole number'],
  [{ input: 'Dor\nopen\n' }, 'input:1:1: error'],
])('%j is refused', (fields, message) => {
  expect(() => walkOf({ program: 'var Door. stop.', ...fields })).toThrow(message);
});

test('a huge instant is sent in part, and says what is left out', async () => {
  const { records, derivations } = await walkOf({
    language: 'tcc',
    program: 'par I in 1..1000 seen(I).',
  }).move(STEP);
  expect(records[0].told.slice(40)).toEqual(['% and 960 more']);
  expect(derivations[0].premises.at(-1).action).toBe('and 501 more agents');
});
