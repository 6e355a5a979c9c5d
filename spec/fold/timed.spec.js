const fc = require('fast-check');
const { compileTimed } = require('../../lib/fold/timed.ts');
const { Struct } = require('../../lib/terms/term.ts');
const { show } = require('../../lib/terms/show.ts');
const { failure, load } = require('../functions/helpers.js');

function compile(expression, rules = '', options) {
  const { goal, functions } = load(`Y <~ ${expression}.\n${rules}`, options);
  return compileTimed(goal.expression, functions, { self: goal.target });
}

/** A row gives the signals that tick, by name. */
const step = (timed, run, row) => run.step(timed.signals.map(({ name }) => row[name]));
const shown = (value) => (value === undefined ? '.' : show(value).replaceAll(' ', ''));

function values(expression, rows, rules) {
  const timed = compile(expression, rules);
  const run = timed.start();
  return rows.map((row) => shown(step(timed, run, row))).join(' ');
}

const xs = (...all) => all.map((X) => ({ X }));
const _ = undefined;

describe("the paper's running example", () => {
  const timed = compile('fold(append, [], [-2 s1 .. -1 s2[, if !f then [ref] else [])');
  const rows = ['s1 s2 f', 's1 s2 f', 's1 f', 's2 f', 's1 s2'].map((names) =>
    Object.fromEntries(names.split(' ').map((name) => [name, 'true'])),
  );

  function at(instant) {
    const run = timed.start();
    rows.slice(0, instant).forEach((row) => step(timed, run, row));
    const [{ cells }] = run.memories();
    return {
      v: cells.map(({ value }) => shown(value)),
      x1: cells.map(({ left }) => left),
      x2: cells.map(({ right }) => right),
      value: shown(step(timed, run, {})),
    };
  }

  // Inside the interval no x² is read again, and a memory does not keep it.
  test('examples 7 and 8: the memory at instant 4', () => {
    expect(at(4)).toEqual({
      v: ['[1]', '[2]', '[3]'],
      x1: [true, true, false],
      x2: [false, false, true],
      value: '[1,2]',
    });
  });

  // The paper still draws [1] on the left, which its invariant no longer speaks of.
  test('example 9: at instant 5, two cells have merged', () => {
    expect(at(5)).toEqual({
      v: ['[2,3]', '[]'],
      x1: [true, true],
      x2: [false, true],
      value: '[2,3]',
    });
  });
});

describe('against the definition over the whole history', () => {
  const bound = fc.oneof(
    { weight: 1, arbitrary: fc.constantFrom('start', 'now') },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom('a', 'b', 'ref')),
    },
  );
  const interval = fc.record({
    from: bound,
    to: bound,
    hasFrom: fc.boolean(),
    hasTo: fc.boolean(),
  });
  const tick = fc.constantFrom('true', _);
  const history = fc.array(
    fc.record({ a: tick, b: tick, X: fc.constantFrom(0, 1, 2, _), revive: fc.boolean() }),
    {
      maxLength: 40,
      size: 'max',
    },
  );

  const textOf = ({ from, to, hasFrom, hasTo }) => {
    const [left, right] = [from, to].map((b) => (Array.isArray(b) ? `-${b[0]} ${b[1]}` : b));
    return `${hasFrom ? '[' : ']'}${left} .. ${right}${hasTo ? ']' : '['}`;
  };

  /** The instants of an interval, seen from instant t. */
  function instants({ from, to, hasFrom, hasTo }, rows, t) {
    const all = Array.from({ length: t + 1 }, (_, i) => i);
    const instantOf = (b) => {
      if (!Array.isArray(b)) return b === 'start' ? 0 : t;
      return all.filter((i) => i < t && (b[1] === 'ref' || rows[i][b[1]])).at(-b[0]);
    };
    const [t1, t2] = [instantOf(from), instantOf(to)];
    if (t2 === undefined) return [];
    const isAfter = (i) => t1 === undefined || i > t1 || (i === t1 && hasFrom);
    return all.filter((i) => isAfter(i) && (i < t2 || (i === t2 && hasTo)));
  }

  const current = (rows, t) => rows.slice(0, t + 1).findLast(({ X }) => X !== undefined)?.X;
  const known = (list) => list.filter((x) => x !== undefined);
  const countOf = (b) => (Array.isArray(b) ? b[0] : 1);

  const FOLDS = [
    [(I) => `fold(glue, e, ${I}, X)`, (list) => `e${known(list).join('')}`],
    [(I) => `list(${I}, X)`, (list) => `[${known(list)}]`],
    [
      (I) => `fold(*, 3, ${I}, X + 1)`,
      (list) => known(list).reduce((p, x) => p * BigInt(x + 1), 3n),
    ],
    [(I) => `count(${I}, X > 0)`, (list) => list.filter((x) => x > 0).length],
    [(I) => `always(${I}, X < 2)`, (list) => list.every((x) => x < 2)],
    [(I) => `eventually(${I}, X = 2)`, (list) => list.includes(2)],
    [(I) => `maximum(${I}, X)`, (list) => (known(list).length ? Math.max(...known(list)) : '.')],
    [(I) => `duration(${I})`, (list) => list.length],
  ];
  const external = { glue: (a, b) => `${a}${b}` };

  test.each(FOLDS.map(([text, expected]) => [text('I'), text, expected]))(
    '%s, saved and revived at random',
    (_, text, expected) => {
      const property = fc.property(interval, history, (I, rows) => {
        const timed = compile(text(textOf(I)), '', { external });
        let run = timed.start();
        const found = rows.map((row) => {
          if (row.revive) run = timed.revive(run.save());
          const value = step(timed, run, row);
          return [shown(value), run.memories()[0].cells.length <= countOf(I.from) + countOf(I.to)];
        });
        const operands = (t) => instants(I, rows, t).map((i) => current(rows, i));
        expect(found).toEqual(rows.map((_, t) => [String(expected(operands(t))), true]));
      });
      fc.assert(property, { seed: 5, numRuns: 120 });
    },
  );

  test.each([']-1000 ref .. now]', '[-700 a .. -300 b['])(
    '%s calls its operator O(1) times',
    (I) => {
      let calls = 0;
      const plus = (a, b) => (calls++, a + b);
      const timed = compile(`fold(plus, 0, ${I}, ref)`, '', { external: { plus } });
      const run = timed.start();
      for (let t = 0; t < 10_000; t++) {
        step(timed, run, { a: t % 3 ? _ : 'true', b: t % 2 ? _ : 'true' });
      }
      expect(calls / 10_000).toBeLessThan(7);
    },
  );
});

describe('timed expressions', () => {
  test.each([
    ['X + 1', xs(_, 1, _, 5), '. 2 2 6'],
    ['X != 1', xs(_, 1, 2), 'false false true'],
    ['!X', xs(_, 1, _, 1), 'false true false true'],
    ['if tick(X) then X else 0', xs(_, 3, _), '0 3 0'],
    ['let Z = X in !Z', xs(_, 1, _), 'false true false'],
    ['0 fby Y + 1', xs(_, _, _), '0 1 2'],
    ['0 fby 1 fby X', xs(7, 8, 9, 10), '0 1 7 8'],
    ['none fby X', xs(_, 1, 2), 'none none 1'],
    ['1 fby sum([start .. now], Y)', xs(_, _, _, _), '1 1 2 4'],
    ['mean(]-2 ref .. now], X)', xs(_, 3, 4, 8), '. 3 3.5 6'],
    ['minimum([-2 X .. now[, X)', xs(1, _, 5, 7, 9), '. 1 1 1 5'],
    ['fold(xor, false, [start .. now], !X)', xs(1, _, 1), 'true true false'],
    ['sum(]-2 ref .. now], sum([start .. now], ref))', xs(_, _, _, _), '0 1 4 9'],
    ['if X > 2 then sum([start .. now], X) else 0', xs(1, 2, 3), '0 0 6'],
    ['if X > 2 then let Z = 2 * X in Z + sum([start .. now], Z) else 0', xs(1, 2, 3), '0 0 18'],
    ['sum(]-X ref .. now], X)', xs(2, 3, 4, 5), '2 5 7 9'],
  ])('%s', (expression, rows, expected) => expect(values(expression, rows)).toBe(expected));

  test('each signal is listed once, and the expression itself is none', () => {
    const { signals } = compile('count([-1 day .. now[, !X and X > Y and !at(K) and !day)');
    expect(signals.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual([
      'token at',
      'token day',
      'variable X',
    ]);
  });

  test('delays may nest as deep as the text may', () => {
    expect(values(`${'0 fby '.repeat(990)}X`, xs(1, 2))).toBe('0 0');
  });

  test('runs of one expression do not disturb each other', () => {
    const timed = compile('sum([start .. now], X)');
    const [first, second] = [timed.start(), timed.start()];
    expect([first.step([1]), second.step([10]), first.step([_]), second.step([5])]).toEqual([
      1, 10, 2, 15,
    ]);
  });

  test('a long list that is seldom read is not copied in each instant', () => {
    const timed = compile('length(list([-2 day .. -1 day[, ref))');
    const run = timed.start();
    run.step(['true']);
    for (let t = 1; t < 100_000; t++) run.step([_]);
    run.step(['true']);
    expect(run.step([_])).toBe(100_000);
  });
});

describe('errors', () => {
  test('one in an operand counts only when its instant is read', () => {
    const guarded = 'if always(]-2 ref .. now], X != 0) then sum(]-2 ref .. now], 6 / X) else none';
    expect(values(guarded, xs(1, 0, 2, 3))).toBe('6 none none 5');
  });

  test('it keeps its place and survives saving', () => {
    const timed = compile('0 fby 6 / X');
    const run = timed.start();
    expect(run.step([0])).toBe(0);
    const copy = (t) => (t instanceof Struct ? Struct.of(t.name, t.args.map(copy)) : t);
    expect(() => timed.revive(copy(run.save())).step([1])).toThrow('division by zero in 6 / 0');
    expect(() => run.step([1])).toThrow('p.tcc:1:12: error: division by zero in 6 / 0');
  });

  test.each([
    ['sum(]-X ref .. now], 1)', xs(0), 'a count of ticks must be a positive integer, but is 0'],
    ['sum(]-X ref .. now], 1)', xs(_), 'must be known in its first instant'],
    ['let K = 1 in !at(K)', xs(_), 'the arguments of a token cannot come from a let, as K does'],
    ['count([start .. now], X)', xs(1), 'count needs true or false, but got 1'],
    ['maximum([start .. now], X)', xs('high'), 'maximum needs a number, but got high'],
    ['fold(X, 0, [start .. now], 1)', xs('what'), 'a fold cannot use what as its operator'],
  ])('%s', (expression, rows, message) => {
    expect(() => values(expression, rows)).toThrow(message);
  });

  test('an operator that is not associative is shown with three values', () => {
    const run = () =>
      values('fold(minus, 0, [start .. now], X)', xs(0, 5), 'fun minus(A, B) = A - B.');
    expect(failure(run).message).toBe(
      'p.tcc:1:11: error: minus is not associative: ' +
        'minus(minus(0, 0), 5) is -5, but minus(0, minus(0, 5)) is 5',
    );
  });

  test('an operator need not be defined on values that never meet', () => {
    const rules = 'fun then_go(path(A, B), path(B, C)) = path(A, C).';
    const walk = 'fold(then_go, path(0, 0), [start .. now], path(ref, ref + 1))';
    expect(values(walk, xs(_, _, _), rules)).toBe('path(0,1) path(0,2) path(0,3)');
  });
});

describe('saved states', () => {
  /** How many states an expression reaches over all sequences of the given rows. */
  function states(expression, rows) {
    const timed = compile(expression);
    const start = timed.start().save();
    const seen = new Map([[show(start), start]]);
    for (const saved of seen.values()) {
      for (const row of rows) {
        const run = timed.revive(saved);
        step(timed, run, row);
        if (seen.size < 1000) seen.set(show(run.save()), run.save());
      }
    }
    return seen.size;
  }

  // Each count is that of the different pasts, and one for the run that has not begun.
  test.each([
    ['count(]-6 ref .. now], !X)', 2 ** 5 + 1],
    ['eventually(]-50 ref .. now], !X)', 50 + 1],
    ['always([start .. now], !X)', 2 + 1],
    ['false fby !X', 2 + 1],
  ])('%s has %d', (expression, count) => {
    expect(states(expression, xs(_, 1, 2))).toBe(count);
  });

  test('do not depend on where the stacks are split', () => {
    const timed = compile('sum(]-5 ref .. now], X)');
    const after = (lead) => {
      const run = timed.start();
      [...Array(lead).fill(9), 1, 2, 3, 4].forEach((x) => run.step([x]));
      return show(run.save());
    };
    expect(new Set([0, 1, 2, 3, 4, 5, 6].map(after)).size).toBe(1);
  });
});
