const { load } = require('../../lib');
const { simulate, traceOf } = require('../support/traces');

const holds = (told, guard, options) =>
  simulate(`var X, Y. tell(${told}).`, { ...options, queries: [guard] }).records[1].holds[0];

describe('not (c and d) holds exactly when c and d cannot both be true', () => {
  test.each([
    ['X in 1..9 and Y in 1..9 and X != Y', 'not (X = 1 and Y = 1)', true],
    ['X in 1..9 and Y in 1..9 and X != Y', 'not (X = 1 and Y = 2)', false],
    ['X in 1..9 and Y in 1..9 and X != Y', 'X != 1 or Y != 1', false],
    ['X + Y < 2', 'not (X > 1 and Y > 1)', true],
    ['X + Y < 3', 'not (X > 1 and Y > 1)', false],
    ['X + Y < 2', 'not (X > 1 and (Y > 1 or Y > X))', true],
    ['true', 'not (X = a and X = b)', true],
    ['true', 'not (X = a and Y = b)', false],
    ['true', 'not (X > 1 and X < 1)', false],
  ])('%s: %s is %s', (told, guard, expected) => {
    expect(holds(told, guard)).toBe(expected);
  });

  test.each([
    ['tccp', 'ask(not (X > 1 and Y > 1)) -> tell(ok) || tell(X + Y < 2).', '. | . | . | ok'],
    ['tcc', 'when not (X > 1 and Y > 1) do ok || X + Y < 2.', 'ok'],
  ])('and wakes its agent in %s', (language, text, trace) => {
    expect(traceOf(text, { language })).toBe(`${trace} => terminated`);
  });
});

test.each([
  ['leq(X + 1, Y)', 'leq(X + 1, Y)', true],
  ['leq(X + 1, Y)', 'leq(1 + X, Y)', true],
  ['leq(X + 1, Y)', 'leq(X + 2, Y)', false],
  ['true', 'leq(X + 1, X + 1)', false],
  ['X > 0', 'leq(X + 1, X + 1)', true],
])('with a plug-in, %s: %s is %s', (told, guard, expected) => {
  const plugins = [require('../../programs/plugins/order')];
  expect(holds(told, guard, { plugins })).toBe(expected);
});

test('a guard that is not linear is warned of when it may have been missed', () => {
  const warnings = [];
  holds('X > 3', 'abs(X) > 3', { warn: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('is not linear')]);
});

describe("a tcc input's domain", () => {
  const text = 'input Door in {open, closed}. always when Door = open do alarm.';
  const trace = (...input) => traceOf(text, { language: 'tcc', input });

  test('holds in an instant whose row constrains the input', () => {
    expect(trace('Door != closed', '')).toBe('Door=open alarm | . => input-ended');
    expect(trace('Door > 3')).toBe(' => inconsistent');
  });
});

test('a search warns of an input for which it has no values', () => {
  const warnings = [];
  const program = load('input X. always when X > 3 do bad.', { language: 'tcc' });
  program.verify({ ltl: ['always not bad'], warn: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('the input X has no domain')]);
});

test('a counterexample says where the program terminated', () => {
  const program = load('input req. when req do ack.', { language: 'tcc' });
  const [{ counterexample }] = program.verify({ ltl: ['always (req -> ack)'] });
  expect(counterexample).toMatchObject({ terminated: 0, instants: 2 });
});

test('a clash with a chosen input points to its declaration', () => {
  const { end } = simulate('input X in {2}.\nalways X = 1.', { language: 'tcc' });
  const [{ message, span }] = end.diagnostic.notes;
  expect([message, span.source.position(span.start).line]).toEqual(['this tells X = 2', 1]);
});

test('a clash shows a variable with no name as _, not as its own value', () => {
  const { end } = simulate('tell(S = [X + 1|_]) || ask(true) -> tell(S = [a|_]).');
  expect(end.message).toContain('_ = a and _ = X + 1 clash');
});
