const fc = require('fast-check');
const { load } = require('../../../lib');
const { behaviourOf, programs } = require('../../machines/signal/oracle');
const { bundled } = require('../../support/traces');

const DETERMINED = 'the inputs determine the program';
const remarksOf = (text) => load(text, { language: 'signal' }).remarks;
const messagesOf = (ports, body) => remarksOf(`P { ${ports} } = ${body}`).map((it) => it.message);

test.each([
  ['? x, u ! z', '(| y := x when x > 0 | z := y + u |)', 'u, z and y share a clock'],
  ['? x ! y', 'y := (x when x > 0) default (0 when x <= 0)', 'x and y share a clock'],
  ['? u, v ! y, z', '(| y := u default v | z := v default u |)', 'y and z share a clock'],
  ['? x, b ! y', 'y := (x when b) when not b', 'y can never tick'],
  ['? x ! y', 'y := (x when x > 0) + (x when 0 >= x)', 'x and y can never tick'],
  ['? x, b ! y', '(| b | y := x when b = false |)', 'y can never tick'],
])('%s: %s', (ports, body, message) => {
  expect(messagesOf(ports, body)).toEqual([message, DETERMINED]);
});

test('a cycle is named, unless a delay breaks it', () => {
  expect(messagesOf('? x ! y', '(| y := x when z > 0 | z := y + 1 |)')).toContain(
    'y needs its own value within an instant, in the cycle y → z → y',
  );
  expect(messagesOf('? x ! y', 'y := x + y $ 0')).toEqual(['x and y share a clock', DETERMINED]);
});

describe('definition 8', () => {
  const verdictOf = (ports, body) => remarksOf(`P { ${ports} } = ${body}`).at(-1);

  test.each(['mux', 'resettable', 'cell', 'buffer'])('%s is deterministic', (name) => {
    const { remarks } = bundled(`${name}.sig`);
    expect(remarks.at(-1).message).toBe(DETERMINED);
    expect(remarks.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  test.each([
    ['y := x default (y $ 0)', /y may tick, or not, before it reads x = /],
    ['(| y := x when c | c ^= x |)', /with x = .*, y may be absent or /],
    ['(| y := (1 when c) default 2 | c := y = 1 | y ^= x |)', /y may be (1 or 2|2 or 1)/],
    ['synchro x, y', /nothing fixes the value of y/],
  ])('%s is not', (body, reason) => {
    const { severity, message } = verdictOf('? x ! y', body);
    expect(severity).toBe('warning');
    expect(message).toMatch(/^the inputs do not determine the program: /);
    expect(message).toMatch(reason);
  });

  test('it cannot tell when only the values of a delay decide', () => {
    const body = '(| n := (n $ 0) + 1 | n ^= x | y := c when n < 0 | c or not c | c ^= y |)';
    expect(verdictOf('? x ! y', body).message).toBe(`cannot tell whether ${DETERMINED}`);
  });

  test('many independent parts are no obstacle', () => {
    const each = (text, by) =>
      Array.from({ length: 60 }, (_, i) => text.replaceAll('#', i)).join(by);
    const body = each('y# := (a# when b#) default (y# $ 0) | y# ^= a# default b#', ' | ');
    expect(verdictOf(`? ${each('a#, b#', ', ')} ! y0`, `(| ${body} |)`).message).toBe(DETERMINED);
  });
});

test('whatever it says of a random program is true of all its reactions', () => {
  const said = new Set();
  const property = fc.property(programs, (program) => {
    const states = [...behaviourOf(program).values()];
    const events = states.flat().map(({ event }) => event);
    const isDetermined = states.every((reactions) => {
      const rows = reactions.filter(({ text }) => text !== '.').map(({ row }) => row);
      return new Set(rows).size === rows.length && (!rows.includes('.') || rows.length === 1);
    });
    for (const { message } of remarksOf(program.text)) {
      const [, list, claim] = /^(.*) (share a clock|can never tick)$/.exec(message) ?? [];
      const verdict = /^the inputs (determine|do not)/.exec(message)?.[1];
      said.add(claim ?? verdict);
      if (verdict) expect(isDetermined).toBe(verdict === 'determine');
      if (!claim) continue;
      const [first, ...others] = list.split(/, | and /);
      const holds = (event) =>
        (claim === 'share a clock' || event[first] === undefined) &&
        others.every((name) => (event[name] === undefined) === (event[first] === undefined));
      expect(events.every(holds)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect([...said].sort()).toEqual([
    'can never tick',
    'determine',
    'do not',
    'share a clock',
    undefined,
  ]);
});
