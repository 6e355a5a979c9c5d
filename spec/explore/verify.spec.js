const { load } = require('../../lib');
const { traceText } = require('../support/traces');

function verify(text, formula, options) {
  const all = { language: 'tcc', ltl: formula && [formula], ...options };
  return load(text, all).verify(all)[0];
}

describe('a finite delay is fair', () => {
  test.each([
    ['*a', 'eventually a', 'holds'],
    ['*a', 'a or next a or next next a', 'fails'],
    ['mu p. (when true do a + when true do next p)', 'eventually a', 'fails'],
    ['*a || *b', 'eventually a and eventually b', 'holds'],
    ['*a || *b', 'eventually (a and b)', 'fails'],
    ['*(a || *b)', 'not b until (a and eventually b)', 'holds'],
    ['mu p. *(a || next p)', 'always eventually a', 'holds'],
    ['!*a', 'always eventually a', 'holds'],
    ['!*a', 'eventually always a', 'fails'],
    ['!*a', 'eventually not a', 'fails'],
    ['!(*a || *b)', 'always eventually a and always eventually b', 'holds'],
    ['!(*a || *b)', 'eventually (a and b)', 'fails'],
    ['time *a on c', 'eventually a', 'fails'],
    ['time *a on c', 'eventually c -> eventually a', 'fails'],
    ['time *a on c', 'always eventually c -> eventually a', 'holds'],
    ['time *a on c || *b', 'eventually b', 'holds'],
    ['time *a on c || *b', 'eventually always not c -> eventually a', 'fails'],
    ['time !*a on c', 'always eventually c <-> always eventually a', 'holds'],
    ['time (time *a on b) on c || !*b', 'always eventually c -> eventually a', 'fails'],
    ['do *a watching c', 'eventually a', 'fails'],
    ['do *a watching c', 'eventually (a or c)', 'holds'],
    ['do !*a watching c', 'always not c <-> always eventually a', 'holds'],
  ])('%s: %s %s', (agent, formula, verdict) => {
    expect(verify(`input c. ${agent}.`, formula).verdict).toBe(verdict);
  });
});

describe('a limit', () => {
  const counter = 'up(N) :: X = N || next up(N + 1). up(0).';
  const limits = [[{ limits: { states: 20 } }], [{ instants: 20 }]];

  test.each(limits)('%j gives no verdict on what lies beyond it', (options) => {
    for (const formula of ['always X >= 0', 'eventually X = 30', 'always not X = 30', undefined]) {
      const { verdict, reason } = verify(counter, formula, options);
      expect([verdict, reason.message]).toEqual([
        'unknown',
        expect.stringContaining('limit of 20'),
      ]);
    }
    expect(load(counter, { language: 'tcc', ...options }).reach('X = 30', options)).toMatchObject({
      found: false,
      complete: false,
    });
  });

  test.each(limits)('%j does not hide a prefix that nothing can mend', (options) => {
    const { verdict, counterexample } = verify(counter, 'always (X = 2 -> next X = 4)', options);
    expect(verdict).toBe('fails');
    expect(traceText(counterexample.trace, counterexample.loop)).toBe(
      'X=0 | X=1 | X=2 | X=3 => undefined',
    );
  });
});

describe('a finished run', () => {
  test.each([
    [
      'tccp',
      'tell(X = 1) || push(S, a) || tell(b).',
      'next always (X = 1 and S = a and b)',
      'holds',
    ],
    ['tccp', 'push(S, a) || tell(b).', 'next next always not (tick(S) or tick(b))', 'holds'],
    ['tccp', 'tell(X = 1) || ask(b) -> skip.', 'next always X = 1', 'holds'],
    ['tccp', 'input I in {a, b}. skip.', 'I = a -> always I = a', 'holds'],
    ['tcc', 'X = 1 || a.', 'next always not (X = 1 or a)', 'holds'],
    ['tcc', 'input a. skip.', 'eventually always not a', 'fails'],
    ['tcc', 'input a. skip.', 'always eventually a', 'fails'],
  ])('of %s: %s %s', (language, text, formula, verdict) => {
    expect(verify(text, formula, { language }).verdict).toBe(verdict);
  });
});

describe('a reachable failure refutes even a property that is settled before it', () => {
  test.each([
    ['abort', 'aborted'],
    ['tell(false)', 'inconsistent'],
    ['assert(b)', 'assertion'],
    ['X = 1 / 0', 'error'],
  ])('%s', (agent, end) => {
    for (const formula of ['a', 'always (a or not a)', undefined]) {
      const { verdict, counterexample } = verify(`a || next next *(${agent}).`, formula);
      expect([verdict, counterexample.failure.end, counterexample.failure.t]).toEqual([
        'fails',
        end,
        2,
      ]);
    }
  });
});

test('with no property, it says whether the program can suspend', () => {
  const suspends = (text) => verify(text, undefined, { language: 'tccp' });
  expect(suspends('ask(true) -> skip + ask(true) -> ask(a) -> skip.')).toMatchObject({
    verdict: 'holds',
    suspends: true,
    suspension: { choices: [1] },
  });
  expect(suspends('tell(a) || ask(a) -> skip.')).toMatchObject({
    verdict: 'holds',
    suspends: false,
  });
});

describe('an implication whose premise never holds gets a warning', () => {
  test.each([
    ['always (b -> c)', ['b']],
    ['always (a -> a)', []],
    ['always (next b -> c)', ['next b']],
    ['always (next a -> a)', []],
    ['always (a -> always (c -> b))', ['c']],
    ['not (a -> b)', []],
    ['always (b -> c) and b', []],
  ])('%s', (formula, premises) => {
    const warnings = [];
    verify('unused :: b || c. !a.', formula, { warn: ({ message }) => warnings.push(message) });
    const about = (it) => `this implication holds only because its premise, ${it}, never does`;
    expect(warnings).toEqual(premises.map(about));
  });
});
