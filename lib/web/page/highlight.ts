// Colours a text with the lexer that the parser uses.
import { Source } from '../../source/source';
import type { Language } from '../../syntax/item';
import { DIALECTS } from '../../syntax/parser/dialect';
import { Lexer, type Token } from '../../syntax/parser/lexer';

interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly style: 'keyword' | 'variable' | 'call' | 'atom' | 'number' | 'operator' | 'comment';
}

const PUNCTUATION = new Set('()[]{},;.|');
const BEFORE_ATOM = new Set(['=', '!=', '[', '{']);
const AFTER_ATOM = new Set(')]},|');

export function highlighter(language: Language): (text: string) => Stretch[] {
  const dialect = DIALECTS[language];
  const lexer = new Lexer(dialect);
  const terminals = new Set(dialect.rules().flatMap(([, symbols]) => symbols));
  return (text) => {
    const tokens = lexer.tokens(new Source('program', text));
    const stretches: Stretch[] = [];
    // The lexer passes over blanks and comments, and nothing else.
    const gap = (start: number, end: number): void => {
      if (text.slice(start, end).trim()) stretches.push({ start, end, style: 'comment' });
    };
    tokens.forEach((token, i) => {
      gap(tokens[i - 1]?.end ?? 0, token.start);
      const style = styleOf(token, tokens[i - 1]?.text, tokens[i + 1], terminals);
      if (style) stretches.push({ start: token.start, end: token.end, style });
    });
    gap(tokens.at(-1)?.end ?? 0, text.length);
    return stretches;
  };
}

function styleOf(
  { type, text, end }: Token,
  before: string,
  next: Token | undefined,
  terminals: ReadonlySet<string>,
): Stretch['style'] | undefined {
  switch (type) {
    case 'keyword':
    case 'name': {
      const after = next?.text ?? '';
      // A word that is not reserved, such as `count`, may name a procedure.
      if (type === 'name' && after === '(' && next?.start === end) return 'call';
      // Inside a term, a keyword is an ordinary atom.
      const isInTerm = BEFORE_ATOM.has(before) || (type === 'name' && AFTER_ATOM.has(after));
      if (terminals.has(`"${text}"`) && !isInTerm) return 'keyword';
      return after === ':-' ? 'call' : 'atom';
    }
    case 'variable':
    case 'number':
      return type;
    case 'quoted':
    case 'open-quote':
      return 'atom';
    case 'open-comment':
      return 'comment';
    default:
      return PUNCTUATION.has(text) ? undefined : 'operator';
  }
}
