// In tcc a call takes no time, so recursion must pass through a delay for an instant to end.
import type { Agent, AgentOf } from '../syntax/agent';
import type { Expression } from '../syntax/expression';
import type { Declaration } from '../syntax/item';
import { numberOf } from './arithmetic';
import { cyclesOf } from './cycles';
import type { Findings } from './findings';
import * as say from './messages/agents';
import { subagentsOf } from './parts';
import { signatureOf } from './program';

export function checkRecursion(
  procedures: ReadonlyMap<string, readonly Declaration[]>,
  findings: Findings,
): void {
  const graph = new Map(
    Array.from(procedures, ([signature, declarations]) => {
      const calls = declarations.flatMap(({ body }) => immediateCallsOf(body));
      const edges = calls.map((call) => ({ to: signatureOf(call.name, call.args.length), call }));
      return [signature, edges];
    }),
  );
  for (const cycle of cyclesOf(graph)) {
    findings.add(say.unguardedRecursion(cycle.map(({ call }) => call)));
  }
}

/** The calls that an agent may make in its own first instant. */
function immediateCallsOf(agent: Agent): AgentOf<'call'>[] {
  return agent.kind === 'call' ? [agent] : startedAtOnce(agent).flatMap(immediateCallsOf);
}

function startedAtOnce(agent: Agent): readonly Agent[] {
  switch (agent.kind) {
    case 'now':
      return [agent.then];
    case 'unless':
      return [];
    case 'next':
      return agent.count && isZero(agent.count) ? [agent.body] : [];
    case 'always':
    case 'eventually':
      return !agent.delays || isZero(agent.delays.least) ? [agent.body] : [];
    default:
      return subagentsOf(agent);
  }
}

/** A delay that only the run knows is taken to be positive: the limit on steps backs that up. */
function isZero(delay: Expression): boolean {
  return numberOf(delay) === 0;
}
