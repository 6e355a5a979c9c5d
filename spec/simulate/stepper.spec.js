const { readFileSync } = require('node:fs');
const fc = require('fast-check');
const { load } = require('../../lib');
const { loadExecutable } = require('../../lib/api/languages');
const { rowOf } = require('../../lib/api/rows');
const { Simulation } = require('../../lib/simulate/simulation');
const { Stepper } = require('../../lib/simulate/stepper/stepper');
const { Source } = require('../../lib/source/source');

const COUNTER = 'count(S, N) :- exists T (tell(S = [N|T]) || count(T, N + 1)). count(S, 0).';
const COIN = `
  toss(S) :- exists T (
    (ask(true) -> {heads} tell(S = [heads|T]) + {tails} ask(true) -> tell(S = [tails|T])) || toss(T)).
  toss(S).`;

const PROGRAMS = [
  ['tccp', COUNTER],
  [
    'tccp',
    `input In in 0..2, go. ${COIN.replace('toss(S).', 'toss(A) || toss(B)')}
     || ask(go) -> tell(Seen = yes) || Sum <~ sum(]-3 ref .. now], In) || N <~ count([start .. now], !Seen).`,
  ],
  [
    'tccp',
    'p(N) :- now N < 9 then (ask(true) -> p(N + 1) + ask(true) -> p(N + 2)) else tell(X = N and X = 0). var X. p(0).',
  ],
  [
    'tcc',
    `input a, r, X in 1..3 or absent.
     always (do (whenever a do exists H (H > 1 || next o)) watching r || *late
       || when a do Y = 1 + when r do Y = 2) || always with V = X do next Z = V + 1.`,
  ],
  ['ttrs', 'input level in 0..3. total -> sum(]-2 ref .. now], level). n -> 0 fby n + 1.'],
  ['signal', readFileSync(require.resolve('../../programs/mux.sig'), 'utf8')],
];

function stepperOf(text, options = {}) {
  const program = loadExecutable(text, options);
  const rows = options.input?.map((input) => rowOf(input, program));
  return new Stepper(program, { ...options, rows });
}

const guard = (text) => new Source('<guard>', text);
const give = (stepper, input) => stepper.give(rowOf(input, stepper.program));

describe('any walk shows what a plain run does', () => {
  const LOOKS = [
    'openChoice',
    'agents',
    'derivations',
    'store',
    'conclusion',
    'records',
    'forward',
  ];
  const action = fc.oneof(fc.integer({ min: -1, max: 95 }), fc.constantFrom(...LOOKS, 'watch'));

  test.each(PROGRAMS)('%s, program %#', (language, text) => {
    const program = load(text, { language });
    const walk = (seed, actions) => {
      const run = program.run({ seed, instants: 90 });
      const records = [...run];
      const stepper = stepperOf(text, { language, seed, instants: 90 });
      for (const action of actions) {
        if (typeof action === 'number') stepper.goto(action);
        else if (action === 'watch') stepper.run(3, { watch: () => true });
        else stepper[action]();
        expect(stepper.record()).toEqual(records[stepper.t]);
      }
      stepper.goto(Infinity);
      expect(stepper.records()).toEqual(records);
      const { end, t, store, constraints } = run.end;
      expect(stepper.conclusion()).toMatchObject({ end, t, store, constraints });
    };
    fc.assert(fc.property(fc.nat(), fc.array(action, { minLength: 8 }), walk), {
      seed: 1,
      numRuns: 6,
      endOnFailure: true,
    });
  });
});

test('going back in a long run does few instants again, and takes few snapshots', () => {
  const snapshots = jest.spyOn(Simulation.prototype, 'snapshot');
  const stepper = stepperOf(COUNTER);
  expect(stepper.run(10_000, { guard: guard('cur(S) = 4000') })).toBe('breakpoint');
  expect(stepper.t).toBe(4002);
  expect(snapshots.mock.calls.length).toBeLessThan(25);
  const instants = jest.spyOn(Simulation.prototype, 'advance');
  for (let back = 1; back <= 20; back++) {
    stepper.goto(stepper.t - 1);
    expect(stepper.record().signals).toEqual({ S: String(4000 - back) });
  }
  expect(instants.mock.calls.length).toBeLessThan(1200);
  jest.restoreAllMocks();
});

test('the choices of an instant are put one after another', () => {
  const text = 'input X in 1..1000000000000, go. when go do a + when go do b.';
  const stepper = stepperOf(text, { language: 'tcc' });
  expect(stepper.openChoice()).toMatchObject({ subject: 'the input X', count: 1e12 });
  stepper.pick(999);
  expect(stepper.openChoice().options).toEqual(['absent', 'told']);
  expect(() => stepper.pick(2)).toThrow('among 0 to 1');
  stepper.pick(1);
  stepper.pick(1);
  expect(stepper.openChoice()).toBeUndefined();
  stepper.forward();
  expect(stepper.record()).toMatchObject({ signals: { X: '1000' }, tokens: ['b', 'go'] });
  expect(stepper.choices()).toEqual([999, 1, 1]);
  expect(stepper.forward()).toBe(false);
});

test('a pick in the past forgets the instants after it', () => {
  const stepper = stepperOf(COIN, { choose: 'first' });
  stepper.goto(6);
  stepper.goto(1);
  expect(stepper.length).toBe(7);
  stepper.pick(1);
  stepper.forward();
  expect(stepper.length).toBe(3);
  stepper.goto(5);
  expect(stepper.store().store).toEqual({ S: '[heads, tails, heads|_]' });
});

test('whoever gives an input is the environment, but for the inputs that cannot be absent', () => {
  const stepper = stepperOf('input a, b, X in 5..6, Y in 0..9. always skip.', { language: 'tcc' });
  for (let t = 0; t < 10; t++) {
    give(stepper, `a, Y = ${t}`);
    stepper.forward();
    const signals = { X: expect.stringMatching(/[56]/), Y: String(t) };
    expect(stepper.record()).toMatchObject({ tokens: ['a'], signals });
  }
});

test('a value given by hand replaces that of the row, and a run outlasts its input', () => {
  const input = [{ X: 1, a: true }];
  const stepper = stepperOf('input a, X. always Y = X + 1.', { language: 'tcc', input });
  give(stepper, { X: 7 });
  expect(stepper.run(5)).toBe('end');
  expect(stepper.record()).toMatchObject({ tokens: ['a'], signals: { X: '7', Y: '8' } });
  expect(stepper.end).toBe('input-ended');
  expect(stepper.run(5)).toBeUndefined();
  expect(stepper.t).toBe(5);
});

test('a suspended run goes on when it is told what it waits for', () => {
  const stepper = stepperOf('ask(X = f(_)) -> tell(Y = done).');
  stepper.goto(9);
  expect([stepper.t, stepper.end]).toEqual([0, 'suspended']);
  expect(stepper.agents()[0].waitsFor).toBe('X = f(_)');
  give(stepper, 'X = f(a)');
  stepper.goto(9);
  expect([stepper.t, stepper.end]).toEqual([3, 'terminated']);
  expect(['X != f(b)', 'X = f(b)', 'Y = done'].map((it) => stepper.holds(guard(it)))).toEqual([
    true,
    false,
    true,
  ]);
});

test('a watch stops where the agent applies a rule, and not while it waits', () => {
  const stepper = stepperOf(COIN, { choices: [0, 0, 0, 1] });
  const watch = ({ labels }) => labels?.includes('tails') ?? false;
  expect(stepper.run(100, { watch })).toBe('breakpoint');
  expect(stepper.t).toBe(4);
  const waiting = stepperOf('{tails} whenever a do o || next^3 a.', { language: 'tcc' });
  expect(waiting.run(100, { watch })).toBe('breakpoint');
  expect(waiting.t).toBe(3);
});

test('derivations are those of a run that explains everything', () => {
  const stepper = stepperOf(COUNTER);
  stepper.goto(70);
  const records = [...load(COUNTER).run({ instants: 71, explain: true })];
  const plain = (derivations) =>
    JSON.stringify(derivations, (key, it) => (key === 'span' ? undefined : it));
  for (const t of [70, 3, 0])
    expect(plain(stepper.derivations(t))).toBe(plain(records[t].derivations));
});

test('a guard on the start of a stream is refused once that start is gone', () => {
  const stepper = stepperOf('many :- push(S, 7) || many. var S. tell(S = [0|_]) || many.');
  stepper.goto(9_000);
  expect(stepper.holds(guard('S = [0, 7|_]'))).toBe(true);
  stepper.goto(10_100);
  expect(() => stepper.holds(guard('S = [0|_]'))).toThrow('the start of S');
  expect(stepper.holds(guard('cur(S) = 7'))).toBe(true);
});

test('an instant that the program inserts leaves the row, and what is given, to a later one', () => {
  const [language, text] = PROGRAMS.at(-1);
  const options = { language, input: [{ C: 2 }, { C: 1 }] };
  const stepper = stepperOf(text, options);
  stepper.goto(Infinity);
  stepper.goto(0);
  expect(stepper.records(0, Infinity)).toEqual([...load(text, options).run(options)]);
  give(stepper, { C: 0 });
  stepper.run(3);
  expect(stepper.records().map(({ signals }) => signals.C)).toEqual([
    '2',
    undefined,
    undefined,
    '0',
  ]);
});
