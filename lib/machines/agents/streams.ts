// A stream is an open list. Its current value is its last fully known element.
import { watch } from '../../store/watch';
import type { Application, Expression, Variable } from '../../syntax/expression';
import { isCons } from '../../terms/list';
import { deref, Struct, Var, type Term, type Watcher } from '../../terms/term';
import { unknownIn, variablesOf } from '../../terms/walk';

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

/** A walk of more cells than this is remembered, so that the next one starts where it ended. */
const LONG_WALK = 16;
const shortcuts = new WeakMap<Struct, Term>();

/** The part of a list that starts with its current value, or all of it if there is none. */
function fromCurrent(list: Term): Term {
  let found = list;
  let steps = 0;
  for (let rest = list, cell = deref(rest); isCons(cell); cell = deref(rest)) {
    if (unknownIn(cell.head) === undefined) found = rest;
    rest = cell.tail;
    if (++steps === LONG_WALK) rest = shortcuts.get(deref(list) as Struct) ?? rest;
  }
  if (steps >= LONG_WALK && found !== list) shortcuts.set(deref(list) as Struct, found);
  return found;
}

/** The part of a list that starts with its last element, or all of it if there is none. */
function fromLast(list: Term): Term {
  let found = list;
  for (let rest = list, cell = deref(rest); isCons(cell); cell = deref((rest = cell.tail)))
    found = rest;
  return found;
}

export function endOf(list: Term): Term {
  let rest = deref(list);
  while (isCons(rest)) rest = deref(rest.tail);
  return rest;
}

/** A stream without what `cur`, `rest` and `push` will never read again. Any other term stays. */
export function advance(stream: Term, needsOnlyTail = false): Term {
  const rest = needsOnlyTail ? fromLast(stream) : fromCurrent(stream);
  if (rest === stream || !(endOf(rest) instanceof Var)) return stream;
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

export function restOf(stream: Term): Term {
  return endOf(fromCurrent(stream));
}

/** The watcher wakes when the stream grows or its current value may have changed. */
export function watchStream(stream: Term, watcher: Watcher): void {
  for (const variable of variablesOf([fromCurrent(stream)])) watch(variable, watcher);
}
