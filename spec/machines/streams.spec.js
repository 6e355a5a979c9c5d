const { forAll } = require('../oracles/dice');
const { simulate, traceOf } = require('../support/traces');

describe('a stream', () => {
  const later = (agent) => `ask(true) -> ${agent}`;
  test.each([
    ['ticks once for several elements', 'tell(S = [a, b|_])', '. | S=b'],
    ['ticks for a repeated value', `push(S, a) || ${later('push(S, a)')}`, '. | S=a | S=a'],
    [
      'ticks when its last element becomes known',
      `exists E (push(S, f(E)) || ${later('tell(E = a)')})`,
      '. | . | S=f(a)',
    ],
    [
      'does not tick for an element before the current one',
      `exists E (tell(S = [E, b|_]) || ${later('tell(E = a)')})`,
      '. | S=b | .',
    ],
    ['ticks under a new alias', `push(S, a) || ${later('tell(T = S)')}`, '. | S=a | T=a'],
    [
      'takes one place for two pushes in one instant',
      'push(S, a) || push(S, a) || ask(values(S) = [a]) -> tell(one)',
      '. | S=a | . | one',
    ],
    [
      'makes a tell of its current value wait',
      `tell(X = cur(S)) || ${later('push(S, a)')}`,
      '. | . | S=a | X=a',
    ],
    [
      'fails any guard on a current value that it lacks',
      'now cur(S) != a then tell(yes) else tell(no)',
      '. | no',
    ],
  ])('%s', (_, agent, trace) => {
    expect(traceOf(`${agent}.`)).toBe(`${trace} => terminated`);
  });
});

test('over thousands of instants, readers that start at any time agree with the whole stream', () => {
  const INSTANTS = 2300;
  const generate = ({ below, pick, some }) => ({
    delays: some(1, 4, () => pick(1, 1, 2, 5, 70, INSTANTS)),
    start: pick(1, 60, 1500, 2200) + below(40),
    reader: pick('S', 'T'),
  });
  forAll({ cases: 4 }, generate, ({ delays, start, reader }) => {
    // Element n is in the store from instant n + 2, and known from instant n + 2 + its delay.
    const text = `
      var Clock.
      output S, Copy, Folded.
      write(S, N, Ds) :- exists E, D, Rest (
        push(S, f(E)) || tell(Ds = [D|Rest]) || write(S, N + 1, Rest) || push(Clock, N + 1) ||
        now Ds = [${INSTANTS}|_] then skip else reveal(E, N, D, 1)).
      reveal(E, N, D, Age) :- now Age = D then tell(E = N) else reveal(E, N, D, Age + 1).
      copy(S, Copy) :- now cur(S) = f(_) then push(Copy, cur(S)) else skip || copy(S, Copy).
      exists Ds (tell(Ds = [${Array.from({ length: INSTANTS }, (_, n) => delays[n % delays.length])}]) || write(S, 0, Ds)) ||
      tell(T = S) || ask(cur(Clock) = ${start}) -> (copy(${reader}, Copy) || Folded <~ ${reader}).`;
    const knownAt = (n) => n + 2 + delays[n % delays.length];
    const current = (t) => {
      let n = t;
      while (n >= 0 && knownAt(n) > t) n--;
      return n < 0 ? undefined : `f(${n})`;
    };
    const { records, end } = simulate(text, { instants: INSTANTS });
    const expected = records.map(({ t }) => ({
      S: current(t) === current(t - 1) ? undefined : current(t),
      Copy: t > start + 3 ? current(t - 1) : undefined,
      Folded: t > start + 2 ? current(t - 1) : undefined,
    }));
    expect(records.map(({ signals }) => signals)).toEqual(expected);
    const last = Array.from({ length: 50 }, (_, i) => INSTANTS - 52 + i);
    const shown = last.map((n) => (knownAt(n) < INSTANTS ? `f(${n})` : 'f(_)'));
    expect(end.store.S).toBe(`[${shown.join(', ')}|_]`);
  });
});

describe('a fold of tcc reads the value of the last tick', () => {
  const options = { language: 'tcc', input: ['X = 1, c', 'X = 2', '', 'c', 'c'], show: ['Y'] };
  test.each([
    ['if it starts later', 'next^2 (Y <~ f(X, !X))', '. | . | . | Y=f(2,true) | Y=f(2,false)'],
    ['of a hidden variable too', 'Z^(Z = 5 || next^2 (Y <~ Z)) || X = X', '. | . | . | Y=5 | Y=5'],
    [
      'if it was frozen then',
      'time (Y <~ f(X, !X)) on c',
      '. | . | . | Y=f(1,true) | Y=f(2,false)',
    ],
    [
      'of a hidden variable too, if it was frozen then',
      'Z^(always Z = X || time (Y <~ Z) on c)',
      '. | . | . | Y=1 | Y=2',
    ],
    ['until it is killed', 'do (Y <~ X) watching X = 2 || always skip', '. | Y=1 | . | . | .'],
  ])('%s', (_, agent, trace) => {
    expect(traceOf(`input c. ${agent}.`, options)).toBe(`${trace} => input-ended`);
  });
});
