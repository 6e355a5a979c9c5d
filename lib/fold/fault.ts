// A fold takes in its operand in every instant, even if nobody will ever read the result. So an
// error there is kept in the memory like a value, and raised when an interval that holds it is read.
import type { Value } from '../functions/calls';
import { runError, TccpError } from '../source/diagnostic';
import type { Span } from '../source/source';
import { Struct } from '../terms/term';

/** No program can write these names. */
const FAULT = '[fault]';
const NONE = Struct.of('[none]', []);

class Fault extends Struct {
  constructor(readonly error: TccpError) {
    super(FAULT, [error.diagnostics[0].message]);
  }
}

/** For `catch` blocks. A limit is never put off: each instant would spend it again. */
export function faultOf(thrown: unknown): Struct {
  if (thrown instanceof TccpError && thrown.kind === 'run') return new Fault(thrown);
  throw thrown;
}

/** The value that is computed, or the fault that stands for its error. */
export function attempt<T extends Value>(compute: () => T): T | Struct {
  try {
    return compute();
  } catch (thrown) {
    return faultOf(thrown);
  }
}

export function isFault(value: Value): boolean {
  return value instanceof Struct && value.name === FAULT;
}

/** Gives a value back, or raises the error that it stands for. */
export function raised(value: Value, span?: Span): Value {
  if (!isFault(value)) return value;
  // A copy of a saved state keeps only the message.
  throw value instanceof Fault ? value.error : runError((value as Struct).args[0] as string, span);
}

/** A value, or the lack of one, as a term. */
export function packed(value: Value): NonNullable<Value> {
  return value ?? NONE;
}

export function unpacked(term: NonNullable<Value>): Value {
  return term instanceof Struct && term.name === NONE.name ? undefined : term;
}
