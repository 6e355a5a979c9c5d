// What can be said of arithmetic from the text alone.
import { DEFAULT_LIMITS } from '../source/limits';
import type { Expression } from '../syntax/expression';
import { childrenOf } from '../syntax/walk';
import type { Num } from '../terms/number';
import { isOperator, operate, type Operator } from '../terms/operation';

/** The operands of an arithmetic operation. Any other expression has none. */
export function operandsOf(expression: Expression): readonly Expression[] {
  return operatorOf(expression) ? (childrenOf(expression) as Expression[]) : [];
}

export function operatorOf(expression: Expression): Operator | undefined {
  switch (expression.kind) {
    case 'unary':
      return expression.operator === '-' ? '-' : undefined;
    case 'binary':
      return isOperator(expression.operator, 2) ? expression.operator : undefined;
    case 'application':
      return isOperator(expression.name, expression.args.length) ? expression.name : undefined;
    default:
      return undefined;
  }
}

/** The value of arithmetic on numerals alone, unless it divides by zero. */
export function numberOf(expression: Expression): Num | undefined {
  if (expression.kind === 'number') return expression.value;
  const operator = operatorOf(expression);
  if (!operator) return undefined;
  const values = operandsOf(expression).map(numberOf);
  if (values.includes(undefined)) return undefined;
  const [a, b = a] = (expression.kind === 'unary' ? [0, ...values] : values) as Num[];
  return operate(operator, a, b, DEFAULT_LIMITS);
}

/** What a piece of arithmetic computes from: itself, if it is no operation. */
export function leavesOf(expression: Expression): Expression[] {
  return operatorOf(expression) ? operandsOf(expression).flatMap(leavesOf) : [expression];
}
