const { load } = require('../../../lib');
const { tccp } = require('../../support/cli');
const { bundled, instantText, simulate, traceOf } = require('../../support/traces');

const language = 'signal';
const program = (ports, body) => `P { ${ports} } = ${body}`;
const outputs = (ports, body, input) =>
  traceOf(program(ports, body), { language, input, show: ['y'] });
const endOf = (ports, body, input) => simulate(program(ports, body), { language, input }).end;

describe('expressions', () => {
  const xs = (...values) => values.map((x) => (x === null ? {} : { x }));

  test.each([
    ['y := x $ -1', xs(1, null, 2), 'y=-1 | . | y=1'],
    ['y := x $ 2 init 9', xs(1, 2, null, 3, 4), 'y=9 | y=9 | . | y=1 | y=2'],
    ['y := x $ init 9', xs(1, 2), 'y=9 | y=1'],
    ['y := x $ 0 $ 7', xs(1, 2, 3), 'y=7 | y=0 | y=1'],
    ['y := 2 * x $ 5 + 1', xs(1, 2), 'y=11 | y=3'],
    ['y := x + 1 when x > 1 default -x', xs(1, 2), 'y=-1 | y=3'],
    ['y := x / 3 + 0.1', xs(1), 'y=13/30'],
    ['y := max(abs(x), 2) mod 4', xs(-7, 1), 'y=3 | y=2'],
    ['y := x when x<-1', xs(-2, 0), 'y=-2 | .'],
    ['y := x when true', xs(1, null), 'y=1 | .'],
    ['y := "big" when x > 1', xs(2, 1), 'y=big | .'],
    ['y := (1 / x) when x /= 0', xs(2, 0), 'y=0.5 | .'],
    ['x + y = 10', xs(3, 0.5), 'y=7 | y=9.5'],
    ['(| y + z = x | y - z = 1 |)', xs(4), 'y=2.5'],
    ['y = x + 1', xs(1, null), 'y=2 | .'],
    ['(| y := 4 | y ^= x |)', xs(1, null), 'y=4 | .'],
  ])('%s', (body, input, trace) => {
    expect(outputs('? x ! y', body, input)).toBe(`${trace} => input-ended`);
  });

  test('a constant is present whenever its context needs it, however deep it stands', () => {
    const input = [{ x: 3, b: true }, { b: true }, { x: 3 }, { u: 1, b: true }, { b: false }];
    const body = 'y := ((x default 10) + (u default 20)) when b';
    expect(outputs('? x, u, b ! y', body, input)).toBe('y=23 | y=30 | . | y=11 | . => input-ended');
  });

  test("the atoms of an input's domain are values", () => {
    const input = [{ s: 'on' }, { s: 'off' }];
    const trace = outputs('? s in {on, off} ! y', 'y := s $ off = on', input);
    expect(trace).toBe('y=false | y=true => input-ended');
  });

  test('restriction keeps local signals of one name apart', () => {
    const body = '(| (| t := x + 1 | u := t |) !! x, u | (| t := u * 2 | y := t |) !! u, y |)';
    const [{ told }] = simulate(program('? x ! y', body), { language, input: [{ x: 5 }] }).records;
    expect(told).toEqual(['x = 5', 'y = 12', 't = 6', 'u = 6', 't_2 = 12']);
  });
});

describe('ends', () => {
  test('a clash names the row and only the instructions that take part', () => {
    const text = 'P { ? x, u ! z, w } = (| y := x when x > 0 | w := x | z := y + u |)';
    const files = { 'p.sig': text, 'in.csv': 'x,u\n1,2\n-4,5\n' };
    const { status, stderr } = tccp(['run', 'p.sig', '--input', 'in.csv'], { files });
    expect(status).toBe(1);
    expect(stderr.split('\n')[0]).toBe(
      "in.csv:3:1: error: no reaction fits the row on line 3 (x is -4, u is 5) in instant 1: 'y := x when x > 0' and 'z := y + u' clash",
    );
  });

  test.each([
    ['y := x + z', 'z is present, but its value is unconstrained'],
    ['y := x default z', 'z is present, but its value is unconstrained'],
    ['y := 1 / x', 'division by zero in 1 / 0'],
    ['y := 1 when 1 / x > 0', 'division by zero in 1 / 0'],
    ['y := (1 / x) $ 0', 'division by zero in 1 / 0'],
    ['y := 1 when x', 'when needs true or false, but got 0'],
  ])('%s is an error', (body, message) => {
    const end = endOf('? x ! y', body, [{ x: 0 }]);
    expect([end.end, end.diagnostic.message]).toEqual(['error', `${message}, in instant 0`]);
  });

  test('a division by zero in an event that the clocks rule out is no error', () => {
    const body = '(| z := y $ 0 | w := 1 / z | y := x | w ^= true when z /= 0 |)';
    expect(endOf('? x ! y', body, [{}]).end).toBe('input-ended');
  });

  test('10,000 inserted instants in a row end a run', () => {
    const run = load(program('? x ! y', 'y := x default 0'), { language }).run({
      input: [{ x: 1 }],
    });
    expect(run.finish()).toMatchObject({ end: 'limit', t: 10_000 });
  });

  test('--goal does not apply', () => {
    expect(() => bundled('mux.sig', { goal: 'p' })).toThrow('--goal does not apply to SIGNAL');
  });
});

describe('chosen inputs', () => {
  const sampler = (domain, threshold) =>
    program(`? u in 0..1, x in ${domain} ! z`, `z := u + (x when x > ${threshold})`);

  test('are those that the clocks allow', () => {
    const traces = load(sampler('0..1', 0), { language }).traces({ instants: 1 });
    expect(Array.from(traces, ({ instants }) => instantText(instants[0])).sort()).toEqual([
      '.',
      'u=0 x=1 z=1',
      'u=1 x=1 z=2',
      'x=0',
    ]);
  });

  test('may come from a domain too large to list', () => {
    const { records, end } = simulate(sampler('0..1000000000', 900000000), { language });
    expect(end.end).toBe('limit');
    expect(new Set(records.map(({ signals }) => 'z' in signals)).size).toBe(2);
  });

  test('stay absent, with a warning, if they have no domain', () => {
    const warn = jest.fn();
    const trace = traceOf(program('? x ! y', 'y := x'), { language, instants: 2, warn });
    expect(trace).toBe('. | . => limit');
    expect(warn.mock.calls.map(([it]) => it.message)).toEqual([
      'the input x has no domain to choose from, so it stays absent',
    ]);
  });
});

describe('searches', () => {
  test('the buffer is empty or full with one of three values, or has not begun', () => {
    expect(bundled('buffer.sig').explore()).toMatchObject({ states: 7, complete: true });
  });

  test('a long delay is part of the state', () => {
    const text = program('? x in 0..1 ! y', 'y := x $ 3 init 0');
    expect(load(text, { language }).explore().states).toBe(2 ** 3);
  });

  test.each([
    ['always (got = got <-> tick(got))', 'holds'],
    ['always (got != 7 -> tick(get))', 'holds'],
    ['always (tick(put) -> full = true)', 'holds'],
    ['always got != 7', 'fails'],
    ['always eventually tick(put)', 'fails'],
  ])('%s %s', (formula, verdict) => {
    expect(bundled('buffer.sig').verify({ ltl: [formula] })[0].verdict).toBe(verdict);
  });

  test.each(['buffer.sig', 'cell.sig'])('the properties of %s hold', (name) => {
    expect(
      bundled(name)
        .verify()
        .map(({ verdict }) => verdict),
    ).toEqual(['holds', 'holds']);
  });
});

test('agents show what the delays hold, and derivations why each rule applied', () => {
  const text = program('? x, b ! y', '(| y := (x $ 0) when b | x ^= b |)');
  const input = [4, 5].map((x) => ({ x, b: false }));
  const { records } = simulate(text, { language, input, agents: true, explain: true });
  expect(records[1].agents.map((agent) => agent.text)).toEqual(['y := (x $ 4) when b', 'x ^= b']);
  expect(records[1].derivations).toMatchObject([
    {
      rule: '(iii)',
      action: 'absent',
      reasons: ['b is false'],
      premises: [{ rule: '(ii)', agent: 'x $ 0', action: 'gives 4' }],
    },
    { rule: '(i)', action: 'all present' },
  ]);
});

test('a long run fits in a small heap', () => {
  const args = ['run', 'mux', '--instants', '300000', '--quiet'];
  const { status, stdout } = tccp(args, { node: ['--max-old-space-size=24'] });
  expect([status, stdout.split('\n')[0]]).toEqual([0, expect.stringContaining('300,000 instants')]);
});
