const fc = require('fast-check');
const { report } = require('../../lib/source/report.ts');
const print = require('../../lib/syntax/print.ts');
const { editsOf, mutated, programSplice } = require('../support/mutations');
const { errorsOf } = require('./helpers');
const { treesWith } = require('./trees');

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
  const property = fc.property(texts, editsOf(programSplice, 3), (text, edits) => {
    const damaged = mutated(text, edits);
    for (const diagnostic of errorsOf(what, damaged)) {
      const { start, end } = diagnostic.span;
      expect(0 <= start && start <= end && end <= damaged.length).toBe(true);
      expect(report(diagnostic)).toMatch(/^p:\d+:\d+: error: /);
      expect(`${diagnostic.message} ${diagnostic.hint ?? ''}`).not.toMatch(
        /undefined|<\(-\)|expected ,/,
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: 250 });
});
