import { textError } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import type { Expression } from '../syntax/expression';
import { listOf } from '../terms/list';
import { faultIn, isOperator, operation, simplify, type Operator } from '../terms/operation';
import { ANY, computes, Struct, type Term } from '../terms/term';

/** The value of a term that holds no variables, such as a cell of a table. Each `_` is `ANY`. */
export function constantOf(expression: Expression, limits: Limits): Term {
  const term = simplify(termOf(expression), limits);
  if (!computes(term)) return term;
  const fault = faultIn(term) ?? 'not a number';
  throw textError(fault === 'not a number' ? 'arithmetic needs numbers' : fault, expression.span);
}

function termOf(expression: Expression): Term {
  switch (expression.kind) {
    case 'number':
      return expression.value;
    case 'atom':
      return expression.name;
    case 'wildcard':
      return ANY;
    case 'list':
      return listOf(expression.items.map(termOf), expression.tail && termOf(expression.tail));
    case 'application': {
      const { name, args } = expression;
      return Struct.of(name, args.map(termOf), isOperator(name, args.length));
    }
    case 'unary':
      return operation('-', [0, termOf(expression.operand)]);
    case 'binary': {
      const { operator, left, right } = expression;
      return operation(operator as Operator, [termOf(left), termOf(right)]);
    }
    default:
      throw textError('expected a value that holds no variables', expression.span);
  }
}
