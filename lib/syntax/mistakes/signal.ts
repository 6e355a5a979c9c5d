// Mistakes in SIGNAL programs: above all, the forms of Polychrony's full language.
import { error, type Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { nearest } from '../../source/wording';
import type { Mistake } from './failure';

const UNTYPED = 'signals have no declared types: write the names alone, with commas between them';
const ONE_PROGRAM = 'write NAME { ? inputs ! outputs } = (| … |)';

/** How each form of the full language begins, and what does its work in the kernel. */
const IN_THE_KERNEL = new Map(
  Object.entries({
    'process function node module': ONE_PROGRAM,
    'where end': 'a signal needs no declaration, and P !! x, y hides all but x and y',
    'integer boolean logical real dreal short long string char': UNTYPED,
    'cell var': 'write (| y := x default (y $ v) | y ^= x default (true when b) |) for x cell b',
    'event ^': 'write x = x for a signal that is true whenever x is present',
    when: 'write true when b',
    '^+': 'write (x = x) default (y = y)',
    '^*': 'write (x = x) when (y = y)',
    '^-': 'write true when ((y /= y) default (x = x))',
    '^< ^> ^#': 'say it with ^=, when and default',
    if: 'write (a when c) default (b when not c)',
    window: 'write a delay for each past value',
    'after from count': 'count with a delay: n := (n $ 0) + 1',
    modulo: 'write mod',
    '::=': 'join the parts with default, in one definition',
    '[ array': 'write a signal for each element',
  }).flatMap(([forms, instead]) => forms.split(' ').map((form) => [form, instead])),
);

export function outsideTheKernel(form: string, span: Span): Diagnostic | undefined {
  const instead = IN_THE_KERNEL.get(form);
  const what = form === 'when' ? "'when' with nothing before it" : `'${form}'`;
  return instead ? error(`${what} is outside the kernel of SIGNAL`, span, instead) : undefined;
}

/** A word that opens a form has read as the name of a signal, so the parser fails just after it. */
const fullLanguage: Mistake = (failure) => {
  const { index, text } = failure;
  const form = (from: number, to = from + 1): Diagnostic | undefined =>
    outsideTheKernel(failure.written(from, to), failure.spanAt(from, to));
  const opensForm = failure.typeAt(index - 1) === 'name' && failure.found?.type !== 'symbol';
  if (text === 'when' && !failure.wants('simple')) return undefined;
  if (text === 'then') return outsideTheKernel('if', failure.span);
  return (opensForm ? form(index - 1) : undefined) ?? form(index, index + 2) ?? form(index);
};

const noInterface: Mistake = (failure) => {
  if (failure.index > 1 || failure.textAt(0) === 'property') return undefined;
  return error('a SIGNAL program begins with its name and its ports', failure.span, ONE_PROGRAM);
};

const lateInitialValue: Mistake = ({ text, span }) =>
  text === 'init'
    ? error("'init' belongs after a delay", span, 'write x $ 1 init v, or x $ v')
    : undefined;

const afterInstruction: Mistake = (failure) => {
  const { index, text, span } = failure;
  if (failure.ended('process') === undefined) return undefined;
  const isComposed = failure.wants('"|"');
  if (text === ')' && isComposed) return error("a composition ends with '|)'", span);
  if (text === ':=') {
    return error("only the name of a signal can stand before ':='", span, 'write = to compare');
  }
  if (failure.textAt(index + 1) === '{') return secondProgram(span);
  if (failure.textAt(index + 1) === ':=' || ['synchro', ';', '|'].includes(text)) {
    return isComposed
      ? error("'|' is missing between two instructions", span)
      : error('several instructions need a composition', span, 'write (| P | Q |)');
  }
  const meant = failure.typeAt(index) !== 'symbol' && nearest(text, ['default', 'when']);
  return meant ? error(`${text} is not a keyword`, span, `did you mean ${meant}?`) : undefined;
};

export function secondProgram(span: Span): Diagnostic {
  const message = 'a second program in one file is outside the kernel of SIGNAL';
  return error(message, span, 'compose the two with (| P | Q |)');
}

const chainedComparison: Mistake = (failure) =>
  failure.ended('weighed') !== undefined && /^[<>=!]=?$/.test(failure.text)
    ? error('comparisons do not chain', failure.span, 'write a < b and b < c')
    : undefined;

export const SIGNAL_MISTAKES = [
  fullLanguage,
  noInterface,
  lateInitialValue,
  afterInstruction,
  chainedComparison,
].map(
  (mistake): Mistake =>
    (failure, dialect) =>
      dialect.language === 'signal' && failure.within('formula') === undefined
        ? mistake(failure, dialect)
        : undefined,
);
