// What the rules leave undone once every clock is settled: values that only equations fix, such as
// y in `x + y = 10`, and functions that have no value.
import { IDENTITY, type Equation, type EquationOf } from '../../check/signal/kernel';
import type { Calls } from '../../functions/calls';
import { isTrue } from '../../functions/primitives';
import { TccpError } from '../../source/diagnostic';
import type { Store } from '../../store/store';
import { atMost, equal, less, negation } from '../../terms/constraint';
import { isOperator, operation } from '../../terms/operation';
import { Var, type Struct, type Term } from '../../terms/term';
import { resolve, unknownIn } from '../../terms/walk';
import { PRESENT, type Event } from './event';
import { functionOf } from './rules';

/** The signals from which an equation takes its value in an event. */
function sourcesOf({ kind, result, args }: Equation, event: Event): readonly number[] {
  if (kind === 'delay' || event.presence(result) !== PRESENT) return [];
  if (kind === 'function') return args;
  return kind === 'default' && event.presence(args[0]) !== PRESENT ? [args[1]] : args.slice(0, 1);
}

/** Why each signal that should have a value has none. Equations come innermost first. */
export function faultsIn(
  event: Event,
  equations: readonly Equation[],
  calls: Calls,
): Map<number, TccpError> {
  const faults = new Map<number, TccpError>();
  for (const equation of equations) {
    const { result, args, span } = equation;
    const inherited = sourcesOf(equation, event).find((signal) => faults.has(signal));
    if (inherited !== undefined) faults.set(result, faults.get(inherited)!);
    const [a, b] = [event.values[args[0]], event.values[args.at(-1)!]];
    if (b === undefined) continue;
    try {
      if (equation.kind === 'when') isTrue(b, 'when', span);
      if (equation.kind === 'function' && a !== undefined) functionOf(equation, calls)(a, b);
    } catch (thrown) {
      if (!(thrown instanceof TccpError)) throw thrown;
      faults.set(equation.kind === 'when' ? args[1] : result, thrown);
    }
  }
  return faults;
}

/** Gives the event each value that the store finds the equations to fix. False if they clash. */
export function solveInStore(event: Event, equations: readonly Equation[], store: Store): boolean {
  const terms = event.values.map((value) => value ?? new Var());
  store.clear();
  for (const equation of equations) {
    const { result, span } = equation;
    const sources = sourcesOf(equation, event);
    if (sources.length === 0 || ![result, ...sources].some((it) => event.isOpen(it))) continue;
    const operands = sources.map((signal) => terms[signal]);
    const constraint =
      equation.kind === 'function'
        ? constraintOf(equation, terms[result], operands)
        : equal(terms[result], operands[0]);
    if (constraint && !store.tell(constraint, [span])) return false;
  }
  return (
    store.settle() &&
    terms.every((term, signal) => {
      if (!event.isOpen(signal) || unknownIn(term)) return true;
      return event.give(signal, resolve(term));
    })
  );
}

/** The search has given each comparison its truth value. */
function constraintOf(
  { operator }: EquationOf<'function'>,
  result: Term,
  operands: Term[],
): Struct | undefined {
  const [a, b] = operands;
  if (operator === IDENTITY) return equal(result, a);
  if (isOperator(operator, operands.length)) return equal(result, operation(operator, operands));
  const comparison = COMPARISONS.get(operator)?.(a, b);
  return comparison && (result === 'true' ? comparison : negation(comparison));
}

const COMPARISONS = new Map<string, (a: Term, b: Term) => Struct>([
  ['=', equal],
  ['!=', (a, b) => negation(equal(a, b))],
  ['<', less],
  ['<=', atMost],
  ['>', (a, b) => less(b, a)],
  ['>=', (a, b) => atMost(b, a)],
]);
