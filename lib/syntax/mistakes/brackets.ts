// Brackets that do not pair up.
import { error, note } from '../../source/diagnostic';
import { lineOf } from '../../source/source';
import type { Failure, Mistake } from './failure';

const BRACKETS = [
  { opening: '(', closing: ')', name: 'parenthesis' },
  { opening: '[', closing: ']', name: 'bracket' },
  { opening: '{', closing: '}', name: 'brace' },
];

const MOD = "'%' starts a comment: for a remainder, write mod";

export const unclosedBracket: Mistake = (failure) => {
  const { passage, index, found, span } = failure;
  for (const { opening, closing, name } of BRACKETS) {
    const from = failure.awaiting(`"${closing}"`);
    if (from === undefined || isClosedLater(failure, opening, closing)) continue;
    const at = passage.tokens.findIndex(({ text }, i) => i >= from && text === opening);
    const opened = failure.spanAt(at);
    const hint = isTakenForMod(failure, at, closing) ? MOD : `add '${closing}'`;
    if (lineOf(opened) === lineOf(span) && !found)
      return error(`this ${name} is never closed`, opened, hint);
    const place = found ? `before '${failure.written(index)}'` : 'here';
    const notes = [note(`it should be closed ${place} at the latest`, span, hint)];
    return { ...error(`this ${name} is never closed`, opened), notes };
  }
  return undefined;
};

/** Whether a `%` follows an operand since the opening bracket, and its comment hides the closing one. */
function isTakenForMod({ passage, index }: Failure, opening: number, closing: string): boolean {
  const { tokens, source } = passage;
  return tokens.slice(opening, index).some(({ type, text, end }, i) => {
    if (!['number', 'variable', 'name'].includes(type) && text !== ')') return false;
    const blank = source.text.slice(end, tokens[opening + i + 1]?.start);
    return /^[ \t]*%.*/.exec(blank)?.[0].includes(closing);
  });
}

/** The rest of the item closes all that is open, so the fault is another. */
function isClosedLater({ passage }: Failure, opening: string, closing: string): boolean {
  const count = (bracket: string): number =>
    passage.tokens.filter(({ text }) => text === bracket).length;
  return count(opening) <= count(closing);
}

export const unopenedBracket: Mistake = ({ text, span, couldEnd }) => {
  const bracket = BRACKETS.find(({ closing }) => closing === text);
  return bracket && couldEnd
    ? error(`this ${bracket.name} closes nothing`, span, 'remove it')
    : undefined;
};
