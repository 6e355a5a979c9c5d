// A stream is a list, so a guard that compares it with a number lacks its `cur`.
import type { Agent } from '../syntax/agent';
import { keyOf, type Comparison, type Expression, type Variable } from '../syntax/expression';
import { descendants, hasKind } from '../syntax/walk';
import { leavesOf, numberOf } from './arithmetic';
import type { Findings } from './findings';
import { streamAsNumber } from './messages/terms';
import { agentsIn, guardsOf } from './parts';

export function checkStreamGuards(roots: readonly Agent[], findings: Findings): void {
  const agents = roots.flatMap(agentsIn);
  const streams = new Set(agents.flatMap(fedBy).filter(isVariable).map(keyOf));
  if (streams.size === 0) return;
  const parts = agents.flatMap(guardsOf).flatMap((guard) => descendants(guard));
  const numbers = parts.filter((part) => hasKind(part, 'comparison')).flatMap(numbersIn);
  for (const variable of numbers.filter(isVariable)) {
    if (streams.has(keyOf(variable))) findings.add(streamAsNumber(variable));
  }
}

function fedBy(agent: Agent): Expression[] {
  if (agent.kind === 'push') return [agent.stream];
  return agent.kind === 'timed' ? [agent.target] : [];
}

/** The operands of a comparison that can only be one of numbers. */
function numbersIn({ relation, left, right }: Comparison): Expression[] {
  const sides = [left, right];
  const isOrder = relation !== '=' && relation !== '!=';
  const isNumeric = isOrder || sides.some((side) => numberOf(side) !== undefined);
  return isNumeric ? sides.flatMap(leavesOf) : [];
}

function isVariable(expression: Expression): expression is Variable {
  return expression.kind === 'variable';
}
