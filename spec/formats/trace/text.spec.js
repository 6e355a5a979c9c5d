const { textWriter } = require('../../../lib/formats/trace/text');
const { written } = require('./support');

const textOf = (text, options) => written(textWriter, text, options).text;

test('shows what each instant adds, what ticks, and the end', () => {
  expect(textOf('tell(S = [a|_]) || tell(X = 1).', { queries: ['X > 0'] })).toBe(`\
t=0   told    nothing
      holds   X > 0: no
t=1   told    S = [a|_], X = 1
      ticks   S: a
      holds   X > 0: yes
Terminated at instant 1: no agent is left.
Final store:
  S = [a|_]
  X = 1
`);
});

test('sets a rule above those of its parts', () => {
  const text = textOf('now go then skip else tell(X = 1).', { explain: true });
  expect(text).toMatch(/rules {3}r4 {2}now go.*\n.*go is missing\n +│ r1 {2}tell\(X = 1\)/);
});

test('says what a suspended agent waits for', () => {
  expect(textOf('ask(go) -> skip.')).toMatch(/line 1: ask\(go\).* waits for go/);
});

test('fills lines up to the width', () => {
  const lines = textOf('par I in 1..30 tell(p(I)).', { width: 40 })
    .split('Terminated')[0]
    .split('\n');
  expect(lines.join('').match(/p\(\d+\)/g)).toHaveLength(30);
  expect(lines.filter((line) => line.length > 40)).toEqual([]);
});

test('lets no atom control the terminal', () => {
  expect(textOf('tell(X = "\\u001b[2J\\u009b").')).not.toMatch(/[^\P{Cc}\n]/u);
});
