// Users' programs rely on all that is pinned here. A release may add to it, and remove nothing.
const { readFileSync } = require('node:fs');
const tccp = require('../../lib');

const { load, TccpError } = tccp;
const namesIn = (object) => Object.keys(object).sort().join(' ');

describe('the names', () => {
  const program = load('input go. always now go then X = 1. property p: always not go.', {
    language: 'tcc',
  });

  test('of the values and types that are exported', () => {
    expect(namesIn(tccp)).toBe('TccpError load');
    const index = readFileSync(require.resolve('../../lib/index.ts'), 'utf8');
    const types = [...index.matchAll(/export type \{([^}]*)\}/g)].flatMap(([, list]) =>
      list.match(/\w+/g),
    );
    expect(types.sort().join(' ')).toBe(
      'Automaton ConstraintSystem Derivation Diagnostic End EndRecord Exploration Fact Host Input ' +
        'InstantRecord Limits LoadOptions Program Reachability Reactor Run RunOptions ' +
        'SearchOptions Solver Struct Term Trace Var Verdict Witness',
    );
  });

  test('of a program and its runs', () => {
    expect(namesIn(program)).toBe('compile explore language reach remarks run start traces verify');
    expect(namesIn(program.run())).toBe('end finish');
    expect(namesIn(program.start())).toBe('end inserted react');
    expect(namesIn(program.start().react())).toBe('choices holds signals t tokens told');
    expect(namesIn(program.run().finish())).toBe('constraints end seed shortened store t');
  });

  test('of what the searches give', () => {
    expect(namesIn(program.explore())).toBe('complete ends states transitions ways');
    expect(namesIn([...program.traces({ instants: 1 })][0])).toBe('choices end instants');
    expect(namesIn(program.reach('go'))).toBe('complete found states witness');
    const [verdict] = program.verify();
    expect(namesIn(verdict)).toBe('bytes counterexample formula property states verdict');
    expect(namesIn(verdict.counterexample)).toBe('choices instants trace');
  });
});

describe('a run', () => {
  const counter = load('input X. always Y = X + 1.', { name: 'a.tcc' });

  test('reads its input only as far as its records are taken', () => {
    let read = 0;
    function* endless() {
      for (;;) yield { X: read++ };
    }
    const [first, second] = counter.run({ input: endless() });
    expect([first.signals.Y, second.signals.Y, read]).toEqual(['1', '2', 2]);
  });

  test('can be driven one instant a call, beside another run of the same program', () => {
    const [one, other] = [counter.start(), counter.start()];
    expect(one.react({ X: 1 })).toMatchObject({ t: 0, signals: { Y: '2' } });
    expect(other.react('X = 1/2')).toMatchObject({ t: 0, signals: { Y: '1.5' } });
    expect(one.react({})).toMatchObject({ t: 1, signals: {} });
  });

  test('is left as it was by an input that is refused', () => {
    const reactor = counter.start();
    expect(() => reactor.react({ Z: 1 })).toThrow(TccpError);
    expect(reactor.react({ X: 1 }).t).toBe(0);
  });

  test('ends with a record, not an exception, when the program fails', () => {
    const reactor = counter.start();
    expect(reactor.react({ X: 1, Y: 1 })).toBeUndefined();
    expect(reactor.end).toMatchObject({ end: 'inconsistent', t: 0 });
    expect(() => reactor.react({})).toThrow('the run has ended');
  });

  test.each([
    [{ instants: 0 }, 'instants must be'],
    [{ instant: 2 }, 'instant is no option'],
    [5, 'the options must be an object'],
    [{ seed: 0.5 }, 'seed must be'],
    [{ choose: 'last' }, 'choose must be'],
    [{ input: 'X = 1' }, 'input must be a list'],
    [{ show: 'X' }, 'show must be a list'],
    [{ queries: 'X = 1' }, 'queries must be a list'],
  ])('refuses %j', (options, message) => {
    expect(() => counter.run(options)).toThrow(message);
  });
});

describe('options', () => {
  const text = 'input go. always now go then done.';
  const program = load(text, { language: 'tcc' });
  const refusalOf = (action) => {
    try {
      return action();
    } catch (thrown) {
      return thrown instanceof TccpError && thrown.diagnostics[0];
    }
  };

  test('that are misspelt are refused by every method, with a suggestion', () => {
    const hints = ['run', 'start', 'explore', 'traces', 'verify', 'compile']
      .map((method) => () => program[method]({ shw: [] }))
      .concat(() => program.reach('go', { shw: [] }))
      .map((action) => refusalOf(action).hint);
    expect(hints).toEqual(Array(7).fill('did you mean show?'));
    expect(refusalOf(() => load(text, { langauge: 'tcc' })).hint).toBe('did you mean language?');
    expect(refusalOf(() => load(text, { limits: { state: 1 } })).hint).toBe('did you mean states?');
  });

  test('can be shared by several methods', () => {
    const options = { language: 'tcc', instants: 2, graph: true, limits: { states: undefined } };
    expect([...load(text, options).run(options)]).toHaveLength(2);
  });

  test.each([0, -1, 1.5, NaN, '5', null])('have no limit of %p', (states) => {
    expect(() => load(text, { limits: { states } })).toThrow('limits.states must be a whole');
  });

  test('may set a limit of one', () => {
    expect(() => load(text, { limits: { size: 1 } })).toThrow('limit of 1 byte in a program');
  });
});

describe('an input', () => {
  const program = load('input press. always now press then ring.', { language: 'tcc' });

  test.each([[new Set(['press'])], [['press', 'press']], [new Map([['press', true]])]])(
    'may be the tokens %p',
    (input) => expect(program.start().react(input).tokens).toContain('ring'),
  );

  test.each([[null], [1], [new Date(0)], [Promise.resolve({})], [['press'].values()], [[1]]])(
    'cannot be %p',
    (input) => expect(() => program.start().react(input)).toThrow(/a row must be|expected a token/),
  );

  test('cannot hold a token that the program does not know', () => {
    expect(() => program.start().react(new Set(['pres']))).toThrow(TccpError);
  });
});
