// What the check says of terms and constraints.
import { error, warning, type Diagnostic } from '../../source/diagnostic';
import type { Application, Atom, Expression, Token, Variable } from '../../syntax/expression';
import { formOf, quoted } from './phrases';

export function notATerm(expression: Expression): Diagnostic {
  const operator = 'operator' in expression && expression.operator;
  const isTimed = 'interval' in expression || operator === '!' || operator === 'fby';
  return error(
    `${formOf(expression)} cannot stand in a term`,
    expression.span,
    `compute it with Y ${isTimed ? '<~' : '<-'} …, and write Y here`,
  );
}

export function functionInTerm(call: Application | Atom): Diagnostic {
  const what = call.kind === 'atom' ? 'an atom' : 'a constructor';
  return warning(
    `the function ${call.name} is not called here: in a term it is ${what}`,
    call.span,
    `call it with Y <- ${quoted(call)}, and write Y here`,
  );
}

/** Where an atom makes no sense. */
export function functionAsValue(constant: Atom): Diagnostic {
  return { ...functionInTerm(constant), severity: 'error' };
}

export function functionAsToken(token: Token): Diagnostic {
  return warning(
    `the function ${token.name} is not called here: as a constraint it is a token`,
    token.span,
    `call it with Y <- ${quoted(token)}, and write Y = true here`,
  );
}

export function neverNumber(operand: Expression): Diagnostic {
  return warning(`a number is needed here, and ${quoted(operand)} is never one`, operand.span);
}

export function streamsAreTccp({ name, span }: Application): Diagnostic {
  return warning(
    `${name} reads a stream only in tccp: here it is a constructor, and never a number`,
    span,
    'a variable by itself stands for its value in this instant',
  );
}

export function pushIsTccp({ span }: Token): Diagnostic {
  return warning(
    'push extends a stream only in tccp: here it is a token, which nothing asks',
    span,
    'write X = t to give a variable its value in this instant',
  );
}

export function streamAsNumber({ name, span }: Variable): Diagnostic {
  const hint = `write cur(${name}) for its current value`;
  return warning(`${name} is a stream, and never a number`, span, hint);
}

export function notAStream(operation: string, stream: Expression): Diagnostic {
  const message = `${operation} needs a variable that holds a stream, not ${quoted(stream)}`;
  return error(message, stream.span);
}

export function streamOutOfPlace(reading: Application): Diagnostic {
  return error(
    `${reading.name} cannot read a stream here`,
    reading.span,
    `pass ${quoted(reading)} to a procedure, and use its parameter`,
  );
}

export function fractionalBound(bound: Expression): Diagnostic {
  const hint = 'for other numbers, use <= or a set';
  return error(
    `the bounds of a range are integers, and ${quoted(bound)} is none`,
    bound.span,
    hint,
  );
}

export function badMember(member: Expression): Diagnostic {
  return error(`a member of a set is a number or an atom, not ${quoted(member)}`, member.span);
}

export function negatedToken(token: Token): Diagnostic {
  return error(
    `the token ${token.name} has no negation: to act on its absence, use now … else`,
    token.span,
    `write "now ${quoted(token)} then … else …"`,
  );
}

export function allDifferentNeedsList({ span }: Token): Diagnostic {
  return error('all_different takes one list', span, 'write all_different([X, Y, …])');
}
