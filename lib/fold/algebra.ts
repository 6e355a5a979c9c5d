// What a fold does with values: the operators of `fold`, the derived folds and `fby`.
import type { Value } from '../functions/calls';
import type { Functions } from '../functions/functions';
import { isTrue, itemsFor, numberFor, primitive, truth } from '../functions/primitives';
import { runError } from '../source/diagnostic';
import type { Span } from '../source/source';
import type { DerivedFold } from '../syntax/expression';
import { cons, isNil, listOf, NIL } from '../terms/list';
import { brief } from '../terms/show';
import { Struct, type Term } from '../terms/term';
import { AssociativityTest } from './associativity';

export interface Algebra {
  /** What a cell holds for one value of the operand. */
  readonly lift: (value: Term) => Term;
  readonly combine: (older: Term, newer: Term) => Term;
  /** The fold's value, given the total of its interval. */
  readonly finish: (total: Value, initial: () => Value) => Value;
  /** The one form of a cell's content, where `combine` may give several. */
  readonly normal?: (cell: Term) => Term;
  /** A cell that holds this is as good as empty. */
  readonly neutral?: Term;
  /** `combine` gives one of its operands, so a cell may be outdone for good by a later one. */
  readonly selects?: boolean;
  readonly test?: AssociativityTest;
}

const same = (value: Term): Term => value;

/** `a fby u` is a fold over one instant. */
export const PREVIOUS: Algebra = {
  lift: same,
  combine: (_, newer) => newer,
  finish: (total, initial) => total ?? initial(),
};

const NEUTRALS = new Map<string, Term>([
  ['+', 0],
  ['*', 1],
  ['and', 'true'],
  ['or', 'false'],
  ['xor', 'false'],
]);

/** The algebra of `fold(operator, …)`. */
export function algebraOf(operator: Term, functions: Functions, span: Span): Algebra {
  if (typeof operator === 'string') {
    const combine = functions.binary(operator, span);
    if (combine) return usersAlgebra(operator, combine, span);
    if (operator === 'append') return lists(operator, span);
    if (NEUTRALS.has(operator) || operator === 'min' || operator === 'max') {
      return builtIn(operator, operator, functions, span);
    }
  }
  throw runError(
    `a fold cannot use ${brief(operator)} as its operator`,
    span,
    'use + * and or xor min max append, or a function of two arguments',
  );
}

export function derivedAlgebra({ name, span }: DerivedFold, functions: Functions): Algebra {
  const of = (operator: string): Algebra => {
    const algebra = builtIn(operator, name, functions, span);
    return { ...algebra, finish: (total) => total ?? algebra.neutral };
  };
  switch (name) {
    case 'always':
      return of('and');
    case 'eventually':
      return of('or');
    case 'count':
      return { ...of('+'), lift: (value) => (isTrue(value, name, span) ? 1 : 0) };
    case 'sum':
    case 'duration':
      return of('+');
    case 'minimum':
      return of('min');
    case 'maximum':
      return of('max');
    case 'mean':
      return mean(of('+'), primitive('/', 2, functions.calls, span)!);
    case 'list': {
      const algebra = lists(name, span);
      const finish = (total: Value): Value => algebra.finish(total, () => NIL);
      return { ...algebra, lift: (value) => cons(value, NIL), finish };
    }
  }
}

/** The initial value is applied once, on the left, so it need not be neutral. */
function onTheLeft(combine: Algebra['combine'], test?: AssociativityTest): Algebra['finish'] {
  return (total, initial) => {
    const first = initial();
    if (first === undefined) return undefined;
    test?.meetInitial(first);
    return total === undefined ? first : combine(first, total);
  };
}

function usersAlgebra(name: string, combine: Algebra['combine'], span: Span): Algebra {
  const test = new AssociativityTest(name, combine, span);
  return { lift: same, combine, finish: onTheLeft(combine, test), test };
}

function builtIn(operator: string, needer: string, { calls }: Functions, span: Span): Algebra {
  const combine = primitive(operator, 2, calls, span)!;
  const neutral = NEUTRALS.get(operator);
  return {
    lift:
      typeof neutral === 'string'
        ? (value) => truth(isTrue(value, needer, span))
        : (value) => numberFor(value, needer, span),
    combine,
    finish: onTheLeft(combine),
    neutral,
    selects: ['and', 'or', 'min', 'max'].includes(operator),
  };
}

/** A cell holds a sum, and the number of values in it. */
function mean({ lift, combine: add }: Algebra, divide: Algebra['combine']): Algebra {
  const part = (cell: Term, index: number): Term => (cell as Struct).args[index];
  return {
    lift: (value) => Struct.of('mean', [lift(value), 1]),
    combine: (a, b) =>
      Struct.of('mean', [add(part(a, 0), part(b, 0)), add(part(a, 1), part(b, 1))]),
    finish: (total) => (total === undefined ? undefined : divide(part(total, 0), part(total, 1))),
  };
}

/** Two lists that are yet to be appended. No program can write this name. */
const JOINED = '[joined]';

/** Appending is put off until the list is read, and a list that has not changed is not built again. */
function lists(needer: string, span: Span): Algebra {
  const lift = (value: Term): Term => (itemsFor(value, needer, span).length > 0 ? value : NIL);
  const combine = (a: Term, b: Term): Term =>
    isNil(a) ? b : isNil(b) ? a : Struct.of(JOINED, [a, b]);
  const normal = (cell: Term): Term => {
    let list: Term = NIL;
    for (const parts = [cell]; parts.length > 0;) {
      const part = parts.pop() as Struct;
      if (part.name === JOINED) parts.push(part.args[0], part.args[1]);
      else list = isNil(list) ? part : listOf(itemsFor(part, needer, span), list);
    }
    return list;
  };
  let last: { first: Term; total: Term; list: Term } | undefined;
  const finish = onTheLeft((first, total) => {
    if (last?.first !== first || last.total !== total) {
      last = { first, total, list: normal(combine(lift(first), total)) };
    }
    return last.list;
  });
  return { lift, combine, finish, normal, neutral: NIL };
}
