// A stream is an open list. Its current value is its last fully known element.
import { watch } from '../../store/watch';
import type { Application, Expression, Variable } from '../../syntax/expression';
import { isCons } from '../../terms/list';
import { deref, Var, type Term, type Watcher } from '../../terms/term';
import { unknownIn, variablesOf } from '../../terms/walk';
import { Bookmark, LONG_WALK } from './bookmark';

const READS = new Set(['cur', 'rest', 'values']);

/** `cur(S)`, `rest(S)` or `values(S)` */
export type StreamRead = Application & { readonly args: readonly [Variable] };

export function isStreamRead(tree: object): tree is StreamRead {
  const read = tree as Expression;
  return (
    read.kind === 'application' &&
    READS.has(read.name) &&
    read.args.length === 1 &&
    read.args[0].kind === 'variable'
  );
}

/** The part of a list that starts with its current value, or all of it if there is none. */
function fromCurrent(list: Term): Term {
  let found = list;
  let steps = 0;
  for (let rest = list, cell = deref(rest); isCons(cell); cell = deref((rest = cell.tail))) {
    if (++steps > LONG_WALK) return Bookmark.of(list).current ?? list;
    if (unknownIn(cell.head) === undefined) found = rest;
  }
  return found;
}

function isLong(list: Term): boolean {
  let steps = 0;
  for (let cell = deref(list); isCons(cell); cell = deref(cell.tail)) {
    if (++steps > LONG_WALK) return true;
  }
  return false;
}

/** The part of a list that starts with its last element, or all of it if there is none. */
function fromLast(list: Term): Term {
  let found = list;
  for (let rest = list, cell = deref(rest); isCons(cell); cell = deref((rest = cell.tail)))
    found = rest;
  return found;
}

/** What follows the elements of a list. */
export function restOf(list: Term): Term {
  let rest = deref(list);
  for (let steps = 0; isCons(rest); rest = deref(rest.tail)) {
    if (++steps > LONG_WALK) return deref(Bookmark.of(list).end);
  }
  return rest;
}

/** A stream without what `cur`, `rest` and `push` will never read again. Any other term stays. */
export function advance(stream: Term, needsOnlyTail = false): Term {
  const rest = needsOnlyTail ? fromLast(stream) : fromCurrent(stream);
  if (rest === stream || !(restOf(rest) instanceof Var)) return stream;
  if (!(stream instanceof Var)) return rest;
  // To those who read only its end it is the same stream, so it keeps its name.
  const later = new Var(stream.name, stream.serial);
  later.value = rest;
  return later;
}

/** A variable that is no list has its value as current value, once that is fully known. */
export function currentOf(stream: Term): Term | undefined {
  const cell = deref(fromCurrent(stream));
  const value = isCons(cell) ? deref(cell.head) : cell;
  return unknownIn(value) === undefined ? value : undefined;
}

/** The watcher wakes when the stream grows or its current value may have changed. */
export function watchStream(stream: Term, watcher: Watcher): void {
  const rest = fromCurrent(stream);
  const bookmark = isLong(rest) ? Bookmark.of(rest) : undefined;
  if (bookmark) watch(bookmark.inbox, watcher);
  for (const variable of variablesOf([bookmark?.end ?? rest])) watch(variable, watcher);
}
