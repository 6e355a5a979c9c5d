const { keyOf } = require('../../lib/syntax/expression');
const { printAgent } = require('../../lib/syntax/print');
const { freeVariables } = require('../../lib/syntax/walk');
const { check, complaints, partsOf, said, TCC } = require('./helpers');

/** The uses of variables in order. Locals are numbered by binder as they are first met. */
function uses(tree) {
  const binders = [];
  return partsOf(tree, 'variable')
    .map(({ name, binder }) => {
      if (binder === undefined) return name;
      if (!binders.includes(binder)) binders.push(binder);
      return `${name}${binders.indexOf(binder) + 1}`;
    })
    .join(' ');
}

const bodyOf = (program, signature) => program.procedures.get(signature)[0].body;

describe('a binder', () => {
  test.each([
    ['tell(X = 1) || exists X (tell(X = 2) || exists X tell(X = 3) || tell(X = 4))', 'X X1 X2 X1'],
    ['exists x tell(x = "x") || tell(Y = x)', 'x1 Y'],
    ['par I in 1..I tell(cell(I))', 'I I1'],
    ['choice I in {I, 2} (ask(I > 0) -> tell(Y = I))', 'I I1 Y I1'],
    ['Y <- let X = X + 1 in X * X', 'Y X X1 X1'],
    ['var x. tell(x = 1) || exists x tell(x = 2)', 'x x1'],
    ['input go, n in 0..1. Y <~ if !go then n else Ref', 'Y n'],
    ['var Ref. Y <~ Ref', 'Y Ref'],
    ['var max. Y <~ fold(max, 0, [start .. now], max)', 'Y max'],
  ])('reaches over its body alone: %s', (text, expected) => {
    expect(uses(check(text).goal)).toBe(expected);
  });

  test('of with leaves its term outside', () => {
    expect(uses(check('with V = V + 1 do next Y = V', TCC).goal)).toBe('V Y V1');
  });

  test('shares its number with its uses, and with no other', () => {
    const program = check('p(x, _, _) :- exists Y tell(x = Y). q(x) :- tell(x = 1).');
    const [p, q] = ['p/3', 'q/1'].map((signature) => program.procedures.get(signature)[0]);
    const binders = [...p.parameters, ...p.body.variables, ...q.parameters].map(keyOf);
    expect(new Set(binders).size).toBe(5);
    expect(partsOf(p.body, 'variable').map(keyOf)).toEqual([binders[0], binders[3]]);
    expect(freeVariables(q.body).map(keyOf)).toEqual([binders[4]]);
  });

  test('in lower case may hold a function', () => {
    const body = bodyOf(check('p(f, y) :- y <- f(1).'), 'p/2');
    expect(body.expression).toMatchObject({ kind: 'invocation', callee: { name: 'f' } });
    expect(uses(body)).toBe('y1 f2');
  });

  test('may bear a name that JavaScript has', () => {
    const program = check(
      'constructor(toString) :- tell(toString = valueOf). constructor(__proto__)',
    );
    expect(program.globals).toEqual(['__proto__']);
    expect(uses(bodyOf(program, 'constructor/1'))).toBe('toString1');
  });
});

describe('a free variable of a declaration', () => {
  test('must be declared in tccp, even if the goal has it', () => {
    expect(said('p :- tell(X = 1) || tell(X = 2). p || tell(X = 1).')).toEqual([
      'error [X] X is not a parameter of p/0, and no exists hides it | pass it, hide it, or make it global with "var X."',
    ]);
    expect(said('var X. p :- tell(X = 1). p.')).toEqual([]);
  });

  test('is global in tcc, where no binder captures it', () => {
    const program = check('A = 1 || exists Y (q || Y = 2). q :: Y = 1. var Z. input In, go.', TCC);
    expect(program.globals).toEqual(['Z', 'In', 'A', 'Y']);
    expect(uses(bodyOf(program, 'q/0'))).toBe('Y');
  });
});

describe('the goal', () => {
  const goalOf = (text, options) => printAgent(check(text, options).goal, 'tccp');

  test('is replaced by the given one, and may be missing', () => {
    expect(check('tell(X = 1).', { goal: 'tell(Y = 2)' }).globals).toEqual(['Y']);
    expect(check('p :- skip.').goal).toBeUndefined();
  });

  test('tells its arguments to their parameters, when it is one call', () => {
    const text = 'p(Door, N, Out) :- skip. p(A, B, C) :- skip. p([open|_], X, 3).';
    expect(goalOf(text)).toBe('tell(Door = [open|_]) || tell(Out = 3) || p(Door, X, Out)');
    expect(check(text).globals).toEqual(['Door', 'X', 'Out']);
  });

  test('primes a name that is taken', () => {
    expect(goalOf("var N'. p(N, M) :- skip. p(1, N).")).toBe("tell(N'' = 1) || p(N'', N)");
    expect(goalOf('p(N) :- skip. p(f(N)).')).toBe("tell(N' = f(N)) || p(N')");
  });

  test('stays as it is otherwise', () => {
    expect(goalOf('p(N) :- skip. p(1) || p(2).')).toBe('p(1) || p(2)');
    expect(goalOf('p(N, _) :- skip. p(_, 1).')).toBe('p(_, 1)');
    expect(check('p(N) :: skip. p(1).', TCC).goal.kind).toBe('call');
  });
});

describe('mu', () => {
  const shown = (program) =>
    [...program.procedures].map(([name, [{ body }]]) => `${name}: ${printAgent(body, 'tcc')}`);

  test('becomes a declaration whose parameters are its free locals', () => {
    const program = check('exists X (mu p. (X = G || next p))', TCC);
    const [{ parameters, body }] = program.procedures.get('μp/1');
    expect(program.goal.body).toMatchObject({ kind: 'call', name: 'μp' });
    expect(program.goal.body.args.map(keyOf)).toEqual(program.goal.variables.map(keyOf));
    expect(parameters.map(keyOf)).not.toEqual(program.goal.variables.map(keyOf));
    expect(freeVariables(body).map(keyOf)).toEqual([keyOf(parameters[0]), 'G']);
    expect(partsOf(body, 'call')[0].args).toEqual(parameters);
  });

  test('passes on what an outer mu needs', () => {
    const text = 'exists X (mu p. (X = 1 || exists Y (mu q. (Y = 2 || next q || next p))))';
    const program = check(text, TCC);
    expect([...program.procedures.keys()].sort()).toEqual(['μp/1', 'μq/2']);
    for (const [{ parameters, body }] of program.procedures.values()) {
      expect(new Set(freeVariables(body).map(keyOf))).toEqual(new Set(parameters.map(keyOf)));
    }
  });

  test('hides a procedure of its name, and clashes with none', () => {
    const program = check('p :: skip. μp :: skip. (mu p. next p) || (mu p. next^2 p) || p.', TCC);
    expect(shown(program).slice(2)).toEqual(['μp_2/0: next μp_2', 'μp_3/0: next^2 μp_3']);
    expect(printAgent(program.goal, 'tcc')).toBe('μp_2 || μp_3 || p');
  });

  test('takes no arguments', () => {
    expect(said('mu p. next p(1)', TCC)).toEqual([
      'error [p(1)] the procedure p takes 0 arguments, not 1',
    ]);
  });
});

describe('a function rule', () => {
  test('binds the variables of its patterns and of its lets', () => {
    const [rule] = check('var n. fun f([X|T], X) = let Y = X in g(Y, T, n) if X > 0.').functions;
    const parts = [...rule.patterns, rule.body, rule.condition];
    expect(uses({ kind: 'list', items: parts })).toBe('X1 T2 X1 X1 Y3 T2 X1');
  });

  test('sees nothing else', () => {
    expect(complaints('var G. fun f(Count) = Cuont + G + G.')).toEqual([
      'error [Cuont] Cuont is in no pattern of this rule of f/1, and no let binds it | did you mean Count?',
      'error [G] G is in no pattern of this rule of f/1, and no let binds it | a function sees only its arguments',
    ]);
  });
});
