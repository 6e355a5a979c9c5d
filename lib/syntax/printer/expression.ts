// Expressions as text, with no more parentheses than they need.
import { showNumber } from '../../terms/numeral';
import { showAtom } from '../../terms/show';
import type { Binary, Bound, Domain, Expression, Interval, Variable } from '../expression';

export interface PrintOptions {
  /** What to write for a variable, such as its value. With no answer it shows its name. */
  readonly variable?: (variable: Variable) => string | undefined;
  /** Labels are shown unless this is false. */
  readonly labels?: boolean;
}

/** How tightly each form binds. */
const [LOOSEST, FBY, OR, AND, NOT, COMPARISON, SUM, PRODUCT, UNARY, TIGHTEST] = Array(10).keys();

// prettier-ignore
const LEVELS: Readonly<Record<Binary['operator'], number>> = {
  fby: FBY,
  or: OR, xor: OR,
  and: AND,
  '=': COMPARISON, '!=': COMPARISON, '<': COMPARISON, '<=': COMPARISON, '>': COMPARISON, '>=': COMPARISON,
  '+': SUM, '-': SUM,
  '*': PRODUCT, '/': PRODUCT, div: PRODUCT, mod: PRODUCT,
};

export function bracketed(text: string, needed: boolean): string {
  return needed ? `(${text})` : text;
}

export function printExpression(expression: Expression, options: PrintOptions = {}): string {
  return at(LOOSEST, expression, options);
}

/** The count of `next^n` or of a bound. */
export function printCount(count: Expression, options: PrintOptions): string {
  const text = printExpression(count, options);
  return bracketed(text, /[-\s/(["]|^_$/.test(text));
}

export function printAll(expressions: readonly Expression[], options: PrintOptions): string {
  return expressions.map((expression) => at(LOOSEST, expression, options)).join(', ');
}

/** `name(a, …)`, or `name` alone. */
export function printCall(
  name: string,
  args: readonly Expression[],
  options: PrintOptions,
): string {
  return args.length ? `${name}(${printAll(args, options)})` : name;
}

export function printDomain(domain: Domain, options: PrintOptions): string {
  return domain.kind === 'set'
    ? `{${printAll(domain.values, options)}}`
    : `${printExpression(domain.low, options)}..${printExpression(domain.high, options)}`;
}

/** An expression in a place that needs it to bind at least as tightly as `least`. */
function at(least: number, expression: Expression, options: PrintOptions): string {
  const text = bare(expression, options);
  return bracketed(text, levelOf(expression, text) < least);
}

function levelOf(expression: Expression, text: string): number {
  switch (expression.kind) {
    case 'if':
    case 'let':
      return LOOSEST;
    case 'binary':
      return LEVELS[expression.operator];
    case 'unary':
      return expression.operator === 'not' ? NOT : UNARY;
    case 'atom':
      // Beside an operator it could be read as one.
      return text === 'not' ? LOOSEST : TIGHTEST;
    case 'number':
    case 'variable':
      // A variable may show as its value, which may be a fraction or arithmetic that waits.
      if (/ [-+] /.test(text)) return SUM;
      if (/[*/]| (div|mod) /.test(text)) return PRODUCT;
      return text.startsWith('-') ? UNARY : TIGHTEST;
    default:
      return TIGHTEST;
  }
}

function bare(expression: Expression, options: PrintOptions): string {
  const print = (part: Expression): string => at(LOOSEST, part, options);
  switch (expression.kind) {
    case 'number':
      return showNumber(expression.value);
    case 'atom':
      return expression.quoted ? JSON.stringify(expression.name) : showAtom(expression.name);
    case 'variable':
      return options.variable?.(expression) ?? expression.name;
    case 'wildcard':
      return '_';
    case 'application':
      return `${expression.name}(${printAll(expression.args, options)})`;
    case 'invocation':
      return `${print(expression.callee)}(${printAll(expression.args, options)})`;
    case 'list': {
      const { items, tail } = expression;
      return `[${printAll(items, options)}${tail ? `|${print(tail)}` : ''}]`;
    }
    case 'unary': {
      const { operator, operand } = expression;
      if (operator === 'not') return `not ${at(NOT, operand, options)}`;
      return operator + at(UNARY, operand, options);
    }
    case 'binary':
      return infix(expression, options);
    case 'if': {
      const { condition, then, otherwise } = expression;
      return `if ${print(condition)} then ${print(then)} else ${print(otherwise)}`;
    }
    case 'let': {
      const { variable, value, body } = expression;
      return `let ${print(variable)} = ${print(value)} in ${print(body)}`;
    }
    case 'fold': {
      const { operator, initial, interval, operand } = expression;
      const name = operator.kind === 'atom' ? operator.name : print(operator);
      return `fold(${name}, ${print(initial)}, ${printInterval(interval, options)}, ${print(operand)})`;
    }
    case 'derived-fold': {
      const { name, interval, operand } = expression;
      return `${name}(${printInterval(interval, options)}${operand ? `, ${print(operand)}` : ''})`;
    }
  }
}

/** `fby` groups to the right, comparisons not at all, and the rest to the left. */
function infix({ operator, left, right }: Binary, options: PrintOptions): string {
  const level = LEVELS[operator];
  const onLeft = level === FBY || level === COMPARISON ? level + 1 : level;
  const onRight = level === FBY ? LOOSEST : level + 1;
  return `${at(onLeft, left, options)} ${operator} ${at(onRight, right, options)}`;
}

function printInterval({ from, to }: Interval, options: PrintOptions): string {
  const print = (bound: Bound): string =>
    bound.kind === 'ago'
      ? `-${printCount(bound.count, options)} ${printExpression(bound.clock, options)}`
      : bound.kind;
  return `${from.included ? '[' : ']'}${print(from)} .. ${print(to)}${to.included ? ']' : '['}`;
}
