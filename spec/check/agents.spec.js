const { checkAgentProgram } = require('../../lib/check/agents');
const { report } = require('../../lib/source/report');
const { Source } = require('../../lib/source/source');
const { parseAgentProgram } = require('../../lib/syntax/parse');
const { check, complaints, diagnosticsOf, partsOf, said, TCC } = require('./helpers');

describe('the deepest text that the parser takes', () => {
  test.each([
    ['tccp', 'ask(a) -> ', 'skip'],
    ['tcc', 'with X = 1 do ', 'X = 1'],
    ['tcc', 'when a do ', '(mu p. next p)'],
  ])('fits the stack: %s, %s', (language, level, core) => {
    expect(said(level.repeat(990) + core, { language })).toEqual([]);
  });
});

describe('errors', () => {
  test('come at once, in the order of the text, with the warnings', () => {
    const text = `
      relay(Input) :- exists T, U (rleay(T) || relay(T, 1) || tell(Inptu = [_|T])).
      fun f(X) = Y.
      lost(1).`;
    expect(said(text)).toEqual([
      'warning [U] the hidden variable U is never used',
      'error [rleay(T)] there is no procedure rleay/1 | did you mean relay?',
      'error [relay(T, 1)] the procedure relay takes 1 argument, not 2',
      'error [Inptu] Inptu is not a parameter of relay/1, and no exists hides it | did you mean Input?',
      'error [Y] Y is in no pattern of this rule of f/1, and no let binds it | a function sees only its arguments',
      'error [lost(1)] there is no procedure lost/1 | declare it, or write tell(lost(1)) for a token',
    ]);
  });

  test('show the other place too', () => {
    let thrown;
    try {
      check('skip.\nabort.');
    } catch (error) {
      thrown = error;
    }
    expect(report(thrown.diagnostics[0]).split('\n')).toEqual([
      'p:2:1: error: a program has at most one goal',
      '  2 | abort.',
      '    | ^^^^^ join them with || to run both',
      'p:1:1: note: the first goal is here',
      '  1 | skip.',
      '    | ^^^^',
    ]);
  });

  test('past 500 are counted', () => {
    const lines = said(Array.from({ length: 503 }, (_, i) => `p${i}`).join(' || '));
    expect(lines).toHaveLength(501);
    expect(lines.at(-1)).toBe('note [] and 3 more errors');
  });

  test.each([
    [
      'p(X) :- skip. p(X, Y, Z) :- skip. p.',
      'error [p] the procedure p takes 1 or 3 arguments, not 0',
    ],
    [
      'p([H|T]) :- tell(H = T).',
      'error [[H|T]] a parameter must be a variable: to tell cases apart, test it with now | write a variable X here, and "now X = [H|T] then … else …" in the body',
    ],
    [
      'p(x, x) :- skip.',
      'error [x] x is already a parameter of this declaration | give it another name, and compare the two with now',
    ],
    ['var X. input X.', 'error [X] X is declared twice'],
    [
      'output Dor. tell(Door = 1).',
      'error [Dor] the output Dor is neither a global variable nor a token of the program | did you mean Door?',
    ],
    [
      'var n, x in 0..n.',
      'error [n] a declared domain is fixed before the run, so it cannot hold the variable n | for an atom, write "n" in quotes',
    ],
    ['var x in 0..many.', 'error [many] this domain needs a number here, not many'],
    ['input X in {1 / 0}.', 'error [1 / 0] this domain needs a number here, not 1 / 0'],
    [
      'var x in 0..2.5.',
      'error [2.5] the bounds of a range are integers, and 2.5 is none | for other numbers, use <= or a set',
    ],
    ['input X in 3..1.', 'error [3..1] the domain 3..1 is empty'],
    ['input X in {a, [b]}.', 'error [[b]] a member of a set is a number or an atom, not [b]'],
  ])('%s', (text, expected) => {
    expect(said(text)).toEqual([expected]);
  });

  test.each([
    ['next^(0 - 1) a', 'error [0 - 1] a delay is a whole number of instants, not 0 - 1'],
    ['*[0.5, 2] a', 'error [0.5] a delay is a whole number of instants, not 0.5'],
    ['![3, 1] a', 'error [3, 1] there is no delay from 3 to 1 | write the shorter one first'],
    ['p(X) :: skip. p.', 'error [p] the procedure p takes 1 argument, not 0'],
  ])('in tcc, %s', (text, expected) => {
    expect(said(text, TCC)).toEqual([expected]);
  });
});

describe('declared names', () => {
  const program = check(
    'var x in -1..2 * 3, Y. input Z, go, m in {a, "B"} or absent. output Y, done, Y. tell(done).',
  );

  test('are variables, but for a lower-case input with no domain', () => {
    expect(program.globals).toEqual(['x', 'Y', 'Z', 'm']);
    expect([...program.domains.keys()]).toEqual(['x']);
    expect(program.inputs).toMatchObject([
      { name: 'Z', isToken: false, optional: false },
      { name: 'go', isToken: true, optional: false },
      {
        name: 'm',
        isToken: false,
        optional: true,
        domain: expect.objectContaining({ kind: 'set' }),
      },
    ]);
    expect(program.outputs).toEqual(['Y', 'done']);
  });

  test('that are written for the goal of the text do not stop another', () => {
    const text = 'output X, Y. property p: always X = 1. tell(X = Y).';
    expect(check(text, { goal: 'tell(Y = 1)' }).outputs).toEqual(['Y']);
    expect(said(text, { goal: 'tell(Y = 1)' })).toEqual([
      'warning [X] the output X is left out, because the given goal does not have it',
    ]);
  });
});

test('the vocabulary holds the tokens and atoms that agents mention', () => {
  const { vocabulary } = check(
    `input go, M in {lo}. fun f(nil) = none.
     a || a(red) || now b(1, 2) then own(1) || N <~ count([-1 day .. now], !bell(1)) ||
     all_different([N, M])`,
    { ...TCC, isSystemPredicate: (name) => name === 'own' },
  );
  const tokens = [...vocabulary.tokens].map(([name, arities]) => `${name}/${[...arities]}`);
  expect(tokens.sort()).toEqual(['a/0,1', 'b/2', 'bell/1', 'day/0', 'go/0']);
  expect([...vocabulary.atoms].sort()).toEqual(['lo', 'nil', 'none', 'red']);
});

describe('a bare name in tcc', () => {
  test('is a call if it is declared, and otherwise a tell', () => {
    const { goal } = check('p :: skip. p || {l1} q(1)', TCC);
    expect(goal.agents).toMatchObject([
      { kind: 'call', name: 'p' },
      { kind: 'tell', labels: ['l1'], constraint: { kind: 'token', name: 'q' } },
    ]);
  });

  test('that nothing asks may be a misspelt procedure', () => {
    expect(said('blink :: on || next blnik || next blnik. blink.', TCC)).toEqual([
      'warning [blnik] blnik is no procedure, so it is told as a token, which nothing asks | did you mean blink? If not, write tell(blnik)',
    ]);
  });

  test.each([
    'ping :: tell(pong).',
    'ping :: pong || now pong then a.',
    'output pong. ping :: pong.',
    'ping :: pong. property p: always pong.',
    'ping :: pong(1).',
    'p1 :: s1.',
  ])('is left in peace: %s', (text) => {
    expect(said(text, TCC)).toEqual([]);
  });
});

test.each([
  [
    'input day. N <~ duration([-1 dya .. now])',
    'warning [dya] dya is neither told nor an input, so it never ticks | did you mean day?',
  ],
  [
    'var open. ask(open) -> skip',
    'warning [open] open alone is a token, which has nothing to do with the variable open | to use the variable, compare it: open = true',
  ],
])('a token that looks like a slip: %s', (text, expected) => {
  expect(complaints(text)).toEqual([expected]);
});

describe('recursion in tcc', () => {
  const cycle = (call, names) =>
    `error [${call}] the recursion ${names} takes no time, so its instant might never end | one of its calls must stand under next, else or unless`;

  test.each([
    ...['p', 'a || p', 'now a then p', 'now a then p else skip', 'next^0 p', 'next^(1 - 1) p'],
    ...['always p', '![0, 2] p', '*p', '*[0, 2] p', 'whenever a do p', 'time p on a'],
    ...['do p watching a', 'with V = 1 do p', 'par I in 1..2 p', 'choice I in 1..2 (when a do p)'],
  ])('is not guarded in %s', (body) => {
    expect(said(`p :: ${body}.`, TCC)).toEqual([cycle('p', 'p -> p')]);
  });

  test.each([
    ...['next p', 'next^2 p', 'next^N p', 'now a else p', 'now a then b else p'],
    ...['unless a next p', 'now {a; b} else p', '![1, 2] p', '*[1, 2] p', 'always next p'],
  ])('is guarded in %s', (body) => {
    expect(said(`p :: ${body}.`, TCC)).toEqual([]);
  });

  test('is named by its cycle', () => {
    expect(said('a :: b(1). b(X) :: c. c :: d || b(2). d :: skip. e :: mu q. q.', TCC)).toEqual([
      cycle('b(2)', 'b -> c -> b'),
      cycle('q', 'μq -> μq'),
    ]);
  });

  test('may pass through more procedures than the stack has frames', () => {
    const size = 20_000;
    const [item] = parseAgentProgram(new Source('p', 'p :: p.'), 'tcc');
    const items = Array.from({ length: size }, (_, i) => ({
      ...item,
      name: `p${i}`,
      body: { ...item.body, name: `p${(i + 1) % size}` },
    }));
    expect(diagnosticsOf(() => checkAgentProgram(items, TCC))).toEqual([
      cycle('p', 'p0 -> p1 -> p2 -> p3 -> p4 -> p5 -> p6 -> p7 -> … -> p19999 -> p0'),
    ]);
  });

  test('is free in tccp, where a call takes an instant', () => {
    expect(said('p :- p.')).toEqual([]);
  });
});

describe('a fresh tail', () => {
  const marked = (text, options) =>
    partsOf(check(text, options).goal, 'variable')
      .filter(({ freshTail }) => freshTail)
      .map(({ name }) => name);
  const test1 = 'now S = [a|T] then skip else skip';

  test.each([
    [`exists T (tell(S = [_|T]) || ${test1})`, ['T']],
    [`exists T now true then skip else par I in 1..2 ${test1}`, ['T']],
    [`ask(true) -> exists T ${test1}`, ['T']],
    ['exists T, U now S != f([a|T]) and R = [[b|U]] then skip else skip', ['T', 'U']],
    [`exists T ask(true) -> ${test1}`, []],
    [`exists T choice I in 1..2 (ask(true) -> ${test1})`, []],
    ['exists T ask(S = [a|T]) -> skip', []],
    ['exists T now S = [T|_] then skip else skip', []],
    [test1, []],
  ])('%s', (text, expected) => {
    expect(marked(text)).toEqual(expected);
  });

  test('is no parameter', () => {
    expect(said(`p(S, T) :- ${test1}. exists T p(S, T).`)).toEqual([]);
  });

  test('gets a note, and is none under strict or in tcc', () => {
    const text = `exists T (tell(S = [_|T]) || ${test1})`;
    expect(said(text)).toEqual([
      'note [T] the tail T was hidden in this very instant, so this guard reads it as _ | --strict turns this reading off',
    ]);
    expect([marked(text, { strict: true }), marked(text, TCC)]).toEqual([[], []]);
    expect(said(text, { strict: true })).toEqual([]);
  });
});

describe('a guard on a hidden variable that nothing tells', () => {
  const asking = (guard) => complaints(`exists H ask(${guard}) -> skip`);

  test.each([
    ...['S = [H|_]', 'H = 1', 'H != a', 'not H = a', 'H + 1 > X', 'H in 1..3', 'seen(H)'],
    ...['a and H = 1', 'H = 1 or H = 2', 'not (X = 1 or H < 2)', 'cur(H) = a'],
  ])('never holds: %s', (guard) => {
    expect(asking(guard)).toEqual([
      'warning [H] this guard can never hold, because nothing tells the hidden variable H | a guard binds nothing: write _ to match anything, or tell H',
    ]);
  });

  test.each([
    ...['H = H', 'H = _', 'f(H) = f(_)', 'S != [a|H]', 'H != f(H)', 'H = 1 or a'],
    ...['not (X = 1 and H = 2)', 'not S = f(H)'],
  ])('may hold: %s', (guard) => {
    expect(asking(guard)).toEqual([]);
  });

  test.each(['tell(X = f(H))', 'p(H)', 'H <- 1', 'H <~ ref', 'push(S, H)'])(
    'may be told by %s',
    (teller) => {
      expect(said(`p(X) :- skip. exists H (${teller} || ask(H = [1]) -> skip)`)).toEqual([]);
    },
  );

  test('holds as a fresh tail, and an unused _X or parameter is no fault', () => {
    expect(complaints('p(S, U) :- exists T, _X now S = [a|T] then skip else skip.')).toEqual([]);
  });
});
