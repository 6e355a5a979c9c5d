import { deref, Struct, type Term } from './term';

/** The names of list cells and of the empty list. No program can write them. */
export const CONS = '[|]';
export const NIL = new Struct('[]', []);

/** A list cell: its arguments are the head and the tail. */
type Cons = Struct & { readonly name: typeof CONS };

export function cons(head: Term, tail: Term): Struct {
  return new Struct(CONS, [head, tail]);
}

export function isCons(term: Term): term is Cons {
  return term instanceof Struct && term.name === CONS;
}

export function isNil(term: Term): boolean {
  return term instanceof Struct && term.name === NIL.name;
}

export function listOf(items: readonly Term[], tail: Term = NIL): Term {
  return items.reduceRight((rest, item) => cons(item, rest), tail);
}

/** A list's elements and what follows them: `[]` if it is closed, a variable if it is open. */
export function unlist(list: Term): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = deref(list);
  for (; isCons(tail); tail = deref(tail.args[1])) items.push(deref(tail.args[0]));
  return { items, tail };
}
