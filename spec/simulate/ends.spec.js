const { simulate, traceOf } = require('../support/traces');

const TCC = { language: 'tcc' };

/** Every order of some agents in parallel, as programs. */
function ordersOf(agents, before = []) {
  if (agents.length === 0) return [`${before.join(' || ')}.`];
  return agents.flatMap((agent, i) => ordersOf(agents.toSpliced(i, 1), [...before, agent]));
}

describe('a run of tccp ends', () => {
  test.each([
    ['skip.', {}, '. => terminated', 0],
    ['tell(a).', {}, '. | a => terminated', 1],
    ['tell(a).', { instants: 2 }, '. | a => terminated', 1],
    ['tell(a).', { instants: 1 }, '. => limit', 0],
    ['now a then skip else skip.', {}, '. | . => terminated', 1],
    ['ask(a) -> skip.', { instants: 1 }, '. => suspended', 0],
    ['tell(b) || ask(a) -> skip.', {}, '. | b => suspended', 1],
    ['ask(a) -> skip.', { input: ['', ''] }, '. | . => input-ended', 1],
    ['ask(a) -> skip.', { input: ['', ''], instants: 5 }, '. | . => suspended', 1],
    ['ask(a) -> skip.', { input: ['', '', ''], instants: 2 }, '. | . => limit', 1],
    ['ask(a) -> skip.', { input: ['a', ''] }, 'a | . => terminated', 1],
    ['input b. ask(a) -> skip.', { choices: [0, 1] }, '. | b => suspended', 1],
    ['tell(X = 1) || tell(X = 2).', {}, '. => inconsistent', 1],
    ['tell(false) || ask(true) -> abort.', {}, '. => inconsistent', 1],
    ['tell(false) || abort.', {}, '. => aborted', 0],
    ['tell(a) || assert(a).', {}, '. => assertion', 0],
    ['tell(a) || ask(true) -> assert(a).', {}, '. | a | . => terminated', 2],
    ['tell(X = 1 / Y) || tell(Y = 0).', {}, '. | . => error', 1],
  ])('%s with %j', (text, options, trace, t) => {
    expect(traceOf(text, options)).toBe(trace);
    expect(simulate(text, options).end.t).toBe(t);
  });

  test('after 100 instants, if nothing else ends it', () => {
    expect(simulate('p :- p. p.').end).toMatchObject({ end: 'limit', t: 99 });
  });
});

describe('a run of tcc ends', () => {
  test.each([
    ['a.', {}, 'a => terminated', 0],
    ['now a then b.', { input: ['', 'a'] }, '. => terminated', 0],
    ['next a.', { instants: 2 }, '. | a => terminated', 1],
    ['always a.', { input: ['', ''] }, 'a | a => input-ended', 1],
    ['always a.', { input: [''], instants: 2 }, 'a | a => limit', 1],
    ['whenever a do b.', { instants: 2 }, '. | . => limit', 1],
    ['a || next abort.', {}, 'a => aborted', 1],
    ['a || next (X = 1 || X = 2).', {}, 'a => inconsistent', 1],
    ['assert(b) || now a then b || a.', {}, 'a b => terminated', 0],
    ['a || next assert(a).', {}, 'a | . => assertion', 1],
  ])('%s with %j', (text, options, trace, t) => {
    expect(traceOf(text, { ...options, ...TCC })).toBe(trace);
    expect(simulate(text, { ...options, ...TCC }).end.t).toBe(t);
  });
});

describe('of the failures of one instant the gravest counts, in any order of the agents', () => {
  const ERROR = 'tell(X = 1 / 0)';
  test.each([
    ['tccp', [ERROR, 'assert(false)', 'abort'], '. => aborted'],
    ['tccp', [ERROR, 'assert(false)'], '. => assertion'],
    ['tccp', ['par I in 0..1 now I = 0 then tell(X = 1 / I) else abort'], '. => aborted'],
    ['tcc', [ERROR, 'assert(false)', 'abort', 'tell(false)'], ' => inconsistent'],
    ['tcc', [ERROR, 'assert(false)', 'abort'], ' => aborted'],
    ['tcc', [ERROR, 'assert(false)'], '. => assertion'],
    ['tcc', [ERROR, 'a', 'now a then b', 'assert(b)'], 'a b => error'],
    ['tcc', ['X = 1 / Y', 'Y = 0', 'abort'], ' => aborted'],
  ])('%s: %j', (language, agents, trace) => {
    for (const text of ordersOf(agents))
      expect([text, traceOf(text, { language })]).toEqual([text, trace]);
  });
});

describe('choices', () => {
  const choicesOf = (text, options) => simulate(text, options).records.map((it) => it.choices);
  const either = (a, b) => `(ask(true) -> tell(${a}) + ask(true) -> tell(${b}))`;

  test('count the open branches alone, and only if there are several', () => {
    const text = 'ask(no) -> tell(a) + ask(true) -> tell(b) + ask(true) -> tell(c).';
    expect(traceOf(text, { choose: 'first' })).toBe('. | . | b => terminated');
    expect(traceOf(text, { choices: [1] })).toBe('. | . | c => terminated');
    expect(choicesOf(text, { choices: [1] })).toEqual([[1], [], []]);
    expect(choicesOf('ask(no) -> skip + ask(true) -> skip.')).toEqual([[], []]);
  });

  test('go to the inputs first, and then to the agents from the oldest', () => {
    const old = '(ask(go) -> tell(a) + ask(go) -> tell(b))';
    const text = `input I in {x, y}. ask(true) -> ${either('c', 'd')} || ${old} || tell(go).`;
    const trace = (...choices) => traceOf(text, { choices: [0, ...choices, 0, 0] });
    expect(trace(1, 0, 0)).toBe('I=x | I=y go | I=x | I=x a c => terminated');
    expect(trace(0, 1, 0)).toBe('I=x | I=x go | I=x | I=x b c => terminated');
    expect(trace(0, 0, 1)).toBe('I=x | I=x go | I=x | I=x a d => terminated');
  });

  test('of an instant with no record are kept by the end', () => {
    const text = 'when true do a + when true do abort.';
    const { records, end } = simulate(text, { ...TCC, choices: [1] });
    expect([records, end.end, end.choices]).toEqual([[], 'aborted', [1]]);
    expect(simulate(text, { ...TCC, choices: [0] }).end.choices).toBeUndefined();
  });

  test('that do not fit are refused', () => {
    expect(() => simulate(`${either('a', 'b')}.`, { choices: [2] })).toThrow(
      'entry 1 of --choices is 2, but that choice is among 0 to 1',
    );
  });

  test('fall evenly over the seeds', () => {
    const seeds = Array.from({ length: 200 }, (_, seed) => seed);
    const heads = seeds.filter((seed) => choicesOf(`${either('a', 'b')}.`, { seed })[0][0] === 1);
    expect(Math.abs(heads.length - 100)).toBeLessThan(25);
  });
});
