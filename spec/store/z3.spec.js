const fc = require('fast-check');
const { init, killThreads } = require('z3-solver');
const { show } = require('../../lib/terms/show.ts');
const { guardsOn, NAMES, tells, told } = require('./arbitraries');
const { TextStore } = require('./helpers');
const { Oracle } = require('./oracle');

const STORES = 1200;

let z3;
beforeAll(async () => (z3 = await init()));
afterAll(() => killThreads(z3.em));

/** Tells one at a time. After the first few it takes a detour, which it undoes. */
function build(texts, detour, kept) {
  const store = new TextStore();
  const consistent = texts.every((text, i) => {
    if (i === kept) {
      store.store.keep();
      store.tell(...detour, ...texts.slice(i + 1));
      store.store.undo();
    }
    return store.tell(text);
  });
  return { store, consistent };
}

test('the store agrees with z3 on consistency and entailment', () => {
  const oracle = new Oracle(z3);
  const seen = { consistent: 0, holding: 0 };
  const agrees = (texts, detour, kept, asked) => {
    const { store, consistent } = build(texts, detour, kept);
    if (!consistent) return expect(oracle.judge(texts, []).consistent).toBe(false);
    // The tokens that the store has made known are put to the oracle as well.
    const tokens = store.store.tokens().map((token) => show(token));
    const guards = [...asked, ...tokens];
    const holds = guards.map((guard) => store.entails(guard));
    expect({ consistent, holds }).toEqual(oracle.judge(texts, guards));
    seen.consistent++;
    seen.holding += holds.slice(0, asked.length).filter(Boolean).length;
  };
  const property = fc.property(
    tells,
    fc.array(told, { maxLength: 3 }),
    fc.nat(5),
    guardsOn(NAMES, 6),
    agrees,
  );
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: STORES });
  expect(seen.consistent).toBeGreaterThan(STORES / 4);
  expect(seen.holding).toBeGreaterThan(STORES / 4);
});
