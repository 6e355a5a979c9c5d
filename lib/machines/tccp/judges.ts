// Says which of the paper's rules an agent of tccp applied.
import type { Agent } from '../../syntax/agent';
import type { Display } from '../agents/display';
import {
  always,
  compileEvidence,
  judgeOfAssertion,
  type Evidence,
  type Judge,
  type Judgement,
} from '../agents/explain';
import type { Build, Layout } from '../agents/frame';
import type { Instant } from './instant';

const WAITS = 'waits';

/** Nothing, for an agent whose rule is recorded elsewhere. */
export function judgeOf(
  agent: Agent,
  layout: Layout,
  display: Display,
): Judge<Instant> | undefined {
  switch (agent.kind) {
    case 'tell':
    case 'push':
      return ifMoved('r1', 'tells');
    case 'choice': {
      const guards = agent.branches.map(({ guard }) => compileEvidence(guard, layout, display));
      return (frame, instant) => {
        const reasons = guards.flatMap((evidence) => evidence(frame).reasons);
        const verdict = ifMoved('r2', 'goes on')(frame, instant);
        return (premises) => ({ ...verdict(premises), reasons });
      };
    }
    case 'indexed-choice':
      return ifMoved('r2', 'goes on');
    case 'now':
      return conditional(compileEvidence(agent.guard, layout, display));
    case 'parallel':
    case 'indexed-parallel':
      return () => (premises) => {
        const moved = premises.filter(({ rule }) => rule !== '').length;
        if (moved === 0) return stuck(premises);
        return moved === premises.length
          ? { rule: 'r7', action: 'all move' }
          : { rule: 'r8', action: 'some move' };
      };
    case 'hide':
      return ifMoved('r9', 'hides');
    case 'call':
      return ifMoved('r10', 'calls');
    case 'evaluate':
      return ifMoved('eval', 'evaluates');
    case 'assert':
      return judgeOfAssertion(compileEvidence(agent.constraint, layout, display));
    case 'abort':
      return always('abort', 'ends the run');
    case 'skip':
      return always('', 'is finished');
    default:
      return undefined;
  }
}

function ifMoved(rule: string, action: string): Judge<Instant> {
  return (_, instant) => {
    const before = instant.moves;
    return (premises) => (instant.moves > before ? { rule, action } : stuck(premises));
  };
}

/** No rule applies. */
function stuck(premises: readonly Judgement[]): Judgement {
  const finished = premises.length > 0 && premises.every(({ action }) => action !== WAITS);
  return { rule: '', action: finished ? 'is finished' : WAITS };
}

/** r3 and r4 have a branch that moves at once, and r5 and r6 one that cannot. */
function conditional(evidence: Build<Evidence>): Judge<Instant> {
  return (frame, instant) => {
    const { holds, reasons } = evidence(frame);
    const withOwnMove = instant.moves + 1;
    return () => {
      const [moving, still] = holds ? ['r3', 'r5'] : ['r4', 'r6'];
      const rule = instant.moves > withOwnMove ? moving : still;
      return { rule, action: holds ? 'takes then' : 'takes else', reasons };
    };
  };
}
