// The instructions of section 3.3, as rules that draw conclusions in either direction.
import { COMPARISONS, IDENTITY, type EquationOf } from '../../check/signal/kernel';
import type { Calls } from '../../functions/calls';
import { primitive, relation, truth, type Primitive } from '../../functions/primitives';
import type { Relation } from '../../syntax/expression';
import type { Term } from '../../terms/term';
import { ABSENT, PRESENT, type Event } from './event';

/** Adds to an event what follows from an instruction. False if the event breaks it. */
export type Rule = (event: Event) => boolean;

/** A constant and (ii) `y := x $ v`: the value is at hand, and only the clock is in question. */
export function source(y: number, next: () => Term): Rule {
  return (event) => event.presence(y) !== PRESENT || event.give(y, next());
}

/** (i) `y := f(a, b)`. The three have one clock. `apply` gives nothing where f has no value. */
export function application(
  y: number,
  [a, b = a]: readonly number[],
  apply: (a: Term, b: Term) => Term | undefined,
): Rule {
  return (event) => {
    const left = event.values[a];
    const right = event.values[b];
    const value = left === undefined || right === undefined ? undefined : apply(left, right);
    return value === undefined || event.give(y, value);
  };
}

/** (iii) `y := x when b`: y is x if b is true, and absent otherwise. */
export function sampling(y: number, [x, b]: readonly number[], notBoolean: () => void): Rule {
  return (event) => {
    const condition = event.values[b];
    if (condition === 'true') return event.copy(x, y);
    if (condition === 'false' || event.presence(b) === ABSENT || event.presence(x) === ABSENT) {
      if (!event.set(y, ABSENT)) return false;
    }
    if (condition !== undefined) {
      if (condition !== 'false') notBoolean();
      return true;
    }
    if (event.presence(y) === PRESENT) return event.give(b, 'true');
    const isRefused = event.presence(y) === ABSENT && event.presence(x) === PRESENT;
    return !isRefused || event.presence(b) !== PRESENT || event.give(b, 'false');
  };
}

/** (iv) `y := u default v`: y is u if u is present, and v otherwise. */
export function merging(y: number, [u, v]: readonly number[]): Rule {
  return (event) => {
    if (event.presence(u) === PRESENT || event.presence(v) === ABSENT) return event.copy(u, y);
    if (event.presence(u) === ABSENT) return event.copy(v, y);
    if (event.presence(y) === ABSENT) return event.set(u, ABSENT);
    return event.presence(v) !== PRESENT || event.set(y, PRESENT);
  };
}

/** The function on values. It throws a run-time error where it has none. */
export function functionOf(equation: EquationOf<'function'>, calls: Calls): Primitive {
  const { operator, args, span } = equation;
  if (operator === IDENTITY) return (value) => value;
  if (!COMPARISONS.includes(operator)) return primitive(operator, args.length, calls, span)!;
  const holds = relation(operator as Relation, span);
  return (a, b) => truth(holds(a, b));
}
