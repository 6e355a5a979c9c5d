const { parse, shape } = require('./helpers');

/** Each text is read as the one beside it, where parentheses or core forms leave no doubt. */
function table(title, read, rows) {
  describe(title, () => {
    test.each(rows)('%s', (text, meaning) =>
      expect(shape(read(text))).toEqual(shape(read(meaning))),
    );
  });
}

table('terms', (text) => parse('term', text), [
  ['1 + 2 * 3', '1 + (2 * 3)'],
  ['A - B - C + D', '((A - B) - C) + D'],
  ['A / B * C div D mod E', '(((A / B) * C) div D) mod E'],
  ['-7 div 2', '(-7) div 2'],
  ['-X * - -Y', '(-X) * (-(-Y))'],
]);

table('expressions', (text) => parse('ttrs', `e -> ${text}`), [
  ['if a then b else c fby d', 'if a then b else (c fby d)'],
  ['let X = a in b or c', 'let X = a in (b or c)'],
  ['a fby b fby c or d', 'a fby (b fby (c or d))'],
  ['0 fby if a then b else c', '0 fby (if a then b else c)'],
  ['a or b xor c and d', '(a or b) xor (c and d)'],
  ['not a and b', '(not a) and b'],
  ['not a + 1 = b', 'not ((a + 1) = b)'],
  ['!a = -b * c', '(!a) = ((-b) * c)'],
  ['a = not(b)', 'a = (not b)'],
  ['if a then b else c if d when e', '(if a then b else c) if (d) when (e)'],
]);

table('constraints', (text) => parse('constraint', text), [
  ['a or b and not c', 'a or (b and (not c))'],
  ['not X = 1 and b', '(not (X = 1)) and b'],
  ['X in 1..N + 1 or a', '(X in 1..(N + 1)) or a'],
]);

table('formulas', (text) => parse('formula', text), [
  ['not a until next b', '(not a) until (next b)'],
  ['always X = 1 and b', '(always (X = 1)) and b'],
  ['always X > (0 fby X)', 'always (X > (0 fby X))'],
  ['a until b until c', 'a until (b until c)'],
  ['a until b release c release d', '(a until b) release (c release d)'],
  ['a release b and c or d', '((a release b) and c) or d'],
  ['a or b -> c -> d <-> e', '((a or b) -> (c -> d)) <-> e'],
  ['always count([start .. now], !a) < 2', 'always (count([start .. now], !a) < 2)'],
  ['always([start .. now], a)', '(always([start .. now], a)) = true'],
]);

table('tccp', (text) => parse('tccp', text), [
  ['ask(a) -> p + ask(b) -> q || r', '(ask(a) -> p + ask(b) -> q) || r'],
  ['ask(a) -> ask(b) -> p + ask(c) -> q', 'ask(a) -> (ask(b) -> p) + ask(c) -> q'],
  ['now c then p || q else r || s', '(now c then (p || q) else r) || s'],
  ['now a then now b then p else q else r', 'now a then (now b then p else q) else r'],
  ['exists X p || q', '(exists X p) || q'],
  ['o || exists X, y. p || q', 'o || (exists X, y (p || q))'],
  [
    'ask(a) -> exists X. ask(b) -> p + ask(c) -> q',
    'ask(a) -> exists X (ask(b) -> p + ask(c) -> q)',
  ],
  ['ask(a) -> exists X. p + ask(b) -> q || r', '(ask(a) -> (exists X p) + ask(b) -> q) || r'],
  ['now c then exists X. p || q else r', 'now c then (exists X (p || q)) else r'],
  [
    'ask(a) -> Y <- if b then 1 else 2 + ask(c) -> q',
    'ask(a) -> (Y <- if b then 1 else 2) + ask(c) -> q',
  ],
  ['par I in 1..n (p || q) || r', '(par I in 1..(n) (p || q)) || r'],
]);

table('tcc', (text) => parse('tcc', text), [
  ['now a then now b then p else q', 'now a then (now b then p else q)'],
  ['now a then next now b else p else q', 'now a then (next (now b else p)) else q'],
  ['now a then p || q', '(when a do p) || q'],
  ['now a else p', 'unless a next p'],
  ['when a do X = 1 + when b do not Y < 2', 'when a do tell(X = 1) + when b do tell(not Y < 2)'],
  ['X^Y^p || local Z q', '(exists X (exists Y p)) || (exists Z q)'],
  ['mu p. a || p', '(mu p. a) || p'],
  ['do a || b watching c or d || e', '(do (a || b) watching (c or d)) || e'],
  ['time on on on', 'time (on) on (on)'],
  ['!*[1, 2] next^2 a || b', '(always (*[1, 2] (next^2 a))) || b'],
  ['always with V = X do next X = V + 1', 'always (with V = X do (next tell(X = V + 1)))'],
]);

test.each([
  ['[-2 a .. -1 b]', true, true],
  [']-2 a .. -1 b]', false, true],
  ['[-2 a .. -1 b[', true, false],
  [']-2 a .. -1 b[', false, false],
])('a bracket that faces away leaves its instant out: %s', (interval, first, last) => {
  const [{ body }] = parse('ttrs', `e -> duration(${interval})`);
  expect(body.interval).toMatchObject({
    from: { kind: 'ago', count: { value: 2 }, clock: { name: 'a' }, included: first },
    to: { kind: 'ago', count: { value: 1 }, clock: { name: 'b' }, included: last },
  });
});
