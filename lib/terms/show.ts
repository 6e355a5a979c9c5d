// Terms and constraints as text, in the syntax of programs.
import { AND, AT_MOST, EQUAL, IN_RANGE, IN_SET, LESS, NOT, OR, partsOf } from './constraint';
import { isCons, unlist } from './list';
import { isNumber, Rational } from './number';
import { showInteger, showNumber } from './numeral';
import { deref, Struct, Var, type Term } from './term';

/** What to write for a variable. With no answer, a bound one shows its value and any other `_`. */
export type Naming = (variable: Var) => string | undefined;

const anonymous: Naming = () => undefined;

/** Shared subterms can make a term astronomically long, so its text is cut after this length. */
const LONGEST = 4_000_000;
/** A term that is sure to be cut is cut after this length already. */
const LONG = 10_000;

/** In a name, a ligature or an italic letter would read back as plain letters. */
const PLAIN_ATOM =
  /^(?!.*[\ufb00-\ufb06\u210e\u{1d400}-\u{1d7ff}])[\p{Ll}\p{Lo}\p{Lm}][\p{L}\p{M}\p{N}_]*'*$/u;
/** Most atoms are such, and this pattern is much quicker to compile and to test. */
const ASCII_ATOM = /^[a-z]\w*$/;
const PRECEDENCE = new Map(Object.entries({ '+': 1, '-': 1, '*': 2, '/': 2, div: 2, mod: 2 }));

export function showAtom(atom: string): string {
  return ASCII_ATOM.test(atom) || PLAIN_ATOM.test(atom) ? atom : JSON.stringify(atom);
}

export function show(term: Term, naming = anonymous, longest = LONGEST): string {
  let text = leafText(term, naming) ?? cellText(term, naming);
  if (text !== undefined) return text;
  text = '';
  const todo: Piece[] = [];
  pushPieces(term, 0, naming, todo);
  for (let room = Math.min(LONG, longest); todo.length > 0;) {
    if (text.length > room) {
      if (room === longest || sizeOf(term, naming) > longest) return `${text}…`;
      room = longest;
    }
    const piece = todo.pop()!;
    if (typeof piece === 'string') text += piece;
    else pushPieces(piece.term, piece.context, naming, todo);
  }
  return text;
}

/** The text of a small integer, an atom or a variable. Nothing, for any other term. */
function leafText(term: Term, naming: Naming): string | undefined {
  if (typeof term === 'number') return showInteger(term);
  if (typeof term === 'string') return showAtom(term);
  if (!(term instanceof Var)) return undefined;
  return naming(term) ?? (term.value === undefined ? '_' : undefined);
}

/** One new cell of a stream is what most tells look like. Nothing, for any other term. */
function cellText(term: Term, naming: Naming): string | undefined {
  if (!isCons(term) || !(term.tail instanceof Var)) return undefined;
  const head = leafText(term.head, naming);
  const tail = head && leafText(term.tail, naming);
  return tail && `[${head}|${tail}]`;
}

/** How many nodes the text has, found in time that grows only with the distinct ones. */
function sizeOf(term: Term, naming: Naming): number {
  const sizes = new Map<Term, number>();
  const stack = [look(term, naming)];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const parts = top instanceof Struct ? top.args.map((arg) => look(arg, naming)) : [];
    const { length } = stack;
    for (const part of parts) if (part instanceof Struct && !sizes.has(part)) stack.push(part);
    if (stack.length > length) continue;
    sizes.set(
      stack.pop()!,
      parts.reduce<number>((sum, part) => sum + (sizes.get(part) ?? 1), 1),
    );
  }
  return sizes.get(look(term, naming))!;
}

/** A short form, for messages. */
export function brief(term: Term, naming = anonymous): string {
  return show(term, naming, 200);
}

/** Text, or a term that stands beside an operator of some precedence. */
type Piece = string | { readonly term: Term; readonly context: number };

/** Pushes the parts of a term, the last first. */
function pushPieces(term: Term, context: number, naming: Naming, todo: Piece[]): void {
  const shown = look(term, naming);
  if (shown instanceof Var) todo.push(naming(shown) ?? '_');
  else if (typeof shown === 'string') todo.push(showAtom(shown));
  else if (isNumber(shown)) {
    const text = showNumber(shown);
    todo.push(shown instanceof Rational && context > 2 && text.includes('/') ? `(${text})` : text);
  } else if (isCons(shown)) pushList(shown, naming, todo);
  else if (shown.isOperation && PRECEDENCE.has(shown.name)) pushInfix(shown, context, todo);
  else if (shown.args.length === 0) todo.push(shown.name);
  else pushItems(`${shown.name}(`, shown.args, ')', todo);
}

/** Follows bindings as far as the first variable that has a name. */
function look(term: Term, naming: Naming): Term {
  while (term instanceof Var && term.value !== undefined && naming(term) === undefined) {
    term = term.value;
  }
  return term;
}

function pushList(list: Struct, naming: Naming, todo: Piece[]): void {
  const items: Term[] = [];
  let tail: Term = list;
  for (; isCons(tail); tail = look(tail.tail, naming)) items.push(tail.head);
  const closed = tail instanceof Struct && tail.name === '[]';
  if (!closed) todo.push(']', { term: tail, context: 0 });
  pushItems('[', items, closed ? ']' : '|', todo);
}

function pushItems(open: string, items: readonly Term[], close: string, todo: Piece[]): void {
  todo.push(close);
  for (let i = items.length - 1; i >= 0; i--)
    todo.push({ term: items[i], context: 0 }, i ? ', ' : open);
}

function pushInfix({ name, args }: Struct, context: number, todo: Piece[]): void {
  const level = PRECEDENCE.get(name)!;
  if (level < context) todo.push(')');
  if (name === '-' && args[0] === 0) todo.push({ term: args[1], context: 3 }, '-');
  else
    todo.push({ term: args[1], context: level + 1 }, ` ${name} `, {
      term: args[0],
      context: level,
    });
  if (level < context) todo.push('(');
}

export function showConstraint(constraint: Struct, naming = anonymous, longest = LONGEST): string {
  const part = (inner: Struct): string => showConstraint(inner, naming, longest);
  const arg = (index: number, of = constraint): string => show(of.args[index], naming, longest);
  const { name, args } = constraint;
  switch (name) {
    case AND:
      return (
        partsOf(constraint)
          .map((inner) =>
            inner.name === OR && inner.args.length ? `(${part(inner)})` : part(inner),
          )
          .join(' and ') || 'true'
      );
    case OR:
      return partsOf(constraint).map(part).join(' or ') || 'false';
    case NOT: {
      const [inner] = partsOf(constraint);
      return inner.name === EQUAL ? `${arg(0, inner)} != ${arg(1, inner)}` : `not ${part(inner)}`;
    }
    case EQUAL:
      return `${arg(0)} = ${arg(1)}`;
    case LESS:
    case AT_MOST:
      return readsBetterFlipped(args[0], args[1])
        ? `${arg(1)} ${name.replace('<', '>')} ${arg(0)}`
        : `${arg(0)} ${name} ${arg(1)}`;
    case IN_RANGE:
      return `${arg(0)} in ${arg(1)}..${arg(2)}`;
    case IN_SET: {
      const values = unlist(args[1]).items.map((value) => show(value, naming, longest));
      return `${arg(0)} in {${values.join(', ')}}`;
    }
    default:
      return show(constraint, naming, longest);
  }
}

/** `X > 3` and `X > Y + 1` read better than `3 < X` and `Y + 1 < X`. */
function readsBetterFlipped(left: Term, right: Term): boolean {
  const weight = (term: Term): number => (term instanceof Var ? 2 : isNumber(deref(term)) ? 0 : 1);
  return weight(right) > weight(left);
}
