// The shapes of names and terms in input, as far as they can be told without the parser.

/** The source of a pattern for a name in any letter case. It needs the flag `u`. */
export const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*'*`;

const TERM_START = new RegExp(String.raw`^\s*(?:${WORD}\(|\[)`, 'u');
const QUOTED_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"?|[()[\]]/g;

/** Whether a text starts as a list or a compound term does. */
export function startsTerm(text: string): boolean {
  return TERM_START.test(text);
}

/** How many more brackets a text opens than it closes. */
export function openBrackets(text: string): number {
  let open = 0;
  for (const [found] of text.matchAll(QUOTED_OR_BRACKET)) {
    if (found === '(' || found === '[') open++;
    else if (found === ')' || found === ']') open--;
  }
  return open;
}

/** The same for texts that differ only in letter case, or in how Unicode spells their letters. */
export function folded(text: string): string {
  return text.normalize('NFKC').toUpperCase().toLowerCase();
}

/** `cell(_, _)`, which stands for all the tokens of that name and arity. */
export function familyName(functor: string, arity: number): string {
  return `${functor}(${Array(arity).fill('_').join(', ')})`;
}

/** A text as a message quotes it. */
export function excerpt(text: string): string {
  const [first] = text.split('\n', 1);
  return first.length > 60 || first !== text ? `${first.slice(0, 60)}…` : text;
}
