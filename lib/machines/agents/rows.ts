// What the two agent languages do alike with a row of input.
import type { Constraint } from '../../syntax/expression';
import { ANY, Struct, Var, type Origin, type Term } from '../../terms/term';
import { rebuild } from '../../terms/walk';
import type { Entry } from '../row';

export function originOf({ span }: Entry): Origin {
  return span ? [span] : [];
}

/** A value of the input, with a new variable for each `_`. */
export function withHoles<T extends Term>(value: T): T {
  if (value !== ANY && !(value instanceof Struct && !value.ground)) return value;
  return rebuild(value, () => new Var()) as T;
}

/** A reader gives the same constraint for a line that comes again, so it is compiled once. */
export function compiledOnce<T extends object>(
  compile: (constraint: Constraint) => T,
): (constraint: Constraint) => T {
  const compiled = new WeakMap<Constraint, T>();
  return (constraint) => {
    if (!compiled.has(constraint)) compiled.set(constraint, compile(constraint));
    return compiled.get(constraint)!;
  };
}
