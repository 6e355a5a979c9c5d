const fc = require('fast-check');
const { Clauses } = require('../../../lib/check/signal/clauses.ts');

const VARIABLES = 9;
const literal = fc.integer({ min: 2, max: 2 * VARIABLES + 1 });
const isTrueIn = (bits) => (it) => ((bits >> ((it >> 1) - 1)) & 1) !== (it & 1);

test('answers as the truth table does, question after question', () => {
  const clause = fc.array(literal, { minLength: 3, maxLength: 3 });
  const formula = fc.array(clause, { minLength: 25, maxLength: 45 });
  const questions = fc.array(fc.array(literal, { maxLength: 3 }), { minLength: 8 });
  const property = fc.property(formula, questions, (all, asked) => {
    const models = [...Array(2 ** VARIABLES).keys()]
      .map(isTrueIn)
      .filter((model) => all.every((one) => one.some(model)));
    fc.pre(models.length > 0);
    const clauses = new Clauses(Infinity);
    for (let i = 0; i < VARIABLES; i++) clauses.variable();
    for (const one of all) clauses.imply([], one);
    for (const assumed of asked) {
      const answer = clauses.allow(assumed);
      expect(answer).toBe(models.some((model) => assumed.every(model)));
      const isModel = all.every((one) => one.some((it) => clauses.holds(it)));
      if (answer) expect(isModel).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('gives no answer once its patience has run out', () => {
  const clauses = new Clauses(5);
  for (let i = 0; i < 10; i++) clauses.variable();
  expect(clauses.allow([])).toBeUndefined();
});
