import type { Agent } from '../syntax/agent';
import type { Expression, Variable } from '../syntax/expression';
import type { Declaration } from '../syntax/item';
import { freeVariables } from '../syntax/walk';
import { signatureOf } from './program';
import { variableOf } from './scope';

/**
 * When a tccp goal is one call, an argument that is no variable is told to, and observed as, its
 * parameter: `p([open|_])` is `tell(Door = [open|_]) || p(Door)`. A name that is taken is primed.
 */
export function withNamedArguments(
  goal: Agent,
  procedures: ReadonlyMap<string, readonly Declaration[]>,
  declared: Iterable<string>,
): Agent {
  if (goal.kind !== 'call') return goal;
  const declaration = procedures.get(signatureOf(goal.name, goal.args.length))?.[0];
  if (!declaration) return goal;
  const taken = new Set([...declared, ...freeVariables(goal).map(({ name }) => name)]);
  const tells: Agent[] = [];
  const args = goal.args.map((arg, i): Expression => {
    let { name } = declaration.parameters[i] as Variable;
    if (arg.kind === 'variable' || arg.kind === 'wildcard' || name === '_') return arg;
    while (taken.has(name)) name += "'";
    taken.add(name);
    const { span } = arg;
    const left = variableOf({ name, span });
    const constraint = { kind: 'comparison', relation: '=', left, right: arg, span } as const;
    tells.push({ kind: 'tell', constraint, span });
    return left;
  });
  if (tells.length === 0) return goal;
  return { kind: 'parallel', agents: [...tells, { ...goal, args }], span: goal.span };
}
