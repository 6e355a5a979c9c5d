const { TccpError } = require('../../lib/source/diagnostic.ts');
const { Source } = require('../../lib/source/source.ts');
const syntax = require('../../lib/syntax/parse.ts');

/** Parses a text as a program of a language, or as a `term`, `constraint(s)` or `formula`. */
function parse(what, text, limits) {
  const source = new Source('p', text);
  if (what === 'tccp' || what === 'tcc') return syntax.parseAgentProgram(source, what, limits);
  return {
    ttrs: syntax.parseRewriteProgram,
    term: syntax.parseTerm,
    constraint: syntax.parseConstraint,
    constraints: syntax.parseConstraints,
    formula: syntax.parseFormula,
  }[what](source, limits);
}

/** A tree without its spans. */
function shape(tree) {
  if (Array.isArray(tree)) return tree.map(shape);
  if (tree?.constructor !== Object) return tree;
  const fields = Object.entries(tree).filter(
    ([key, value]) => key !== 'span' && value !== undefined,
  );
  return Object.fromEntries(fields.map(([key, value]) => [key, shape(value)]));
}

/** The diagnostics with which a text is refused: none if it parses. */
function errorsOf(what, text, limits) {
  try {
    parse(what, text, limits);
    return [];
  } catch (thrown) {
    if (!(thrown instanceof TccpError)) throw thrown;
    return thrown.diagnostics;
  }
}

module.exports = { errorsOf, parse, shape };
