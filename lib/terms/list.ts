import { deref, Struct, type Term } from './term';

/** The empty list. No program can write its name. */
export const NIL = Struct.of('[]', []);

export type Cons = Struct & { readonly head: Term; readonly tail: Term };

export function cons(head: Term, tail: Term): Struct {
  return Struct.cell(head, tail);
}

export function isCons(term: Term): term is Cons {
  return term instanceof Struct && term.tail !== undefined;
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
  for (; isCons(tail); tail = deref(tail.tail)) items.push(deref(tail.head));
  return { items, tail };
}
