// A constraint that is not linear waits, and guards are decided without it.
import { warning, type Diagnostic } from '../source/diagnostic';
import { operandOf } from '../terms/constraint';
import { operationsIn } from '../terms/operation';
import { showConstraint } from '../terms/show';
import type { Struct, Term, Var } from '../terms/term';
import { findVariable, variablesOf } from '../terms/walk';
import { entriesOn, type Entry } from './entry';

/** Whether a constraint is linear once the variables that pass the test have values. */
export function isLinearGiven(constraint: Struct, isKnown: (variable: Var) => boolean): boolean {
  const isConstant = (term: Term): boolean =>
    !findVariable([term], (variable) => !isKnown(variable));
  return operationsIn(operandOf(constraint)).every(({ name, args }) => {
    if (name === '+' || name === '-') return true;
    if (name === '*') return args.some(isConstant);
    return name === '/' ? isConstant(args[1]) : args.every(isConstant);
  });
}

/** Whether an entry stays non-linear whatever case a search takes. */
export function waits({ live, isSplit, constraint }: Entry): boolean {
  const hasCases = (variable: Var): boolean => entriesOn(variable).some((entry) => entry.width > 0);
  return live && !isSplit && constraint.computes && !isLinearGiven(constraint, hasCases);
}

/** The warning for a guard that did not hold, if it shares a variable with an entry that waits. */
export function waitingWarning(guard: Struct): Diagnostic | undefined {
  const entry = [...variablesOf([guard])].flatMap(entriesOn).find(waits);
  if (!entry) return undefined;
  const text = showConstraint(
    entry.constraint,
    ({ value, name }) => (value === undefined ? name : undefined),
    200,
  );
  return warning(
    `${text} is not linear, so guards on its variables are decided without it`,
    entry.origin[0],
    'it waits until enough of them are known, or all have finite domains',
  );
}
