// Mistakes within terms, expressions, constraints and formulas.
import { error, type Diagnostic } from '../../source/diagnostic';
import { DERIVED_FOLDS, FOLD_OPERATORS } from '../expression';
import { bangInFormula } from '../parser/refusals';
import type { Failure, Mistake } from './failure';

const RELATIONS = ['=', 'is', '!=', '<', '<(-)', '<=', '>', '>='];
const FOLDS: readonly string[] = ['fold', ...DERIVED_FOLDS];

/** `!p` reads as the start of `!p = …`, so the parser fails some way after the `!`. */
const bang: Mistake = (failure) => {
  const { start, index, passage } = failure;
  if (start !== 'formula' && failure.within('formula') === undefined) return undefined;
  if (failure.within('fold') !== undefined && failure.ended('fold') === undefined) return undefined;
  const from = failure.within('related', 'proposition') ?? index;
  const at = passage.tokens.findIndex(({ text }, i) => i >= from && i <= index && text === '!');
  const isInFold = passage.tokens.slice(from, at).some(({ text }) => text === '..');
  return at < 0 || isInFold ? undefined : bangInFormula(failure.spanAt(at)).diagnostics[0];
};

const chainedComparison: Mistake = (failure) => {
  const first = failure.ended('comparison', 'compared', 'related', 'stated');
  if (first === undefined || !RELATIONS.includes(failure.text)) return undefined;
  return error('comparisons do not chain', failure.span, 'write a < b and b < c');
};

/** Signs that other languages use. */
const foreignSign: Mistake = (failure) => {
  const { text, index } = failure;
  const instead = (hint: string, from = index): Diagnostic => {
    const message = `'${failure.written(from, index + 1)}' has no meaning here`;
    return error(message, failure.spanAt(from, index + 1), hint);
  };
  if (text === '>' && failure.textAt(index - 1) === '=') {
    return instead('write >= for a comparison, or -> for an arrow', index - 1);
  }
  if (text === '<>' && failure.wants('plainRelation')) return instead('write !=');
  return text === '!' && failure.wants('literal') ? instead('write not') : undefined;
};

/** As in `tell(a, b)`. With an agent after `||`, it is the parenthesis that is missing. */
const wrongConnective: Mistake = (failure) => {
  const { text, index, span } = failure;
  if (![',', ';', '||'].includes(text) || !failure.wants('")"')) return undefined;
  if (failure.ended('constraint') === undefined || failure.wants('"||"')) return undefined;
  if (text === '||' && failure.endOf('agent', index + 1) !== undefined) return undefined;
  return error(
    `'${text}' does not join constraints`,
    span,
    text === '||' ? 'write or' : 'write and',
  );
};

const bareDecimals: Mistake = (failure) => {
  const { text, index } = failure;
  if (text !== '.' || failure.typeAt(index + 1) !== 'number') return undefined;
  const hint = `write 0.${failure.written(index + 1)}, or a space after a full stop`;
  return error('a number begins with a digit', failure.spanAt(index, index + 2), hint);
};

const missingOperator: Mistake = (failure) => {
  const { index, found, text, passage } = failure;
  const before = passage.tokens[index - 1];
  if (before?.type !== 'number' || before.end !== found?.start) return undefined;
  if (found.type !== 'variable' && text !== '(') return undefined;
  const hint = `write ${failure.written(index - 1)} * ${text === '(' ? '(…)' : failure.written(index)}`;
  return error('an operator is missing after this number', failure.spanAt(index - 1), hint);
};

const OPERATOR = /^([-+*/<>=!]|[<>!]=|div|mod|and|x?or|not)$/;

/** `if`, `let` or `not` has read as an atom, or as a constructor. */
const looseKeyword: Mistake = (failure) => {
  const at = failure.ended('primary', 'operand');
  if (at === undefined || at === failure.agentStart || !failure.found) return undefined;
  const keyword = failure.textAt(at);
  if (failure.ended('operand') === undefined) {
    return /^(if|let)$/.test(keyword) ? notATerm(`'${keyword}'`, failure, at, '<-') : undefined;
  }
  if (!/^(if|let|not)$/.test(keyword) || !OPERATOR.test(failure.textAt(at - 1))) return undefined;
  const message = `'${keyword}' binds too loosely to stand here`;
  return error(message, failure.spanAt(at), `write (${keyword} …) in parentheses`);
};

/** `[0 .. now]` has read as the start of a list. */
const wrongBound: Mistake = (failure) => {
  const opening = failure.text === '..' ? failure.awaiting('"]"') : undefined;
  if (opening === undefined || failure.within('expression', 'formula') === undefined)
    return undefined;
  const span = failure.spanAt(opening + 1, failure.index);
  const hint = 'write start, now, or a count and a clock such as -5 ref';
  return error('this is not a bound of an interval', span, hint);
};

/** `fold(-` reads as the start of a negative number, so the parser fails only at the comma. */
const wrongOperator: Mistake = (failure) => {
  const at = failure.text === ',' ? failure.index - 1 : failure.index;
  const isInPlace = failure.textAt(at - 2) === 'fold' && failure.textAt(at - 1) === '(';
  if (!isInPlace || failure.typeAt(at) !== 'symbol' || failure.textAt(at + 1) !== ',')
    return undefined;
  if (FOLD_OPERATORS.has(failure.textAt(at))) return undefined;
  const hint = `use ${[...FOLD_OPERATORS].join(' ')}, or a function of two arguments`;
  return error(`${failure.written(at)} cannot be the operator of a fold`, failure.spanAt(at), hint);
};

/** A term has no intervals, so the parser fails at one. */
const foldInTerm: Mistake = (failure) => {
  const { index, passage } = failure;
  const from = failure.agentStart ?? 0;
  if (failure.within('expression', 'formula') !== undefined) return undefined;
  const at = passage.tokens.findLastIndex(
    ({ text }, i) => i >= from && i <= index && FOLDS.includes(text),
  );
  const end = at < 0 ? undefined : failure.endOf('fold', at);
  return end !== undefined && end > index ? notATerm('a fold', failure, at, '<~') : undefined;
};

function notATerm(what: string, failure: Failure, at: number, arrow: string): Diagnostic {
  const hint = `compute it with Y ${arrow} …, and use Y here`;
  return error(`${what} cannot stand in a term`, failure.spanAt(at), hint);
}

export const CONSTRAINT_MISTAKES = [
  wrongOperator,
  bang,
  chainedComparison,
  foreignSign,
  wrongConnective,
  bareDecimals,
  missingOperator,
  looseKeyword,
  wrongBound,
  foldInTerm,
];
