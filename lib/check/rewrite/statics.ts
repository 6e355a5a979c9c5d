// The paper's static operators: those whose rules never refer to time. They are plain functions.
import type { Expression } from '../../syntax/expression';
import type { FunctionRule } from '../../syntax/item';
import { descendants, hasKind, mapChildren, type Tree } from '../../syntax/walk';
import type { Edge } from '../cycles';
import { isTimedForm } from '../folds';
import { isRef } from '../operands';
import { finished, reversed } from './components';
import type { Operators } from './operators';
import { tickFunctionOf, type Operator } from './program';
import { expressionsOf } from './rules';

/** No operator can have this name. */
const TIME = '[time]';

/** The names of the inputs, operators and arrays that depend on time. */
export function timedNames(operators: Operators, inputs: Iterable<string>): Set<string> {
  const graph = new Map<string, Edge[]>([[TIME, []]]);
  const arrays = [...operators.arrays.keys()].flatMap((name) => [name, tickFunctionOf(name)]);
  for (const name of [...inputs, ...arrays]) graph.set(name, [{ to: TIME }]);
  for (const operator of operators.all.values()) {
    const names = isTimed(operator) ? [TIME] : partsOf(operator).flatMap(namesIn);
    graph.set(
      operator.name,
      names.map((to) => ({ to })),
    );
  }
  return new Set(finished(reversed(graph), TIME, new Set()));
}

export function partsOf({ rules }: Operator): Expression[] {
  return rules.flatMap(expressionsOf).flatMap((it) => descendants(it) as Expression[]);
}

/** A constant whose `if` fails has no value, which only a timed expression can have. */
function isTimed({ isSignal, member, rules, arity }: Operator): boolean {
  const isPartial = arity === 0 && rules.every(({ condition }) => condition);
  return isSignal || member !== undefined || isPartial || rules.some(({ tail }) => tail);
}

function namesIn(part: Expression): string[] {
  if (isTimedForm(part) || isRef(part)) return [TIME];
  const isLocal = part.kind === 'variable' && part.binder !== undefined;
  return 'name' in part && !isLocal ? [part.name] : [];
}

/** A static operator's rules as those of a function, in which a constant is a call. */
export function functionRulesOf({ name, rules }: Operator): FunctionRule[] {
  const plain = (part: Tree): Tree =>
    hasKind(part, 'variable') && part.binder === undefined
      ? { kind: 'application', name: part.name, args: [], span: part.span }
      : mapChildren(part, plain);
  return rules.map(({ patterns, body, condition, span }) => ({
    kind: 'function',
    name,
    patterns,
    body: plain(body) as Expression,
    condition: condition && (plain(condition) as Expression),
    span,
  }));
}
