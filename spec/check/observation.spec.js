const { resolveConstraint, resolveFormula } = require('../../lib/check/observation');
const { Source } = require('../../lib/source/source');
const { parseConstraint, parseFormula } = require('../../lib/syntax/parse');
const { printFormula } = require('../../lib/syntax/print');
const { check, complaints, diagnosticsOf, partsOf } = require('./helpers');

const { vocabulary } = check(
  'var level. input Door, press. tell(alarm(1)) || tell(Door = [open|_])',
);
const signals = {
  variables: new Set(['alarm', 'order(p1)', 'cell(1, "A")']),
  tokens: new Map(),
  atoms: new Set(),
};

const constraint = (text, options, known = vocabulary) =>
  resolveConstraint(parseConstraint(new Source('--query', text)), known, options);
const formula = (text, options, known = vocabulary) =>
  resolveFormula(parseFormula(new Source('--ltl', text)), known, options);
const variablesOf = (tree) => partsOf(tree, 'variable').map(({ name }) => name);
const faultsOf = (resolve) => diagnosticsOf(() => resolve() && []);

describe('a constraint', () => {
  test('has the globals of the program', () => {
    const resolved = constraint('level > 1 and cur(Door) = "level" or press');
    expect(variablesOf(resolved)).toEqual(['level', 'Door']);
  });

  test.each([
    [
      'Dor = 1 and Dor = 2',
      'error [Dor] the program has no variable Dor; its variables are level and Door | did you mean Door?',
    ],
    [
      'levle > 1',
      'error [levle] the program has no variable levle; its variables are level and Door | did you mean level?',
    ],
    [
      'prses',
      'error [prses] the program never mentions prses; its tokens are press and alarm | did you mean press?',
    ],
    ['alarm', 'error [alarm] the token alarm takes 1 argument, not 0'],
  ])('%s', (text, expected) => {
    expect(faultsOf(() => constraint(text))).toEqual([expected]);
  });

  test('may ask any token in a query, and any predicate of a system', () => {
    expect(constraint('other(1)', { anyToken: true }).kind).toBe('token');
    expect(constraint('prime(level)', { isSystemPredicate: () => true }).kind).toBe('token');
    expect(faultsOf(() => constraint('not press', { anyToken: true }))).toHaveLength(1);
  });

  test('is told of a few of many names', () => {
    const variables = new Set(Array.from({ length: 1500 }, (_, i) => `V${i}`));
    const [fault] = faultsOf(() => constraint('Other = 1', {}, { ...signals, variables }));
    expect(fault).toMatch(/its variables are V0, V1, .* V19 and 1,480 more$/);
  });
});

describe('a formula', () => {
  test('reads variables, ticks and folds', () => {
    const text = 'always (tick(level) -> count(]-3 Ref .. now], tick(press) and level > 1) < 2)';
    expect(variablesOf(formula(text))).toEqual(['level', 'level']);
  });

  test('reads cur(S) as S, and a Boolean function alone as true', () => {
    const resolved = formula('cur(Door) = open and safe(level)', { functions: new Set(['safe']) });
    expect(printFormula(resolved)).toBe('Door = open and safe(level) = true');
  });

  test.each(['eventually halt', 'tick(halt)', 'duration([-1 halt .. now]) > 1'])(
    'knows only the tokens of the program: %s',
    (text) => {
      expect(faultsOf(() => formula(text))).toEqual([
        'error [halt] the program never mentions halt; its tokens are press and alarm',
      ]);
    },
  );

  test('names signals and the members of arrays', () => {
    const text = 'alarm or order(p1) = on or tick(order(p1)) or cell(2 - 1, "A")';
    const resolved = formula(text, {}, signals);
    expect(variablesOf(resolved)).toEqual(['alarm', 'order(p1)', 'order(p1)', 'cell(1, "A")']);
    expect(resolved.right.constraint).toMatchObject({ relation: '=', right: { name: 'true' } });
    expect(faultsOf(() => formula('order(p2) = on', {}, signals))).toEqual([
      'error [order(p2)] the program has no variable order(p2); its variables are alarm, order(p1) and cell(1, "A") | did you mean order(p1)?',
    ]);
  });
});

describe('the properties of a program', () => {
  test('stay as parsed', () => {
    const [property] = check('var x. property p: always x = 1. skip.').properties;
    expect(variablesOf(property.formula)).toEqual([]);
  });

  test('are checked with it, and make no token known', () => {
    const text = `tell(Order = coffee).
      property a: always Ordre = 1. property b: eventually halt. property b: Order = cofee.`;
    expect(complaints(text)).toEqual([
      'error [Ordre] the program has no variable Ordre; its only variable is Order | did you mean Order?',
      'error [halt] the program never mentions halt; its only variable is Order',
      'error [property b: Order = cofee] two properties are named b',
      'warning [cofee] the program never mentions the atom cofee | did you mean coffee?',
    ]);
  });
});
