import { runError, type TccpError } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import * as numbers from './number';
import type { Num } from './number';
import { withinLimit } from './numeral';
import { deref, Struct, type Term } from './term';
import { rebuild } from './walk';

export type Operator = '+' | '-' | '*' | '/' | 'div' | 'mod' | 'min' | 'max' | 'abs';

/** `abs` has one operand and the others two. Unary minus is `0 - x`. */
export const OPERATORS: Readonly<Record<Operator, (a: Num, b: Num) => Num>> = {
  '+': numbers.add,
  '-': numbers.subtract,
  '*': numbers.multiply,
  '/': numbers.divide,
  div: numbers.quotient,
  mod: numbers.modulo,
  min: numbers.minimum,
  max: numbers.maximum,
  abs: numbers.absolute,
};

/** Whether `name(…)` with so many arguments is arithmetic. */
export function isOperator(name: string, arity: number): name is Operator {
  return Object.hasOwn(OPERATORS, name) && arity === (name === 'abs' ? 1 : 2);
}

export function divides(operator: string): boolean {
  return operator === '/' || operator === 'div' || operator === 'mod';
}

export function operation(operator: Operator, args: readonly Term[]): Struct {
  return Struct.of(operator, args, true);
}

export function divisionByZero(): TccpError {
  return runError('division by zero');
}

/** The result of an operator on numbers, or nothing for a division by zero. */
export function operate(operator: Operator, a: Num, b: Num, limits: Limits): Num | undefined {
  if (b === 0 && divides(operator)) return undefined;
  return withinLimit(OPERATORS[operator](a, b), limits);
}

/**
 * Computes every operation of a term whose operands are known. One that has no result stays as it
 * is: `faultIn` finds it.
 */
export function simplify(term: Term, limits: Limits, depth = 0): Term {
  if (!(term instanceof Struct) || !term.computes) return term;
  return term.args.length <= 2 && depth < SHALLOW
    ? simplifyShallow(term, limits, depth)
    : simplifyDeep(term, limits);
}

/** Recursion is several times faster than `rebuild`, so it takes the top of a term. */
const SHALLOW = 6;

function simplifyShallow(struct: Struct, limits: Limits, depth: number): Term {
  return computed(
    struct,
    struct.args.map((arg) => simplify(arg, limits, depth + 1)),
    limits,
  );
}

function simplifyDeep(term: Struct, limits: Limits): Term {
  return rebuild(
    term,
    (variable) => variable,
    (struct, args) => computed(struct, args, limits),
  );
}

function computed(struct: Struct, args: readonly Term[], limits: Limits): Term {
  if (struct.isOperation) {
    const a = deref(args[0]);
    const b = deref(args[1] ?? a);
    const known = numbers.isNumber(a) && numbers.isNumber(b);
    const result = known ? operate(struct.name as Operator, a, b, limits) : undefined;
    if (result !== undefined) return result;
  }
  return args.every((arg, i) => arg === struct.args[i]) ? struct : struct.with(args);
}

/** The operations in a term, outermost first. */
export function operationsIn(term: Term): Struct[] {
  const holders = new Set(term instanceof Struct && term.computes ? [term] : []);
  for (const struct of holders) {
    for (const arg of struct.args) if (arg instanceof Struct && arg.computes) holders.add(arg);
  }
  return [...holders].filter((struct) => struct.isOperation);
}

/** Why the arithmetic of a simplified term can never have a value, if that is so. */
export function faultIn(term: Term): 'division by zero' | 'not a number' | undefined {
  let fault: 'division by zero' | undefined;
  for (const { name, args } of operationsIn(term)) {
    const operands = args.map(deref);
    if (operands.some(isNoNumber)) return 'not a number';
    if (divides(name) && operands[1] === 0) fault = 'division by zero';
  }
  return fault;
}

/** An atom or a tree, which no tell can turn into a number. */
export function isNoNumber(term: Term): boolean {
  return typeof term === 'string' || (term instanceof Struct && !term.isOperation);
}
