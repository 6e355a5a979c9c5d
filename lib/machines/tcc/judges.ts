// Says which axiom of tcc, or which derived form, an agent applied.
import type { Agent, AgentOf } from '../../syntax/agent';
import type { Constraint } from '../../syntax/expression';
import type { ChoiceAgent } from '../agents/branches';
import type { Display } from '../agents/display';
import { always, compileEvidence, judgeOfAssertion } from '../agents/explain';
import type { Judge, Judgement } from '../agents/explain';
import type { Layout } from '../agents/frame';

const PLAIN: Partial<Record<Agent['kind'], Judge<unknown>>> = {
  skip: always('skip', 'does nothing'),
  abort: always('abort', 'ends the run'),
  tell: always('tell', 'tells'),
  parallel: always('parallel', 'all run'),
  now: always('parallel', 'asks both ways'),
  'indexed-parallel': always('parallel', 'all run'),
  hide: always('hiding', 'hides'),
  call: always('call', 'calls'),
  next: always('next', 'delays'),
  watching: always('watching', 'starts'),
  time: always('time', 'starts'),
  evaluate: always('eval', 'evaluates once it can'),
  with: () => (premises) => ({ rule: 'with', action: premises.length > 0 ? 'reads' : 'waits' }),
};

const EARLY = (): Judgement => ({ rule: '', action: 'waits for the store to settle' });

/** Nothing, for an agent whose rule is recorded when it decides. */
export function judgeOf(
  agent: Agent,
  layout: Layout,
  display: Display,
): Judge<unknown> | undefined {
  const asking = (rule: string, guard: Constraint): Judge<unknown> => {
    const evidence = compileEvidence(guard, layout, display);
    return (frame) => {
      const { holds, reasons } = evidence(frame);
      // What seems to be missing may have been told already. The agent will ask again.
      if (!holds && !layout.world.store.isSettled) return EARLY;
      return () => ({ rule: holds ? rule : '', action: holds ? 'goes on' : 'waits', reasons });
    };
  };
  switch (agent.kind) {
    case 'choice':
      return agent.branches.length === 1 ? asking('ask', agent.branches[0].guard) : undefined;
    case 'whenever':
      return asking('whenever', agent.guard);
    case 'always':
      return always('always', 'repeats');
    case 'eventually':
      return agent.delays && always('eventually', 'picks a delay');
    default:
      return PLAIN[agent.kind];
  }
}

export function judgeOfEnding(
  agent: AgentOf<'unless' | 'assert'>,
  layout: Layout,
  display: Display,
): Judge<unknown> {
  if (agent.kind === 'assert') {
    return judgeOfAssertion(compileEvidence(agent.constraint, layout, display));
  }
  const guards = agent.guards.map((guard) => compileEvidence(guard, layout, display));
  return (frame) => () => {
    const found = guards.map((evidence) => evidence(frame));
    const action = found.some(({ holds }) => holds) ? 'is dropped' : 'starts its body next';
    return { rule: 'negative ask', action, reasons: found.flatMap(({ reasons }) => reasons) };
  };
}

export function judgeOfSum(agent: ChoiceAgent, layout: Layout, display: Display): Judge<unknown> {
  const branches = agent.kind === 'choice' ? agent.branches : [];
  const guards = branches.map(({ guard }) => compileEvidence(guard, layout, display));
  return (frame) => {
    const reasons = guards.flatMap((evidence) => evidence(frame).reasons);
    return () => ({ rule: 'sum', action: 'takes a branch', reasons });
  };
}

export const judgeOfStar: Judge<unknown> = () => (premises) => ({
  rule: 'eventually',
  action: premises.length > 0 ? 'starts now' : 'waits',
});
