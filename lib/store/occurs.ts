// The occurs check. Whatever it passes is marked as nested, since it is about to stand inside a
// value. A variable with no mark is therefore in no marked struct, and consing on a list is O(1).
// Marks are never taken back: a needless one only costs a walk.
import { isUnbound, Struct, Var, type Term } from '../terms/term';
import { newVisit } from '../terms/walk';

/** Whether an unbound variable stands inside the struct that is to become its value. */
export function occurs(variable: Var, value: Struct): boolean {
  const { head, tail } = value;
  // The usual cell of a stream needs no walk.
  if (typeof head !== 'object' && tail !== undefined && isUnbound(tail)) {
    tail.nested = true;
    value.markNested();
    return tail === variable;
  }
  return walk(variable, value);
}

function walk(variable: Var, value: Struct): boolean {
  const skipsMarked = !variable.nested;
  let found = false;
  let visit = 0;
  let rest: Struct[] | undefined;
  if (value.ground || (value.nested && skipsMarked)) return false;
  // The walk always runs to its end, so that no mark is left half true.
  for (let struct: Struct | undefined = value; struct !== undefined; struct = rest?.pop()) {
    struct.markNested();
    const args: readonly Term[] = struct.args;
    for (let i = 0; i < args.length; i++) {
      let arg: Term | undefined = args[i];
      for (; arg instanceof Var; arg = arg.value) {
        arg.nested = true;
        if (arg === variable) found = true;
      }
      if (!(arg instanceof Struct) || arg.ground || (arg.nested && skipsMarked)) continue;
      if (arg.visit === (visit ||= newVisit())) continue;
      arg.visit = visit;
      (rest ??= []).push(arg);
    }
  }
  return found;
}
