// A constraint that is not linear waits, and guards are decided without it. A range that nothing
// bounds waits too, though its ends count.
import { warning, type Diagnostic } from '../source/diagnostic';
import { atomsOf, IN_RANGE, inRange, operandOf } from '../terms/constraint';
import { operationsIn } from '../terms/operation';
import { showConstraint } from '../terms/show';
import type { Struct, Term, Var } from '../terms/term';
import { findVariable, variablesOf } from '../terms/walk';
import { isArithmetic } from './arithmetic/arithmetic';
import { entriesOn, type Entry } from './entry';
import { HORIZON } from './fd/membership';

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

/** `X in 1..N`, while N is unknown. */
export function isOpenRange({ name, args }: Struct): boolean {
  return name === IN_RANGE && findVariable(args.slice(1), () => true) !== undefined;
}

/** Whether an entry stays non-linear whatever case a search takes. */
export function waits({ live, isSplit, constraint }: Entry): boolean {
  const hasCases = (variable: Var): boolean => entriesOn(variable).some(givesValues);
  return live && !isSplit && constraint.computes && !isLinearGiven(constraint, hasCases);
}

function givesValues(entry: Entry): boolean {
  return !isArithmetic(entry.constraint) && !isOpenRange(entry.constraint) && entry.width > 0;
}

/** The warning for a guard that did not hold, if it shares a variable with an entry that waits. */
export function waitingWarning(
  guard: Struct,
  holds: (guard: Struct) => boolean,
): Diagnostic | undefined {
  const entries = [...variablesOf([guard])].flatMap(entriesOn);
  const product = entries.find(waits);
  if (product) {
    return warning(
      `${textOf(product)} is not linear, so guards on its variables are decided without it`,
      product.origin[0],
      'it waits until enough of them are known, or all have finite domains',
    );
  }
  const hasCases = (variable: Var): boolean => entriesOn(variable).some(givesValues);
  if (entries.length > 0 && atomsOf(guard).some((atom) => !isLinearGiven(atom, hasCases))) {
    return warning(
      `the guard ${textOf({ constraint: guard })} is not linear, so it may be missed though it follows`,
      undefined,
      'it is decided once enough of its variables are known, or all have finite domains',
    );
  }
  const range = entries.find(({ live, constraint }) => live && isOpenRange(constraint));
  if (!range || holds(inRange(range.constraint.args[0], -HORIZON, HORIZON))) return undefined;
  return warning(
    `${textOf(range)} is not finite yet, so a guard that needs it to be an integer may be missed`,
    range.origin[0],
    'it waits until its ends are known or bounded',
  );
}

function textOf({ constraint }: Pick<Entry, 'constraint'>): string {
  return showConstraint(
    constraint,
    ({ value, name }) => (value === undefined ? name : undefined),
    200,
  );
}
