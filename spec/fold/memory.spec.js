const fc = require('fast-check');
const { LEFT, Memory, RIGHT } = require('../../lib/fold/memory.ts');

/** Between the n₁th latest left cut, or the beginning, and the n₂th latest right cut. */
function byDefinition(events, n1, n2) {
  const latest = (cut, n) => events.flatMap((event, i) => (event & cut ? [i] : [])).at(-n);
  const end = n2 === 0 ? events.length : (latest(RIGHT, n2) ?? 0);
  const inside = events.slice(latest(LEFT, n1) ?? 0, end);
  return inside.filter((event) => typeof event === 'string').join('');
}

test('a memory holds its interval in n₁ + n₂ cells, at a constant cost', () => {
  const event = fc.constantFrom(LEFT, RIGHT, LEFT | RIGHT, 'a', 'b', 'c', 'd');
  const history = fc.array(event, { maxLength: 120, size: 'max' });
  const property = fc.property(
    fc.integer({ min: 1, max: 9 }),
    fc.nat(9),
    history,
    (n1, n2, all) => {
      const events = all.map((e) => (n2 === 0 && typeof e === 'number' ? LEFT : e));
      let calls = 0;
      const memory = new Memory(n1, n2, (a, b) => {
        if (a === undefined || b === undefined) return a ?? b;
        calls++;
        return a + b;
      });
      events.forEach((e, i) => {
        if (typeof e === 'string') memory.extend(e);
        else memory.cut(e);
        const expected = byDefinition(events.slice(0, i + 1), n1, n2);
        if ((memory.total() ?? '') !== expected) throw new Error(`event ${i}: not ${expected}`);
        if (memory.cells().length > n1 + n2) throw new Error(`event ${i}: too many cells`);
      });
      expect(calls).toBeLessThanOrEqual(4 * events.length);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
