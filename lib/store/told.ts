import type { Limits } from '../source/limits';
import { equal, EQUAL, not, NOT, operandOf } from '../terms/constraint';
import { simplify } from '../terms/operation';
import type { Struct } from '../terms/term';
import { identical, unknownIn } from '../terms/walk';

/** Whether this very constraint was told. It serves those that no solver can decide yet. */
export function wasTold(constraint: Struct, limits: Limits): boolean {
  const forms = [constraint];
  const { name, args } = operandOf(constraint);
  if (name === EQUAL) {
    const flipped = equal(args[1], args[0]);
    forms.push(constraint.name === NOT ? not(flipped) : flipped);
  }
  return (unknownIn(constraint)?.facts ?? []).some(
    (fact) =>
      fact.constraint.name === constraint.name &&
      forms.some((form) => identical(form, simplify(fact.constraint, limits))),
  );
}
