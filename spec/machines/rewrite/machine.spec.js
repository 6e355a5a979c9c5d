const { show } = require('../../../lib/terms/show.ts');
const { start } = require('./helpers.js');

const _ = undefined;

/** Runs a program on columns of input, and gives the column of each signal that it shows. */
function columns(text, inputs, options) {
  const { simulation, next } = start(text, options);
  const length = typeof inputs === 'number' ? inputs : Object.values(inputs)[0].length;
  const records = Array.from({ length }, (_, t) => {
    if (options?.isStepped) simulation.restore(simulation.snapshot());
    return next(Object.fromEntries(Object.entries(inputs).map(([name, all]) => [name, all[t]])));
  });
  const column = (name) => records.map((it) => it[name]?.replaceAll(' ', '') ?? '.').join(' ');
  return Object.fromEntries(simulation.observer.variables.map((name) => [name, column(name)]));
}

const CASES = [
  [
    "the paper's example 2, with its own append",
    `input s1, s2, v. signal f. output t_list.
     t_list -> fold(append, [], [-2 s1 .. -1 s2[, if !f then [ref] else []).
     f(X) -> X - 1 when v > 10.
     f(X) -> X + 1 when v < 0.
     append([], L) -> L.
     append([E|L], M) -> [E|append(L, M)].`,
    { s1: [1, 1, 1, _, 1, _], s2: [1, 1, _, 1, 1, _], v: [14, 13, 12, 11, 10, 10] },
    { t_list: '[] [] [0] [] [1,2] [2,3]' },
  ],
  [
    'operators read each other in the same instant, in any order of the text',
    'twice -> 2 * n. n -> 0 fby n + 1.',
    3,
    { twice: '0 2 4', n: '0 1 2' },
  ],
  [
    'a signal shows when it ticks, and any other operator once it has a value',
    'input x. signal s. s -> x when x > 1. h -> x when x > 1. echo -> s.',
    { x: [1, 2, 0, 3] },
    { s: '. 2 . 3', h: '. 2 2 3', echo: '. 2 2 3' },
  ],
  [
    'the first rule that fits is taken, of those whose tails hold',
    'input x. y -> a if x > 5 when x > 1. y -> b when x > 2. y -> c when x = 0.',
    { x: [0, 3, 6, 1, 2, 1] },
    { y: 'c b a a . .' },
  ],
  [
    'a function keeps its rules, with what they read frozen',
    `input x, go.
     f(N) -> N + x + g(1) + sum([start .. now], 100) when !go.
     g(N) -> 10 * N * ref.
     y -> f(ref * 1000).`,
    { x: [1, 2, 3, 4, 5], go: [_, 1, _, _, 1] },
    { y: '. 1212 2212 3212 4545' },
  ],
  [
    'a frozen function keeps the frozen functions that it called',
    `input a, b.
     g(N) -> [N, ref] when !b.
     f(0) -> [ref|g(0)] when !a.
     f(N) -> f(N - 1) when !a.
     y -> f(2).`,
    { a: [_, 1, _, _, 1], b: [1, _, 1, _, _] },
    { y: '. [1,0,0] [1,0,0] [1,0,0] [4,0,2]' },
  ],
  [
    'a function that is passed by name is frozen with its caller',
    `input go. fun apply(F, X) = F(X).
     g(N) -> N + ref. f(N) -> apply(g, N) when !go. y -> [f(10), apply(g, 10)].`,
    { go: [1, _, 1] },
    { y: '[10,10] [10,11] [12,12]' },
  ],
  [
    'each member of an array has its own ticks and folds',
    `input x. signal hit(I) for I in 1..2. output hit, since.
     hit(I) -> ref when x = I.
     since(I) -> duration(]-1 hit(I) .. now]) for I in 1..2.`,
    { x: [1, 2, 2, 1] },
    { 'hit(1)': '0 . . 3', 'hit(2)': '. 1 2 .', 'since(1)': '1 1 2 3', 'since(2)': '1 2 1 1' },
  ],
  [
    'an index may be computed',
    `input x. signal s(I, J) for I in 1..2, J in {a, b}. output y.
     s(1, _) -> one when ref = 0.
     s(2, J) -> J when ref > 0.
     y -> [s(x, b), !s(x, a)].`,
    { x: [1, 1, 2] },
    { y: '[one,true] [one,false] [b,true]' },
  ],
  [
    'a let is spelt out for each value of a range',
    'output t. t(K) -> let Z = K * ref in sum([start .. now], Z) for K in {1, 10}.',
    3,
    { 't(1)': '0 1 3', 't(10)': '0 10 30' },
  ],
  [
    'a range may cover some arguments only, or none',
    `input x. f(K, N) -> N + count([start .. now], x = K) for K in {1, 2}.
     y -> f(x, 10). z -> K when x = K + 1 for K in 1..3.`,
    { x: [1, 2, 2] },
    { y: '11 11 12', z: '. 1 1' },
  ],
  [
    'a constant may be a count, or stand in the operator of a fold',
    'output y. m -> 3. add(A, B) -> (A + B) mod m. y -> fold(add, 0, ]-m ref .. now], ref * ref).',
    4,
    { y: '0 1 2 2' },
  ],
  [
    'an error that nothing reads is none',
    'input x. output y. ratio -> 6 / x. y -> if x != 0 then ratio else none.',
    { x: [2, 0, 3] },
    { y: '3 none 2' },
  ],
];

test.each(CASES)('%s', (_, text, inputs, expected) => {
  expect(columns(text, inputs)).toEqual(expected);
  expect(columns(text, inputs, { isStepped: true })).toEqual(expected);
});

test.each([
  ['y -> 1 / (1 - ref).', '1:6: error: division by zero in 1 / 0, in instant 1'],
  ['f(0) -> ref. y -> f(ref).', '1:19: error: no rule of f fits the call f(1), in instant 1'],
  [
    't(I) -> I for I in 0..0. y -> t(ref).',
    '1:31: error: t(1) is outside the range of t, in instant 1',
  ],
  ['y -> 1 when ref.', '1:13: error: when needs true or false, but got 0, in instant 0'],
  [
    'fun one(_) = 1. f(_) -> y. y -> let F = one fby f in F(0).',
    '1:28: error: this value depends on itself in the same instant, in instant 1',
  ],
])('%s fails', (text, message) => expect(() => columns(text, 2)).toThrow(`p.ttrs:${message}`));

test('a long chain of operators needs no stack', () => {
  const rules = Array.from({ length: 4000 }, (_, i) => `x${i} -> x${i + 1} + 1.`);
  expect(columns(`output x0. ${rules.join('\n')} x4000 -> ref.`, 2)).toEqual({ x0: '4000 4001' });
});

test('a state holds only what can be read again', () => {
  const text = 'input noise, go. output y. y -> 0 fby (if !go then 1 - y else y).';
  const { simulation, next } = start(text);
  const states = new Set();
  for (let t = 0; t < 50; t++) {
    next({ noise: t, go: t % 3 === 0 ? t : _ });
    states.add(
      simulation.machine
        .save()
        .parts.map((part) => show(part))
        .join(),
    );
  }
  expect(states.size).toBe(2);
});

test('an explanation names the tails that hold, and the operators that stay', () => {
  const { simulation, next } = start('signal s. s -> ref when ref < 1. y -> s.', { explain: true });
  const explain = () => {
    next({});
    return simulation
      .record()
      .derivations.map((it) => [it.action, it.agent, ...it.reasons].join(': '));
  };
  expect(explain()).toEqual(['ticks: s = 0: ref < 1 holds (line 1)', 'rewrites: y = 0']);
  expect(explain()).toEqual(['holds: s = 0: no tail holds', 'rewrites: y = 0']);
});
