const { load } = require('../../../lib');

/** The first error, and the text that it points at. */
function errorOf(text) {
  try {
    load(text, { language: 'signal' });
  } catch (thrown) {
    const { message, span } = thrown.diagnostics.find(({ severity }) => severity === 'error');
    return [text.slice(span.start, span.end), message];
  }
  return undefined;
}

const program = (body) => `P { ? x, b ! y } = ${body}`;

test.each([
  ['y := x cell b init 0', 'cell'],
  ['y := when b', 'when'],
  ['y := ^x', '^'],
  ['y := event x', 'event'],
  ['y := event(x)', 'event(x)'],
  ['y := x ^+ b', '^+'],
  ['y := if b then x else 0', 'if'],
  ['y := x $ 1 window 3', 'window'],
  ['y := x[1]', '['],
  ['y ::= x', '::='],
  ['y := filter(x)', 'filter(x)'],
  ['(| y := z |) where integer z end', 'where'],
  ['y := x Q { ! z } = z := 1', 'Q'],
  ['y := x. Q { ! z } = z := 1', 'Q'],
])('%s is outside the kernel', (body, place) => {
  expect(errorOf(program(body))).toEqual([place, expect.stringContaining('outside the kernel')]);
});

test.each([
  ['(| y := x z := b |)', 'z', "'|' is missing between two instructions"],
  ['y := x | z := b', '|', 'several instructions need a composition'],
  ['(| y := x | z := b )', ')', "a composition ends with '|)'"],
  ['y + 1 := x', ':=', "only the name of a signal can stand before ':='"],
  ['y := x defualt b', 'defualt', 'defualt is not a keyword'],
  ['y := 1 < x < 2', '<', 'comparisons do not chain'],
  ['y := x when', '', 'expected an expression, found the end of the text'],
  ['y := x $ x0', 'x0', 'a delay starts with a constant'],
  ['y := x $ 0 init 1', '0', 'a delay is a whole number of ticks, from 1 to 1,000,000'],
  ['x + y', 'x + y', 'a relation is true or false, but this is a number'],
  ['y := x !! y', 'y', "'!!' hides the port x"],
  ['z := x when b', 'y', 'no instruction constrains the output y'],
  ['% a line\n y := x', '%', 'this comment is never closed'],
])('%s', (body, place, message) => {
  expect(errorOf(program(body))).toEqual([place, message]);
});

test.each([
  ['', 'there is no program in this file'],
  ['(| y := x |)', 'a SIGNAL program begins with its name and its ports'],
  ['process P = (? integer x; ! integer y;)', "'process' is outside the kernel of SIGNAL"],
  ['P { ? integer x ! y } = y := x', "'integer' is outside the kernel of SIGNAL"],
  ['P { ? x ! x } = x > 0', 'x is listed twice among the ports'],
  ['P { ? x in 3..1 } = x > 0', 'the domain 3..1 is empty'],
  ['P { ? x } = x > 0 property p: always z = 1', 'the program has no variable z'],
])('%j', (text, message) => {
  expect(errorOf(text)[1]).toContain(message);
});

test.each([
  'P{?x!y}=(|(|y:=x|)|)!!x,y',
  'P % a\ncomment % { ? x in 0..1 or absent ! y } = y := x // another',
  'cell { ? event, init ! count } = count := event + init $ 0.',
  'P { ? constructor ! __proto__ } = __proto__ := constructor',
  'property p: always tick(y). P { ! y } = y := 1 property q: y = 1. property r: y > 0',
])('%j is a program', (text) => {
  expect(errorOf(text)).toBeUndefined();
});
