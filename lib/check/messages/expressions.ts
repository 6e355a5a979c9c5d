// What the check says of functions and timed expressions.
import { error, note, warning, type Diagnostic } from '../../source/diagnostic';
import type { Application, Atom, Expression, Interval, Variable } from '../../syntax/expression';
import type { FunctionRule } from '../../syntax/item';
import type { Num } from '../../terms/number';
import { showNumber } from '../../terms/numeral';
import { signatureOf } from '../program';
import { capitalised, didYouMean, formOf, quoted, takes } from './phrases';

export function redefinedBuiltIn({ name, span }: FunctionRule): Diagnostic {
  return error(`${name} is built in, and cannot be redefined`, span, 'give it another name');
}

export function badPattern(pattern: Expression): Diagnostic {
  const hint = 'write a variable here, and test it with "if" after the body';
  return error(`a pattern cannot compute, as ${quoted(pattern)} does`, pattern.span, hint);
}

export function unboundInRule(
  use: Atom | Variable,
  rule: FunctionRule,
  meant?: string,
): Diagnostic {
  const owner = signatureOf(rule.name, rule.patterns.length);
  return error(
    `${use.name} is in no pattern of this rule of ${owner}, and no let binds it`,
    use.span,
    didYouMean(meant) ?? 'a function sees only its arguments',
  );
}

export function atomInRule({ name, span }: Atom): Diagnostic {
  return error(
    `${name} is an atom, and only a variable makes sense here`,
    span,
    `a function sees only its arguments, whose variables have a capital: ${capitalised(name)}`,
  );
}

export function wrongFunctionArity(call: Application, arities: Iterable<number>): Diagnostic {
  return error(`the function ${call.name} ${takes(arities, call.args.length)}`, call.span);
}

export function misspeltFunction({ name, span }: Application, meant: string): Diagnostic {
  return warning(`${name} is no function, so it is a constructor`, span, didYouMean(meant));
}

export function wildcardValue({ span }: Expression): Diagnostic {
  return error('_ never has a value, so it cannot stand in an expression', span);
}

export function streamInRule({ name, span }: Application): Diagnostic {
  const hint = `write ${name}(…) in the argument of the call, after <-`;
  return error(`${name} cannot read a stream inside a function`, span, hint);
}

export function streamInTimed({ name, span }: Application): Diagnostic {
  const hint = 'a variable by itself stands for its current value';
  return error(`${name} cannot read a stream in a timed expression`, span, hint);
}

export function notTimed(expression: Expression): Diagnostic {
  return error(
    `${formOf(expression)} needs the passing of time, which a function call does not see`,
    expression.span,
    'it may stand after <~, or in a property',
  );
}

export function atomAsCondition({ name, span }: Atom): Diagnostic {
  const hint = `if it is a token, write tick(${name})`;
  return error(`${name} is an atom, which is neither true nor false`, span, hint);
}

export function refAsCondition({ span }: Atom): Diagnostic {
  const hint = 'compare it, as in ref > 0, or write true for every instant';
  return error('ref is a number, and true or false is needed here', span, hint);
}

export function notAClock(clock: Expression): Diagnostic {
  return error(`only a variable, a token or ref can tick, not ${quoted(clock)}`, clock.span);
}

export function badOperator(operator: Expression, meant?: string): Diagnostic {
  return error(
    `${quoted(operator)} cannot be the operator of a fold`,
    operator.span,
    didYouMean(meant) ?? 'use + * and or xor min max append, or a function of two arguments',
  );
}

export function badCount(count: Expression): Diagnostic {
  return error(
    `a bound counts ticks with a positive integer known at the start, not ${quoted(count)}`,
    count.span,
    count.kind === 'number' && count.value === 0 ? 'the present instant is "now"' : undefined,
  );
}

export function backwardsInterval(interval: Interval): Diagnostic {
  const hint = 'write the earlier bound first';
  return warning(`the interval ${quoted(interval)} runs backwards`, interval.span, hint);
}

export function badTimedTarget(target: Expression): Diagnostic {
  return error(`<~ gives its values to a variable, not to ${quoted(target)}`, target.span);
}

export function dependsOnItself({ name, span }: Variable): Diagnostic {
  return error(
    `${name} cannot depend on itself in the same instant`,
    span,
    'put it on the right of fby, or under an interval that leaves out now',
  );
}

/** The size is the sum of some counts that only the run knows, and a number. */
export function memory(fold: Expression, counts: readonly Expression[], cells: Num): Diagnostic {
  const size = [...counts.map(quoted), ...(cells === 0 ? [] : [showNumber(cells)])].join(' + ');
  return note(`this fold keeps at most ${size} ${size === '1' ? 'cell' : 'cells'}`, fold.span);
}
