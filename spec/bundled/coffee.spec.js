const { bundled } = require('../support/traces');
const { failingIn, mutant, runOf } = require('./support');

// In cents. The prices are those of the paper's appendix B.
const PRICES = { coffee: 30, mcoffee: 40, milk: 35, tea: 30, cup: 4 };
const CASE = [200, 200, 100, 100, 50, 50, 20, 20, 10, 10, 5, 5];

const cents = (euros) => Math.round(euros * 100);
const total = (coins) => coins.reduce((sum, coin) => sum + coin, 0);

function canMake(amount, coins) {
  const sums = new Set([0]);
  for (const coin of coins)
    for (const sum of [...sums]) if (sum + coin <= amount) sums.add(sum + coin);
  return sums.has(amount);
}

/** What the paper's requirements call for, when a button is pressed. */
function outcomeOf(button, cash, coins) {
  if (button === 'cancel') return 'cancelled';
  const excess = total(cash) - PRICES[button];
  if (excess < 0) return 'moreMoney';
  return canMake(excess, [...cash, ...coins]) ? button : 'noChange';
}

/** Keeps its own books on a run, and gives the outcomes. */
function audit(records) {
  let [cash, coins, button] = [[], CASE];
  const outcomes = [];
  for (const { Action, Output, Change } of records.map(({ signals }) => signals)) {
    if (Action > 0) cash.push(cents(Action));
    else if (Action) button = Action;
    if (!Output || Output === 'working') continue;
    expect(Output).toBe(outcomeOf(button, cash, coins));
    outcomes.push(Output);
    if (Output === 'moreMoney') continue;
    const change = JSON.parse(Change).map(cents);
    expect(total(change)).toBe(total(cash) - (PRICES[Output] ?? 0));
    [cash, coins] = [[], [...coins, ...cash]];
    for (const coin of change) expect(coins.splice(coins.indexOf(coin), 1)).toEqual([coin]);
  }
  return outcomes;
}

function serve(actions, goal) {
  const input = actions.map((Action) => ({ Action }));
  return runOf('coffee.tccp', { input, goal, instants: 8 * actions.length + 8 });
}

test('over 1,000 seeds the books balance, nothing fails, and every outcome occurs', () => {
  const program = bundled('coffee.tccp', { goal: 'system(8)' });
  const outcomes = new Set();
  for (let seed = 0; seed < 1000; seed++) {
    const run = program.run({ seed, instants: 200 });
    for (const outcome of audit([...run])) outcomes.add(outcome);
    // The customer has left, and the machine waits for the next.
    expect(run.end.end).toBe('suspended');
  }
  expect(outcomes).toEqual(new Set([...Object.keys(PRICES), 'moreMoney', 'noChange', 'cancelled']));
});

test('cancel returns the very coins that went in, of all eight kinds', () => {
  const { values } = serve([0.01, 2, 0.1, 0.5, 0.02, 1, 0.05, 0.2, 'cancel']);
  expect(values('Credit').slice(-2)).toEqual(['3.88', '0']);
  expect(values('Change')).toEqual(['[2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01]']);
});

test('too little money is kept for the next try', () => {
  const { values } = serve([0.2, 'coffee', 0.1, 'coffee']);
  expect(values('Output')).toEqual(['working', 'moreMoney', 'working', 'coffee']);
  expect(values('Change')).toEqual(['[]']);
});

test('change is found where taking the largest coin first would fail', () => {
  const { values } = serve([1, 'mcoffee'], 'machine(Action, [], [0.5, 0.2, 0.2, 0.2])');
  expect(values('Change')).toEqual(['[0.2, 0.2, 0.2]']);
});

test("a third coffee for 2 euros is refunded, which the paper's formula overlooks", () => {
  const actions = [2, 'coffee', 2, 'coffee', 2, 'coffee'];
  expect(serve(actions).values('Change')).toEqual(['[1, 0.5, 0.2]', '[1, 0.5, 0.2]', '[2]']);
  const input = actions.map((Action) => ({ Action }));
  expect(failingIn(bundled('coffee.tccp'), { input })).toEqual(['answered']);
});

test('an action that is neither a coin nor a button is an error', () => {
  expect(serve([0.3]).end).toMatchObject({
    end: 'error',
    message: expect.stringContaining('kind(0.3)'),
  });
});

describe('a planted fault is caught', () => {
  const input = ['tea', 0.05, 'cup', 1, 'tea'].map((Action) => ({ Action }));

  test('by the assertion, if the change stays in the case', () => {
    const program = mutant('coffee.tccp', 'remove(Coins, add', 'remove([], add');
    expect(program.run({ input, instants: 40 }).finish().end).toBe('assertion');
  });

  test.each([
    [
      'keeps the money when it has no change',
      'give(noChange, Cash',
      'give(noChange, []',
      'enough_money',
    ],
    ['gives a drink away', 'push(Output, moreMoney)', 'push(Output, Drink)', 'too_little_money'],
  ])('by a property, if the machine %s', (_, written, replacement, property) => {
    expect(failingIn(mutant('coffee.tccp', written, replacement), { input })).toContain(property);
  });
});
