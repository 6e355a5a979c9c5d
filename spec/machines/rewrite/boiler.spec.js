const { readFileSync } = require('node:fs');
const { show } = require('../../../lib/terms/show.ts');
const { start } = require('./helpers.js');

const BOILER = readFileSync(require.resolve('../../../programs/boiler.ttrs'), 'utf8');
const PUMPS = ['p1', 'p2', 'p3', 'p4'];
const [TURN, RECENTLY, DAY] = [4, 12, 24];

function run(instants, seed) {
  const { next } = start(BOILER, { seed });
  return Array.from({ length: instants }, () => next());
}

describe.each([1, 2, 3])('with the demand of seed %d', (seed) => {
  const records = run(100 * DAY, seed);
  const levels = records.map(({ level }) => Number(level));
  const works = (pump) => records.map(({ working }) => working.includes(pump));

  // In one instant the level moves by at most the flow of one pump.
  test('the level stays within one flow of its marks', () => {
    expect(Math.min(...levels)).toBeGreaterThanOrEqual(40 - 5);
    expect(Math.max(...levels)).toBeLessThanOrEqual(60 + 5);
  });

  test('the pumps share the work', () => {
    const totals = PUMPS.map((pump) => works(pump).filter(Boolean).length);
    expect(Math.min(...totals)).toBeGreaterThan(0.9 * Math.max(...totals));
  });

  test('the alarm rings just when the level has been out for five instants', () => {
    const isOut = (t) =>
      [(l) => l < 40, (l) => l > 60].some((out) =>
        levels.slice(Math.max(0, t - 4), t + 1).every(out),
      );
    expect(records.map(({ alarm }) => alarm === 'true')).toEqual(levels.map((_, t) => isOut(t)));
  });

  test.each(PUMPS)("the histogram of %s counts yesterday's shifts", (pump) => {
    const on = works(pump);
    for (let day = 1; day < 100; day++) {
      const bars = [0, 0, 0];
      for (let t = (day - 1) * DAY; t < day * DAY; t++) {
        if (on[t] || !on[t - 1]) continue;
        const shift = t - 1 - on.lastIndexOf(false, t - 1);
        bars[shift < TURN ? 0 : shift <= RECENTLY ? 1 : 2]++;
      }
      expect(records[day * DAY + 1][`histogram(${pump})`]).toBe(`bars(${bars.join(', ')})`);
    }
  });
});

test('the alarm rings when more steam is drawn than the pumps can make up for', () => {
  const { next } = start(BOILER.replace('min(19,', 'min(30,'));
  const records = Array.from({ length: 30 }, () => next({ demand: 1 }));
  expect([records[5].alarm, records[29].alarm]).toEqual([undefined, 'true']);
});

test('its state does not grow with the run', () => {
  const { simulation } = start(BOILER);
  const sizes = Array.from({ length: 10 }, () => {
    for (let t = 0; t < 500; t++) simulation.advance();
    return simulation.machine.save().parts.reduce((size, part) => size + show(part).length, 0);
  });
  expect(Math.max(...sizes)).toBeLessThan(1.5 * sizes[0]);
});
