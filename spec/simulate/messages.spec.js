const { lineOf } = require('../../lib/source/source');
const { simulate } = require('../support/traces');

describe('a suspended run says what each agent waits for', () => {
  test.each([
    ['ask(X = 1) -> skip + ask(go) -> skip.', ['X = 1 or go']],
    ['choice I in 1..2 (ask(X = I) -> skip).', ['X = I for some I in 1..2']],
    ['Y <- X + Z || tell(Z = 1).', ['the value of X']],
    ['push(T, cur(S)) || tell(S = [_|_]).', ['a current value of S']],
    ['var X. p(N) :- ask(X = N) -> skip. p(3) || ask(go) -> skip.', ['go', 'X = 3']],
    ['now a then skip else ask(b) -> skip.', ['b']],
    ['exists X (ask(X = 1) -> skip) || ask(X = 2) -> skip.', ['X_2 = 1', 'X = 2']],
  ])('%s', (text, awaited) => {
    expect(simulate(text).end.waiting.map(({ waitsFor }) => waitsFor)).toEqual(awaited);
  });
});

describe('an inconsistent store names the tells that clash, with their lines', () => {
  test.each([
    [
      'tccp',
      ['tell(X = 1)', 'tell(Y = 1)', 'ask(true) -> tell(X = 2)'],
      2,
      'X = 1 and X = 2 clash',
      [1, 3],
    ],
    [
      'tccp',
      ['tell(X != a)', 'tell(go)', 'ask(go) -> tell(X = a)'],
      3,
      'X = a and X != a clash',
      [1, 3],
    ],
    ['tccp', ['tell(Y = 1)', 'tell(X = f(X))'], 1, 'X = f(X) is false', [2]],
    ['tcc', ['X = 1', 'a', 'now X = 1 then X = 2'], 0, 'X = 1 and X = 2 clash', [1, 3]],
  ])('%s: %j', (language, agents, t, clash, lines) => {
    const { diagnostic } = simulate(`${agents.join(' ||\n')}.`, { language }).end;
    expect(diagnostic.message).toBe(`the store of instant ${t} is inconsistent: ${clash}`);
    expect([diagnostic, ...diagnostic.notes].map(({ span }) => lineOf(span)).sort()).toEqual(lines);
  });
});

describe('the structured store tells hidden variables apart', () => {
  test.each([
    [
      'p(S) :- exists T (tell(S = [a|T]) || p(T)). p(S).',
      ['S = [a|T]', 'T = [a|T_2]', 'T_2 = [a|T_3]'],
    ],
    [
      "p(S) :- exists S' (tell(S = [a|S']) || p(S')). p(S).",
      ["S = [a|S']", "S' = [a|S_2']", "S_2' = [a|S_3']"],
    ],
    ['p(S) :- push(S, a) || p(S). p(S).', ['S = [a|S_2]', 'S_2 = [a|S_3]', 'S_3 = [a|S_4]']],
    [
      'exists X tell(Y = f(X)) || exists X tell(Z = f(X)) || tell(X = _).',
      ['Y = f(X_2)', 'Z = f(X_3)', 'X = _'],
    ],
    ['exists X tell(Y = f(X)) || tell(X = X_2).', ["Y = f(X_2')", 'X = X_2']],
  ])('%s', (text, told) => {
    expect(simulate(text, { instants: 5 }).records.flatMap((record) => record.told)).toEqual(told);
  });
});

describe('the final store', () => {
  const counter = 'up(S, N) :- push(S, N) || up(S, N + 1). tell(go) || up(S, 1).';
  const upTo = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

  test.each([49, 50, 51, 3000])('shows the last 50 of %i elements', (length) => {
    const { store } = simulate(counter, { instants: length + 2 }).end;
    expect(store.S).toBe(`[${upTo(Math.max(1, length - 49), length).join(', ')}|_]`);
  });

  test('shows the whole of a closed list, which is no stream', () => {
    const list = `[${upTo(1, 60).join(', ')}]`;
    expect(simulate(`tell(L = ${list}).`).end.store).toEqual({ L: list });
  });

  test('is the last consistent one', () => {
    const text = 'tell(X = f(_)) || ask(true) -> (tell(Y = 1) || tell(X = g)).';
    expect(simulate(text).end.store).toEqual({ X: 'f(_)', Y: '_' });
  });
});
