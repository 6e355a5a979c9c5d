// Each program meets a plain loop that was written from its task.
const fc = require('fast-check');
const { bundled } = require('../support/traces');
const { runOf } = require('./support');

/** Checks a signal against `model`, which gives a function from a row to that instant's word. */
function agrees(file, tokens, name, model) {
  const row = fc.record(Object.fromEntries(tokens.map((token) => [token, fc.boolean()])));
  const property = fc.property(fc.array(row, { minLength: 12, maxLength: 30 }), (input) => {
    expect(runOf(file, { input }).signal(name)).toBe(input.map(model()).join(' '));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
}

test('clicks shows the clicks before this instant, since the last reset', () => {
  agrees('clicks.tcc', ['click', 'reset'], 'Count', (count = 0) => ({ click, reset }) => {
    const shown = count;
    count = reset ? 0 : count + click;
    return shown;
  });
});

test('abro emits o once for each a and b between two r', () => {
  agrees('abro.tcc', ['a', 'b', 'r'], 'o', (seen = {}) => ({ a, b, r }) => {
    const both = (seen.a || a) && (seen.b || b);
    const emits = both && !(seen.a && seen.b);
    seen = r ? {} : { a: seen.a || a, b: seen.b || b };
    return emits ? 'x' : '.';
  });
});

test('watchdog barks after three quiet instants', () => {
  agrees('watchdog.tcc', ['kick'], 'alarm', (quiet = 0) => ({ kick }) => {
    const barks = quiet >= 3;
    quiet = kick ? 0 : quiet + 1;
    return barks ? 'x' : '.';
  });
});

test('fibonacci stays exact', () => {
  const numbers = [0n, 1n];
  while (numbers.length < 200) numbers.push(numbers.at(-1) + numbers.at(-2));
  expect(runOf('fibonacci.tcc', { instants: 200 }).values('F')).toEqual(numbers.map(String));
});

test('robot can make exactly the walks that its rules allow', () => {
  const allows = (walk, move) => move !== walk.at(move === 'forward' ? -1 : -2);
  let walks = [[]];
  for (let i = 0; i < 6; i++) {
    walks = walks.flatMap((walk) =>
      ['forward', 'left', 'right'].filter((it) => allows(walk, it)).map((it) => [...walk, it]),
    );
  }
  const traces = [...bundled('robot.ntcc').traces({ instants: 6 })];
  const made = traces.map(({ instants }) => instants.map(({ signals }) => signals.Move));
  expect(made.sort()).toEqual(walks.sort());
});

test('interlock answers each door and button in the same instant', () => {
  const input = ['open', 'closed'].flatMap((Door) =>
    ['on', 'off'].map((Button) => ({ Door, Button })),
  );
  const { signal } = runOf('interlock.tcc', { input });
  expect([signal('Error'), signal('Power')]).toEqual(['yes no no no', 'off off on off']);
});
