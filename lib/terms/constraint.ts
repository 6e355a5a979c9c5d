// A constraint is a struct. The built-in ones have names that no token can have.
import { listOf } from './list';
import { Struct, type Term } from './term';

export const EQUAL = '=';
export const LESS = '<';
export const AT_MOST = '<=';
/** `t in lo..hi`, with the arguments t, lo and hi. */
export const IN_RANGE = '∈..';
/** `t in {v, …}`, with the arguments t and the list of the values. */
export const IN_SET = '∈{}';
/** Stands only before `=`, a membership or a system's own predicate. `a != b` is `not a = b`. */
export const NOT = '¬';
export const AND = '∧';
export const OR = '∨';

const ALL_DIFFERENT = 'all_different';

export const TRUE = Struct.of(AND, []);
export const FALSE = Struct.of(OR, []);

export const equal = (a: Term, b: Term): Struct => Struct.of(EQUAL, [a, b]);
export const less = (a: Term, b: Term): Struct => Struct.of(LESS, [a, b]);
export const atMost = (a: Term, b: Term): Struct => Struct.of(AT_MOST, [a, b]);
export const not = (constraint: Struct): Struct => Struct.of(NOT, [constraint]);

export function inRange(term: Term, low: Term, high: Term): Struct {
  return Struct.of(IN_RANGE, [term, low, high]);
}

export function inSet(term: Term, values: readonly Term[]): Struct {
  return Struct.of(IN_SET, [term, listOf(values)]);
}

/** Says that a term is a number, and nothing more. */
export function numeric(term: Term): Struct {
  return atMost(term, term);
}

export function and(parts: readonly Struct[]): Struct {
  return parts.length === 1 ? parts[0] : Struct.of(AND, parts);
}

export function or(parts: readonly Struct[]): Struct {
  return parts.length === 1 ? parts[0] : Struct.of(OR, parts);
}

/** The operands of `and`, `or` or `not`. */
export function partsOf(constraint: Struct): readonly Struct[] {
  return constraint.args as readonly Struct[];
}

/** The constraint under a `not`, or else the constraint itself. */
export function operandOf(constraint: Struct): Struct {
  return constraint.name === NOT ? partsOf(constraint)[0] : constraint;
}

/** The atomic constraints under all `and`, `or` and `not`. */
export function atomsOf(constraint: Struct): Struct[] {
  const { name } = constraint;
  return name === AND || name === OR
    ? partsOf(constraint).flatMap(atomsOf)
    : [operandOf(constraint)];
}

export function isComparison({ name }: Struct): boolean {
  return name === LESS || name === AT_MOST;
}

export function isMembership({ name }: Struct): boolean {
  return name === IN_RANGE || name === IN_SET;
}

export function isAllDifferent({ name, args }: Struct): boolean {
  return name === ALL_DIFFERENT && args.length === 1;
}

/** The negation, pushed down to the atomic constraints. It flips a comparison. */
export function negation(constraint: Struct): Struct {
  const [a, b] = constraint.args;
  switch (constraint.name) {
    case AND:
      return or(partsOf(constraint).map(negation));
    case OR:
      return and(partsOf(constraint).map(negation));
    case NOT:
      return partsOf(constraint)[0];
    case LESS:
      return atMost(b, a);
    case AT_MOST:
      return less(b, a);
    default:
      return not(constraint);
  }
}

const BUILT_IN = new Set([EQUAL, LESS, AT_MOST, IN_RANGE, IN_SET, NOT, AND, OR]);

/** Whether a constraint is written `name` or `name(t, …)`. */
export function isPredicate(name: string): boolean {
  return !BUILT_IN.has(name);
}
