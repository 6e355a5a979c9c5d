// Inside the store `not c` is true wherever c is not, as refutation needs. In a program it is
// stricter: the arithmetic of c must have a value. This file translates between the two.
import { and, AND, NOT, numeric, OR, partsOf } from '../terms/constraint';
import { isNumber } from '../terms/number';
import { divides, faultIn, operationsIn } from '../terms/operation';
import { deref, type Struct } from '../terms/term';
import { identical, variablesOf } from '../terms/walk';

/** A constraint of a program, and what its denials need. A clash names the denial, which is first. */
export function withNeeds(constraint: Struct): Struct {
  const { name, computes } = constraint;
  if (!computes) return constraint;
  if (name === AND || name === OR) return constraint.with(partsOf(constraint).map(withNeeds));
  return and([constraint, ...needsOf(constraint)]);
}

/** Leaves out of a conjunction whatever `withNeeds` would put back. */
export function withoutNeeds<T extends { readonly constraint: Struct }>(parts: readonly T[]): T[] {
  const needs = parts.flatMap(({ constraint }) => needsOf(constraint));
  const isNeed = (part: Struct): boolean =>
    identical(part, numeric(part.args[0] ?? 0)) && needs.some((need) => identical(need, part));
  return parts
    .filter(({ constraint }) => needs.length === 0 || !isNeed(constraint))
    .map((part) => ({ ...part, constraint: shortened(part.constraint) }));
}

function shortened(constraint: Struct): Struct {
  const { name, computes } = constraint;
  if (computes && name === OR) return constraint.with(partsOf(constraint).map(shortened));
  if (!computes || name !== AND) return constraint;
  const parts = conjunctsOf(constraint).map((part) => ({ constraint: part }));
  return and(withoutNeeds(parts).map((part) => part.constraint));
}

function conjunctsOf(constraint: Struct): Struct[] {
  return constraint.name === AND ? partsOf(constraint).flatMap(conjunctsOf) : [constraint];
}

/** The operands of a denial are numbers, and its divisions have values. */
function needsOf(constraint: Struct): Struct[] {
  if (constraint.name !== NOT) return [];
  const operations = operationsIn(constraint);
  if (faultIn(constraint)) return operations.map(numeric);
  const divisions = operations.filter(
    ({ name, args }) => divides(name) && !isNumber(deref(args[1])),
  );
  return [...variablesOf(operations), ...divisions].map(numeric);
}
