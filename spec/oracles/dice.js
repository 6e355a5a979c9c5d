// Seeded property tests whose cases are made by throws of dice. A failing case shrinks towards
// throws of 0, so a generator lists its simplest alternative first.
const fc = require('fast-check');

/** `CASES=20 SEED=7 npx jest` tries twenty times as many cases, and other ones. */
const { CASES = 1, SEED = 1 } = process.env;

function diceOf(throws, next = 0) {
  const below = (bound) => (throws[next++] ?? 0) % bound;
  const pick = (...options) => {
    const option = options[below(options.length)];
    return typeof option === 'function' ? option() : option;
  };
  const some = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i));
  /** Dice that will fall as these do. */
  const twin = () => diceOf(throws, next);
  return { below, pick, some, twin };
}

/**
 * Tests cases that `generate` makes. `test` may name the interesting things that it met, and each
 * of the `wanted` ones must be met, so that the generator cannot go dull unnoticed.
 */
function forAll({ cases, wanted = [] }, generate, test) {
  const throws = fc.array(fc.nat(5039), { minLength: 250, maxLength: 250 });
  const arbitrary = fc.noBias(throws).map((it) => generate(diceOf(it)));
  const met = {};
  const meet = (name, happened = true) => void (happened && (met[name] = (met[name] ?? 0) + 1));
  const property = fc.property(arbitrary, (it) => void test(it, meet));
  fc.assert(property, { seed: Number(SEED), numRuns: cases * CASES, includeErrorInReport: true });
  if (CASES > 1) console.info(expect.getState().currentTestName, cases * CASES, met);
  expect(wanted.filter((name) => !met[name])).toEqual([]);
}

/** Passes over a case that is too large to enumerate. */
function assume(condition) {
  fc.pre(condition);
}

module.exports = { assume, forAll };
