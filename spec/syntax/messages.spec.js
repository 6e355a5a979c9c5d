const { report } = require('../../lib/source/report.ts');
const { textOf } = require('../../lib/source/source.ts');
const { errorsOf } = require('./helpers');

/** Each row is a text with the place to blame between ⟦ and ⟧, the message, and the hint. */
function table(title, what, rows) {
  describe(title, () => {
    test.each(rows.map(([marked, message, hint]) => ({ marked, message, hint })))(
      '$marked',
      ({ marked, message, hint }) => {
        const found = errorsOf(what, marked.replace(/[⟦⟧]/g, ''));
        const place = [marked.indexOf('⟦'), /⟦([^]*)⟧/.exec(marked)[1]];
        expect(
          found.map((one) => [one.span.start, textOf(one.span), one.message, one.hint]),
        ).toEqual([[...place, message, hint]]);
      },
    );
  });
}

table('characters', 'tccp', [
  ['p. ⟦/*⟧ and then', 'this comment is never closed', 'end it with */'],
  ['p(⟦"a\\").⟧\nq.', 'this quoted text is never closed', 'end it with " on the same line'],
  ['p("a⟦\\q⟧").', '\\q is not an escape', 'write \\\\ for a backslash'],
  ["p(⟦'⟧a').", "the character ' has no meaning here", 'put text between double quotes'],
  ['p ⟦\x1b⟧.', 'the character U+001B has no meaning here'],
  ['⟦⟧\x7fELF\x02\0\0', 'this is binary data, not text', 'save the program as plain text'],
  ['p(⟦.5⟧).', 'a number begins with a digit', 'write 0.5, or a space after a full stop'],
]);

table('brackets', 'tccp', [
  ['tell⟦(⟧X = f(a).', 'this parenthesis is never closed', "add ')'"],
  [
    'tell⟦(⟧X = 7 % 2).',
    'this parenthesis is never closed',
    "'%' starts a comment: for a remainder, write mod",
  ],
  ['tell⟦(⟧X = 7 % seven', 'this parenthesis is never closed', "add ')'"],
  ['tell(X = ⟦[⟧a, b).', 'this bracket is never closed'],
  ['tell(X = 1)⟦)⟧.', 'this parenthesis closes nothing', 'remove it'],
  [
    '⟦{⟧ p :- q. p.',
    'this brace is never closed',
    "end a label with '}', or a program in braces after its last item",
  ],
]);

const NO_TELL = 'is not an agent: it needs tell(…)';
const NO_BRANCH = "'+' joins only the branches of a choice";
const LOOSER = "'||' binds looser than '+', so it ends the branch before this '+'";

table('agents of tccp', 'tccp', [
  ['tell(A = 1) || ⟦B = 2⟧ || p.', `a constraint ${NO_TELL}`, 'write tell(B = 2)'],
  ['p :- ⟦x + 1 < y⟧.', `a constraint ${NO_TELL}`, 'write tell(x + 1 < y)'],
  [
    '⟦now⟧ a then p.',
    "in tccp 'now … then' needs an 'else'; only tcc may leave it out",
    'add else skip, or write ask(c) -> A to wait for c',
  ],
  ['ask(a) -> p ⟦else⟧ q.', "this 'else' belongs to no 'now'", 'write now c then A else B'],
  ['⟦if⟧ a then p else q.', "no agent begins with 'if'", 'write now c then A else B'],
  [
    'p(X) :- ask(X = 1) -> tell(a) || p(X) ⟦+⟧ ask(X = 2) -> skip.',
    LOOSER,
    'write ask(c) -> (A || B)',
  ],
  ['(ask(a) -> p) || q ⟦+⟧ ask(b) -> r.', NO_BRANCH, 'write each as ask(c) -> A'],
  ['tell(a) ⟦+⟧ tell(b).', NO_BRANCH, 'write each as ask(c) -> A'],
  ['exists X ask(a) -> p ⟦+⟧ ask(b) -> q.', NO_BRANCH, 'put the whole choice in parentheses'],
  ['p :- q⟦,⟧ r.', "',' does not join agents", 'write || to run them in parallel'],
  ['p :- q⟦;⟧', "an item ends with a full stop, not with ';'"],
  ['⟦push⟧(S, X) :- q.', 'push is a keyword, so it cannot name a procedure', 'choose another name'],
  [
    '⟦Count⟧(X) :- q.',
    'Count is a variable, and the name of an agent begins with a lower-case letter',
    'write count',
  ],
  ['p(X) ⟦=⟧ tell(X = 1).', "expected ':-' after the head of a declaration, found '='"],
  ['⟦exsits⟧ X (p).', 'exsits is not a keyword', 'did you mean exists?'],
  ['now a ⟦thn⟧ p else q.', "expected 'then', found 'thn'", 'did you mean then?'],
  ['p :- q⟦⟧\nr :- s.', "a full stop is missing before 'r' on line 2"],
  ['p :- q⟦⟧\ntell(a).', "a full stop or '||' is missing before 'tell' on line 2"],
  [
    'input ⟦a or absent⟧.',
    "'or absent' needs a domain before it",
    'write a in {…} or absent, or a alone',
  ],
]);

table('agents of tcc', 'tcc', [
  ['⟦X = 1 and b⟧.', `a constraint with 'and' ${NO_TELL}`, 'write tell(X = 1 and b)'],
  ['when a do b || c ⟦+⟧ when d do e.', LOOSER, 'write when c do (A || B)'],
  ['when a do b || tell(c) ⟦+⟧ when d do e.', LOOSER, 'write when c do (A || B)'],
  ['when a do b ⟦+⟧ c.', NO_BRANCH, 'write each as when c do A'],
  [
    'now a then b || c ⟦else⟧ d.',
    "this 'else' belongs to no 'now'",
    'write now c then (A || B) else C, with parentheses around parallel agents',
  ],
  ['⟦par I in 1..N * [1, 2] p⟧.', 'this can be read in two ways', 'add parentheses'],
]);

const OF_TCC = 'belongs to tcc, and this program is tccp';
const DELAY = 'write ask(true) -> A to start A an instant later';
const RECUR = 'declare a procedure that calls itself: p :- A || p';

table('tcc in a tccp program', 'tccp', [
  ['p :- ⟦next⟧ tell(a).', `'next' ${OF_TCC}`, DELAY],
  ['p :- ⟦next⟧ (tell(X = 1)).', `'next' ${OF_TCC}`, DELAY],
  ['⟦always⟧ p.', `'always' ${OF_TCC}`, RECUR],
  ['q || ⟦!⟧p.', `'!' ${OF_TCC}`, RECUR],
  ['ask(a) -> p + ⟦when⟧ (b) do q.', `'when' ${OF_TCC}`, 'write ask(c) -> A'],
  ['X⟦^⟧p(X).', `hiding with '^' ${OF_TCC}`, 'write exists X (A)'],
  ['⟦now⟧ a else p.', `'now' with no 'then' ${OF_TCC}`, 'write now c then skip else A'],
  [
    'f(X) ⟦->⟧ X.',
    "a rule with '->' belongs to a .ttrs file, and this program is tccp",
    'write p(X) :- A for a procedure, or fun f(X) = e for a function',
  ],
]);

const OF_TCCP = [
  "'ask' belongs to tccp, and this program is tcc",
  'write when c do A, or whenever c do A to wait beyond this instant',
];

table('tccp in a tcc program', 'tcc', [
  ['⟦ask⟧(X = 1) -> p.', ...OF_TCCP],
  ['when a do p + ⟦ask⟧(b) -> q.', ...OF_TCCP],
]);

table('rewrite systems', 'ttrs', [
  [
    'p ⟦:-⟧ q.',
    'agents belong to tccp and tcc, and this program is a timed rewrite system',
    'write name -> e for a rule',
  ],
  ['⟦A⟧ -> 1.', "expected a rule, found 'A'"],
  [
    'a -> 1 + ⟦if⟧ b then 1 else 0.',
    "'if' binds too loosely to stand here",
    'write (if …) in parentheses',
  ],
  [
    'a -> sum([⟦0⟧ .. now], b).',
    'this is not a bound of an interval',
    'write start, now, or a count and a clock such as -5 ref',
  ],
  ...['-', '/', '<'].map((sign) => [
    `a -> fold(⟦${sign}⟧, 0, [start..now], b).`,
    `${sign} cannot be the operator of a fold`,
    'use + * and or xor min max append, or a function of two arguments',
  ]),
  ['a -> if b then c⟦.⟧', "expected 'else', found a full stop"],
]);

table('constraints', 'tccp', [
  ['tell(1 < X ⟦<⟧ 3).', 'comparisons do not chain', 'write a < b and b < c'],
  ['tell(a⟦,⟧ b).', "',' does not join constraints", 'write and'],
  ['tell(X ⟦=>⟧ 1).', "'=>' has no meaning here", 'write >= for a comparison, or -> for an arrow'],
  ['tell(X ⟦<>⟧ 1).', "'<>' has no meaning here", 'write !='],
  ['tell(⟦!⟧a).', "'!' has no meaning here", 'write not'],
  ['tell(⟦not⟧).', 'not cannot name a token', 'write one constraint after it'],
  ['tell(X = ⟦2⟧Y).', 'an operator is missing after this number', 'write 2 * Y'],
  [
    'tell(X = ⟦if⟧ a then 1 else 0).',
    "'if' cannot stand in a term",
    'compute it with Y <- …, and use Y here',
  ],
  [
    'tell(X = ⟦sum⟧([start .. now], Z)).',
    'a fold cannot stand in a term',
    'compute it with Y <~ …, and use Y here',
  ],
]);

const BANG = [
  "'!' has no meaning in a formula: use not or tick",
  'write not for a negation, or tick(X) for a tick of X',
];

table('formulas', 'formula', [
  ['always ⟦!⟧a', ...BANG],
  ['⟦!⟧(X = 1) and b', ...BANG],
  ['a -> ⟦!⟧X = 1', ...BANG],
  [
    '(⟦a and b⟧) = true',
    'a formula compares terms and folds, and this is neither',
    'join comparisons with not, and, or, -> and <->',
  ],
  ['a until⟦⟧', 'expected a formula, found the end of the text'],
  ['a ⟦b⟧', "expected nothing more, found 'b'"],
]);

table('any other mistake names what was found and what would help', 'tccp', [
  ['tell(X⟦)⟧.', "expected a comparison, found ')'"],
  ['tell(X = ⟦)⟧.', "expected a term, found ')'"],
  ['ask(a)⟦.⟧', "expected '->', found a full stop"],
  ['p :- q || ⟦∥⟧ r.', "expected an agent, found '∥'"],
  ['p :- tell(a) ⟦q⟧.', "expected '||' or a full stop, found 'q'"],
  ['var X in⟦.⟧', 'expected a domain such as 0..9 or {a, b}, found a full stop'],
]);

test('an unclosed parenthesis is shown with the place where it was missed', () => {
  const [found] = errorsOf('tccp', 'p(X) :-\n  exists Y (q(Y) ||\n    p(Y).\np(S).');
  expect(report(found).split('\n')).toEqual([
    'p:2:12: error: this parenthesis is never closed',
    '  2 |   exists Y (q(Y) ||',
    '    |            ^',
    'p:3:9: note: it should be closed here at the latest',
    '  3 |     p(Y).',
    "    |         ^ add ')'",
  ]);
});

test('errors in several items come at once', () => {
  const found = errorsOf('tccp', 'p :- X = 1. q :- exists X. r. s :- ask(a). t(.');
  expect(found.map(({ span }) => span.start)).toEqual([5, 41, 44]);
});

test('after twenty errors, a note stands for the rest', () => {
  const found = errorsOf('tccp', 'X = 1.\n'.repeat(100));
  expect(found.map(({ severity }) => severity)).toEqual([...Array(20).fill('error'), 'note']);
});
