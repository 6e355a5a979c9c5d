const fc = require('fast-check');
const { report } = require('../../lib/source/report.ts');
const print = require('../../lib/syntax/print.ts');
const { errorsOf } = require('./helpers');
const { treesWith } = require('./trees');

const PIECES = [
  ...'()[]{}.,;:|+-*/!^<>=_"\'%\\\n\0\ud800',
  ...'|| -> <- <~ :- .. /* now then else ask( tell( next when do exists if not X p 1'.split(' '),
];

/** At some place, some characters give way to a piece of syntax, or to nothing. */
const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...PIECES));

function mutated(text, edits) {
  return edits.reduce((before, [place, length, piece]) => {
    const at = place % (before.length + 1);
    return `${before.slice(0, at)} ${piece} ${before.slice(at + length)}`;
  }, text);
}

const trees = treesWith({ keywords: true });
const programs = (language) => trees[language].map((items) => print.printProgram(items, language));

test.each([
  ['tccp', fc.oneof(programs('tccp'), programs('tcc'))],
  ['tcc', fc.oneof(programs('tcc'), programs('tccp'))],
  ['ttrs', fc.oneof(programs('ttrs'), programs('tccp'))],
  ['formula', trees.formula.map((formula) => print.printFormula(formula))],
  ['constraints', trees.constraint.map((constraint) => print.printConstraint(constraint))],
  ['term', trees.term.map((term) => print.printExpression(term))],
])('a mutated %s text gives a tree, or diagnostics with a place', (what, texts) => {
  const property = fc.property(
    texts,
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    (text, edits) => {
      const damaged = mutated(text, edits);
      for (const diagnostic of errorsOf(what, damaged)) {
        const { start, end } = diagnostic.span;
        expect(0 <= start && start <= end && end <= damaged.length).toBe(true);
        expect(report(diagnostic)).toMatch(/^p:\d+:\d+: error: /);
        expect(`${diagnostic.message} ${diagnostic.hint ?? ''}`).not.toMatch(
          /undefined|<\(-\)|expected ,/,
        );
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 250 });
});
