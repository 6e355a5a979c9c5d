// In the guard of a tccp `now`, a list's tail that was hidden in this very instant is read as `_`.
import type { Agent } from '../syntax/agent';
import type { Constraint } from '../syntax/expression';
import { hasKind, mapChildren, type Tree } from '../syntax/walk';
import type { Findings } from './findings';
import * as say from './messages/agents';
import { mapSubagents } from './parts';

/** Marks each such tail in the body of a declaration or in the goal. */
export function markFreshTails(root: Agent, findings: Findings): Agent {
  /** For each hidden variable's binder, how many asks lie between the root and its `exists`. */
  const hiddenAfter = new Map<number | undefined, number>();

  const markGuard = (tree: Tree, asks: number): Tree => {
    const marked = mapChildren(tree, (child) => markGuard(child, asks));
    if (!hasKind(marked, 'list') || marked.tail?.kind !== 'variable') return marked;
    if (hiddenAfter.get(marked.tail.binder) !== asks) return marked;
    findings.add(say.freshTail(marked.tail));
    return { ...marked, tail: { ...marked.tail, freshTail: true } };
  };

  const mark = (agent: Agent, asks: number): Agent => {
    if (agent.kind === 'hide') {
      for (const { binder } of agent.variables) hiddenAfter.set(binder, asks);
    }
    const takesTime = agent.kind === 'choice' || agent.kind === 'indexed-choice';
    const marked = mapSubagents(agent, (inner) => mark(inner, takesTime ? asks + 1 : asks));
    if (marked.kind !== 'now') return marked;
    return { ...marked, guard: markGuard(marked.guard, asks) as Constraint };
  };

  return mark(root, 0);
}
