// An agent's parts, by their roles.
import type { Agent } from '../syntax/agent';
import type { Constraint } from '../syntax/expression';
import { childrenOf, descendants, mapChildren, type Tree } from '../syntax/walk';

const AGENTS = new Set<string>([
  ...['skip', 'abort', 'tell', 'assert', 'parallel', 'hide', 'call', 'choice', 'evaluate'],
  ...['indexed-parallel', 'indexed-choice', 'timed', 'now', 'push', 'unless', 'next', 'always'],
  ...['eventually', 'whenever', 'watching', 'time', 'with', 'mu'],
]);

function isAgent(tree: Tree): tree is Agent {
  return 'kind' in tree && AGENTS.has(tree.kind);
}

function isBranch(tree: Tree): boolean {
  return !('kind' in tree);
}

/** An agent and all the agents in it, in the order of the text. */
export function agentsIn(agent: Agent): Agent[] {
  return descendants(agent, (part) => isAgent(part) || isBranch(part)).filter(isAgent);
}

/** The agents directly in an agent, or in its branches. */
export function subagentsOf(agent: Agent): Agent[] {
  return childrenOf(agent)
    .flatMap((child) => (isBranch(child) ? childrenOf(child) : child))
    .filter(isAgent);
}

export function mapSubagents(agent: Agent, rewrite: (subagent: Agent) => Agent): Agent {
  const visit = (child: Tree): Tree =>
    isAgent(child) ? rewrite(child) : isBranch(child) ? mapChildren(child, visit) : child;
  return mapChildren(agent, visit);
}

/** The constraints that an agent itself asks of the store. */
export function guardsOf(agent: Agent): readonly Constraint[] {
  if ('guard' in agent) return [agent.guard];
  if ('guards' in agent) return agent.guards;
  if ('branch' in agent) return [agent.branch.guard];
  if ('branches' in agent) return agent.branches.map(({ guard }) => guard);
  return agent.kind === 'assert' ? [agent.constraint] : [];
}
