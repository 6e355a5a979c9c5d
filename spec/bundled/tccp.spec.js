const { bundled } = require('../support/traces');
const { failingIn, mutant, runOf } = require('./support');

describe('microwave', () => {
  test('reports the error and switches off at instant 2, as in its paper', () => {
    const { signal } = runOf('microwave.tccp', { instants: 3 });
    expect([signal('Error'), signal('Button')]).toEqual(['. no yes', '. on off']);
  });

  test('misses the error without the reading of fresh tails', () => {
    expect(runOf('microwave.tccp', { instants: 3, strict: true }).signal('Error')).toBe('. no no');
  });

  test.each([
    ['closed', 'on'],
    ['open', 'off'],
    ['closed', 'off'],
  ])('sees no error with the door %s and the button %s', (door, button) => {
    const goal = `microwave_error([${door}|_], [${button}|_], [no|_])`;
    const { signal } = runOf('microwave.tccp', { goal, instants: 3 });
    expect([signal('Error'), signal('Button')]).toEqual(['. no no', `. ${button} .`]);
  });
});

describe('mult', () => {
  // The store's rows of appendix A. Its M'', Z'' and S'' are the second M', Z' and S'.
  test('builds the stores of appendix A', () => {
    const { records, end } = runOf('mult.tccp', { agents: true });
    expect(records.map(({ told }) => told)).toEqual([
      [],
      ['N = 3', 'M = 3'],
      ["M' = 2"],
      ["M_2' = 1"],
      ["Z_2' = N", "S_2' = 1"],
      [],
      ["Z' = 6", "S' = 1"],
      [],
      ['Result = 9', 'Sync = 1'],
    ]);
    expect(end).toMatchObject({ end: 'terminated', t: 8 });
  });

  test.each([1, 2, 7, 20])('takes one instant down and two back for each of %i levels', (m) => {
    const { end } = runOf('mult.tccp', { goal: `mult(6, ${m}, Z, S)` });
    expect(end).toMatchObject({ t: 3 * m - 1, store: { Z: `${6 * m}` } });
  });
});

describe('oven', () => {
  const [PRESS, OPEN, WAIT] = [1, 0, 2];

  test('cooks for four instants, and rings', () => {
    const { signal } = runOf('oven.tccp', { choices: [PRESS, WAIT, WAIT, WAIT], instants: 9 });
    expect(signal('Power')).toBe('. off . . on . . . off');
    expect(signal('Sound')).toBe('. . . . . . . . ding');
  });

  test('stops one instant after the door opens, and beeps', () => {
    const { signal } = runOf('oven.tccp', { choices: [PRESS, OPEN, WAIT], instants: 8 });
    expect(signal('Door')).toBe('. closed . . . . open .');
    expect(signal('Power')).toBe('. off . . on . . off');
    expect(signal('Sound')).toBe('. . . . . . . beep');
  });

  test('is found out if it ignores the door while it cooks', () => {
    const careless = mutant(
      'oven.tccp',
      'now cur(Door) = open then (push(P',
      'now false then (push(P',
    );
    expect(failingIn(careless)).toEqual(['never_left_on']);
  });
});

test('timeout serves a reply that is there by instant 5, and no later one', () => {
  const outcomeAfter = (choices) => runOf('timeout.tccp', { choices }).signal('Outcome');
  expect(outcomeAfter([0])).toBe('. . . . served');
  expect(outcomeAfter([1, 0])).toBe('. . . . . . served');
  expect(outcomeAfter([1, 1, 0])).toBe('. . . . . . timed_out .');
});

test('producer sends an item an instant, and the consumer needs 3 or 4 for each', () => {
  const traces = [...bundled('producer.tccp').traces({ instants: 40 })];
  const ends = traces.map(({ instants }) => [instants.length - 1, instants.at(-1).signals.Total]);
  expect(ends.sort()).toEqual([19, 20, 21, 22, 23, 24].map((t) => [t, '15']));
  expect(runOf('producer.tccp', { instants: 8 }).signal('Items')).toBe('. . 1 2 3 4 5 .');
});

describe('crossing', () => {
  test('need never close, but can', () => {
    const program = bundled('crossing.tccp');
    expect(failingIn(program, { ltl: ['eventually Gate = down'] })).toHaveLength(1);
    expect(program.reach('Train = crossing').found).toBe(true);
  });

  test('is unsafe with its sensor any nearer', () => {
    expect(failingIn(mutant('crossing.tccp', 'approach(6)', 'approach(5)'))).toEqual(['safe']);
  });
});

describe('mutual exclusion', () => {
  test('mutex starves Q if the arbiter does not turn', () => {
    const unfair = mutant('mutex.tccp', 'else arbiter(Other, This)', 'else arbiter(This, Other)');
    expect(failingIn(unfair)).toContain('q_gets_in');
    expect(failingIn(unfair)).not.toContain('exclusion');
  });

  test('race lets both in when they look in the same instant', () => {
    const { signal } = runOf('race.tccp', { choices: [1, 1], instants: 6 });
    expect([signal('P'), signal('Q')]).toEqual(Array(2).fill('. idle . waiting . critical'));
  });
});

describe('cutoff', () => {
  /** The instants at which the power changes, if the door is open in the given ones. */
  function switching(open) {
    const input = Array.from({ length: 140 }, (_, t) => ({
      Door: open.includes(t) ? 'open' : 'closed',
    }));
    const { records } = runOf('cutoff.tccp', { input });
    return records.flatMap(({ t, signals }) => (signals.Power ? `${signals.Power}@${t}` : []));
  }

  // The fold, the ask and the push take an instant each.
  test('cuts the power from the third opening until the first is a minute old', () => {
    expect(switching([10, 20, 30])).toEqual(['on@2', 'off@33', 'on@73']);
  });

  test('has a minute of exactly 60 seconds', () => {
    expect(switching([10, 20, 69])).toEqual(['on@2', 'off@72', 'on@73']);
    expect(switching([10, 20, 70])).toEqual(['on@2']);
  });

  test('counts a door that stays open once', () => {
    expect(switching([10, 11, 12, 13, 20, 21])).toEqual(['on@2']);
  });
});
