// What the check says of declarations, calls and hidden variables.
import { error, note, warning, type Diagnostic } from '../../source/diagnostic';
import type { AgentOf, Delays } from '../../syntax/agent';
import type { Atom, Expression, Token, Variable } from '../../syntax/expression';
import type { Declaration, Goal } from '../../syntax/item';
import { signatureOf } from '../program';
import { didYouMean, quoted, takes } from './phrases';

type Call = AgentOf<'call'>;

export function strayVariable(
  use: Atom | Variable,
  owner: Declaration,
  meant?: string,
): Diagnostic {
  const procedure = signatureOf(owner.name, owner.parameters.length);
  return error(
    `${use.name} is not a parameter of ${procedure}, and no exists hides it`,
    use.span,
    didYouMean(meant) ?? `pass it, hide it, or make it global with "var ${use.name}."`,
  );
}

export function constantParameter(parameter: Expression): Diagnostic {
  return error(
    `a parameter must be a variable: to tell cases apart, test it with now`,
    parameter.span,
    `write a variable X here, and "now X = ${quoted(parameter)} then … else …" in the body`,
  );
}

export function repeatedParameter({ name, span }: Atom | Variable): Diagnostic {
  const hint = 'give it another name, and compare the two with now';
  return error(`${name} is already a parameter of this declaration`, span, hint);
}

export function unknownProcedure(call: Call, meant?: string): Diagnostic {
  return error(
    `there is no procedure ${signatureOf(call.name, call.args.length)}`,
    call.span,
    didYouMean(meant) ?? `declare it, or write tell(${quoted(call)}) for a token`,
  );
}

export function wrongArity({ name, args, span }: Call, arities: Iterable<number>): Diagnostic {
  return error(`the procedure ${name} ${takes(arities, args.length)}`, span);
}

export function secondGoal(goal: Goal, first: Goal): Diagnostic {
  const hint = 'join them with || to run both';
  const notes = [note('the first goal is here', first.span)];
  return { ...error('a program has at most one goal', goal.span, hint), notes };
}

/** The last call of the cycle leads back to where the first stands. */
export function unguardedRecursion(cycle: readonly Call[]): Diagnostic {
  const closing = cycle.at(-1)!;
  const names = [closing, ...cycle].map(({ name }) => name);
  const shown = names.length > 12 ? [...names.slice(0, 8), '…', ...names.slice(-2)] : names;
  return error(
    `the recursion ${shown.join(' -> ')} takes no time, so its instant might never end`,
    closing.span,
    'one of its calls must stand under next, else or unless',
  );
}

export function misspeltProcedure(token: Token, meant: string): Diagnostic {
  return warning(
    `${token.name} is no procedure, so it is told as a token, which nothing asks`,
    token.span,
    `did you mean ${meant}? If not, write tell(${quoted(token)})`,
  );
}

export function badDelay(delay: Expression): Diagnostic {
  return error(`a delay is a whole number of instants, not ${quoted(delay)}`, delay.span);
}

export function backwardsDelays({ least, most }: Delays): Diagnostic {
  return error(
    `there is no delay from ${quoted(least)} to ${quoted(most)}`,
    { ...least.span, end: most.span.end },
    'write the shorter one first',
  );
}

export function freshTail({ name, span }: Variable): Diagnostic {
  return note(
    `the tail ${name} was hidden in this very instant, so this guard reads it as _`,
    span,
    '--strict turns this reading off',
  );
}

export function unusedHidden({ name, span }: Variable): Diagnostic {
  return warning(`the hidden variable ${name} is never used`, span);
}

export function neverTold({ name, span }: Variable): Diagnostic {
  return warning(
    `this guard can never hold, because nothing tells the hidden variable ${name}`,
    span,
    `a guard binds nothing: write _ to match anything, or tell ${name}`,
  );
}
