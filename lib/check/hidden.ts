// Warnings about hidden variables. No agent outside its `exists` can tell anything of one.
import type { Agent } from '../syntax/agent';
import type { Comparison, Constraint, Variable } from '../syntax/expression';
import { descendants, hasKind, type Tree } from '../syntax/walk';
import type { Findings } from './findings';
import * as say from './messages/agents';
import { agentsIn, guardsOf } from './parts';

type Binders = ReadonlySet<number | undefined>;

export function checkHidden(root: Agent, findings: Findings): void {
  const agents = agentsIn(root);
  const hidden = agents.flatMap((agent) => (agent.kind === 'hide' ? agent.variables : []));
  if (hidden.length === 0) return;
  const used = bindersIn([root]);
  for (const variable of hidden) {
    const isUnused = !used.has(variable.binder) && !variable.name.startsWith('_');
    if (isUnused) findings.add(say.unusedHidden(variable));
  }
  const told = bindersIn(agents.flatMap(toldBy));
  const untold = new Set(hidden.map(({ binder }) => binder).filter((binder) => !told.has(binder)));
  if (untold.size === 0) return;
  for (const guard of agents.flatMap(guardsOf)) {
    const blocker = blockerOf(guard, false, untold);
    if (blocker) findings.add(say.neverTold(blocker));
  }
}

/** The parts of an agent through which it may say something of a variable. */
function toldBy(agent: Agent): Tree[] {
  if ('target' in agent) return [agent.target];
  return agent.kind === 'tell' || agent.kind === 'call' || agent.kind === 'push' ? [agent] : [];
}

function variablesIn(tree: Tree): Variable[] {
  return descendants(tree).filter((part) => hasKind(part, 'variable'));
}

function bindersIn(trees: readonly Tree[]): Binders {
  return new Set(trees.flatMap(variablesIn).map(({ binder }) => binder));
}

function untoldIn(tree: Tree, untold: Binders): Variable[] {
  return variablesIn(tree).filter(({ binder, freshTail }) => untold.has(binder) && !freshTail);
}

/** A variable that nothing tells, and without which no store entails the guard, or its negation. */
function blockerOf(guard: Constraint, negated: boolean, untold: Binders): Variable | undefined {
  switch (guard.kind) {
    case 'negation':
      return blockerOf(guard.operand, !negated, untold);
    case 'conjunction':
    case 'disjunction': {
      const blockers = guard.parts.map((part) => blockerOf(part, negated, untold));
      const needsAll = (guard.kind === 'conjunction') !== negated;
      return needsAll || blockers.every(Boolean) ? blockers.find(Boolean) : undefined;
    }
    case 'comparison':
      if (guard.relation === '=' || guard.relation === '!=') {
        return blockerOfSides(guard, (guard.relation === '=') !== negated, untold);
      }
      return untoldIn(guard, untold)[0];
    default:
      return negated ? undefined : untoldIn(guard, untold)[0];
  }
}

/** Trees may differ whatever their variables are, and `_` or the variable itself matches one. */
function blockerOfSides(sides: Comparison, equal: boolean, untold: Binders): Variable | undefined {
  const { left, right } = sides;
  const blocker = (side: Tree, other: Tree): Variable | undefined => {
    if (equal ? descendants(other).some(matchesAnything) : !hasKind(side, 'variable')) return;
    const opposite = bindersIn([other]);
    return untoldIn(side, untold).find(({ binder }) => !opposite.has(binder));
  };
  return blocker(left, right) ?? blocker(right, left);
}

function matchesAnything(tree: Tree): boolean {
  return hasKind(tree, 'wildcard') || (hasKind(tree, 'variable') && tree.freshTail === true);
}
