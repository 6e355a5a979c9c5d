// A program's tokens, item by item, so that an error in one item does not hide those in the others.
import { textError } from '../../source/diagnostic';
import type { Token } from './lexer';
import { spanOf, type Passage } from './reading';

const BINDERS = new Set(['exists', 'exist', 'local', 'mu', 'μ']);

/** The tokens of each item, and the full stop that ends it. */
export function* itemsOf(program: Passage): Generator<{ tokens: Token[]; stop?: Token }> {
  const tokens = unwrapped(program);
  let start = 0;
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i].text !== '.' || endsBinder(tokens, i) || beginsNumber(tokens, i)) continue;
    yield { tokens: tokens.slice(start, i), stop: tokens[i] };
    start = i + 1;
  }
  if (start < tokens.length) yield { tokens: tokens.slice(start) };
}

/** The dot of `exists X, Y.` or `mu p.` is no full stop. */
function endsBinder(tokens: readonly Token[], dot: number): boolean {
  let name = dot - 1;
  while (isName(tokens[name]) && tokens[name - 1]?.text === ',') name -= 2;
  return isName(tokens[name]) && BINDERS.has(tokens[name - 1]?.text);
}

/** `.5` is no number, but that is one mistake, and not the end of one item and the start of another. */
function beginsNumber(tokens: readonly Token[], dot: number): boolean {
  return tokens[dot + 1]?.type === 'number' && tokens[dot + 1].start === tokens[dot].end;
}

function isName(token: Token | undefined): boolean {
  return token?.type === 'name' || token?.type === 'keyword' || token?.type === 'variable';
}

/** Without the braces that may stand around the whole. A label begins with a brace too. */
function unwrapped(program: Passage): readonly Token[] {
  const { tokens } = program;
  if (tokens[0]?.text !== '{') return tokens;
  const last = tokens.length - (tokens.at(-1)!.text === '.' ? 2 : 1);
  const closing = tokens.findIndex(
    (token, i) => i > 0 && !isName(token) && token.type !== 'number',
  );
  if (tokens[closing]?.text === '}' && closing < last) return tokens;
  if (tokens[last].text === '}') return tokens.slice(1, last);
  // The true fault is then the comment, which hides the closing brace.
  if (tokens.at(-1)!.type === 'open-comment') return tokens.slice(1);
  const hint = "end a label with '}', or a program in braces after its last item";
  throw textError('this brace is never closed', spanOf(program, 0), hint);
}
