// Which systems a constraint needs, when `--system` has left some out.
import { listed } from '../source/wording';
import {
  AND,
  EQUAL,
  isAllDifferent,
  isMembership,
  isPredicate,
  NOT,
  operandOf,
  OR,
  partsOf,
} from '../terms/constraint';
import { showConstraint } from '../terms/show';
import { deref, Struct, type Term, type Var } from '../terms/term';
import { findVariable, unknownIn } from '../terms/walk';
import { owns, type ConstraintSystem } from './system';
import { BUILT_IN_SYSTEMS } from './systems';

/** Whether a variable has a finite domain. Before the run there is no telling. */
type IsFinite = ((variable: Var) => boolean) | undefined;

/** The message for a constraint that none of the chosen systems owns. */
export function unowned(
  chosen: readonly ConstraintSystem[],
  constraint: Struct,
  isFinite?: IsFinite,
): string | undefined {
  if (constraint.name === AND || constraint.name === OR) {
    return partsOf(constraint)
      .map((part) => unowned(chosen, part, isFinite))
      .find((message) => message !== undefined);
  }
  if (
    chosen.some(
      (system) => !BUILT_IN_SYSTEMS.includes(system) && owns(system, operandOf(constraint)),
    )
  )
    return undefined;
  const names = chosen.map(({ name }) => name);
  const owners = possibleOwners(constraint, isFinite);
  if (!owners || owners.some((owner) => names.includes(owner))) return undefined;
  const text = showConstraint(
    constraint,
    ({ value, name }) => (value === undefined ? name : undefined),
    200,
  );
  return `${text} needs the constraint system ${listed(owners, 'or')}, but the store has ${names.length > 0 ? `only ${listed(names)}` : 'none'}`;
}

/** Nothing for a constraint that needs no system, or may turn out to need none. */
function possibleOwners(constraint: Struct, isFinite: IsFinite): string[] | undefined {
  const atom = operandOf(constraint);
  if (isMembership(atom) || isAllDifferent(atom)) return ['fd'];
  if (isPredicate(atom.name)) return ['gentzen'];
  if (atom.name === EQUAL && atom.args.some(isTree)) return ['herbrand'];
  const isPlain = atom.name === EQUAL && !atom.computes;
  if (!isFinite || !unknownIn(atom) || (isPlain && constraint.name !== NOT)) return undefined;
  const finite = findVariable([atom], (variable) => !isFinite(variable)) ? [] : ['fd'];
  const numeric = atom.args.some((arg) => typeof deref(arg) === 'string') ? [] : ['arithmetic'];
  return [...(isPlain ? ['herbrand'] : []), ...numeric, ...finite];
}

function isTree(term: Term): boolean {
  return term instanceof Struct && !term.isOperation && term.args.length > 0;
}
