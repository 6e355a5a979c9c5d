// Text that makes no token.
import { error } from '../../source/diagnostic';
import type { Mistake } from './failure';

const INSTEAD: readonly (readonly [characters: string, hint: string])[] = [
  ["'`‘’«»", 'put text between double quotes'],
  ['#', 'a comment begins with % or //'],
  ['&', 'write and'],
  ['~\\', 'write not for a negation, and != for a difference'],
  ['⇒', 'write ->'],
  ['·', 'write *'],
  ['\ufffd', 'save the file as UTF-8'],
];

export const badCharacters: Mistake = ({ found, span }, { commentMarks }) => {
  switch (found?.type) {
    case 'open-comment':
      return error('this comment is never closed', span, `end it with ${commentMarks[1]}`);
    case 'open-quote':
      return error('this quoted text is never closed', span, 'end it with " on the same line');
    case 'stray': {
      const hint = INSTEAD.find(([characters]) => characters.includes(found.text))?.[1];
      return error(`the character ${nameOf(found.text)} has no meaning here`, span, hint);
    }
    default:
      return undefined;
  }
};

/** One that cannot be seen goes by its number. */
function nameOf(character: string): string {
  if (!/[\p{C}\p{M}\ufffd]/u.test(character)) return character;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}
