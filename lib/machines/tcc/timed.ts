// `Y <~ e` in tcc: e is evaluated on the final store, and `Y = value` is told in the next instant.
import { compileTimed, type Timed, type TimedRun } from '../../fold/timed';
import type { Functions } from '../../functions/functions';
import type { AgentOf } from '../../syntax/agent';
import type { Token, Variable } from '../../syntax/expression';
import { Struct, type Term } from '../../terms/term';
import { Held, HELD, type Spawn } from '../agents/code';
import type { Build, Frame, Layout } from '../agents/frame';
import { compileGuard } from '../agents/guards';
import { compileTerm, IN_TELL } from '../agents/terms';
import type { Step } from './instant';
import type { Remanence } from './remanence';
import { OUTERMOST, SCOPE } from './scopes';

class RunningFold extends Held {
  constructor(
    readonly run: TimedRun,
    public value: Term | undefined,
  ) {
    super();
  }

  save(): Term {
    const saved = this.run.save();
    return Struct.of('fold', this.value === undefined ? [saved] : [saved, this.value]);
  }
}

/** One fold in the text. Its two steps take turns, and hand the running fold on in a slot. */
export class FoldAgent {
  private readonly timed: Timed;

  constructor(
    private readonly agent: AgentOf<'timed'>,
    functions: Functions,
  ) {
    const self = agent.target.kind === 'variable' ? agent.target : undefined;
    this.timed = compileTimed(agent.expression, functions, { self });
  }

  /** On the final store. In its first instant, every signal that has a value ticks. */
  sample(layout: Layout, remanence: Remanence, telling: Spawn<Step>): Step {
    const running = this.running(layout);
    const slot = layout.slotOf(HELD)!;
    const readers = this.timed.signals.map((signal) => tickOf(signal, layout, remanence));
    const variables = this.timed.signals.map((it) => it.kind === 'variable' && layout.reader(it));
    const scope = layout.slotOf(SCOPE)!;
    return (frame, instant) => {
      const isFirst = !(frame[slot] instanceof Struct);
      const fold = running(frame);
      if (frame[scope] !== OUTERMOST) {
        fold.run.catchUp(variables.map((it) => (it ? remanence.lastOf(it(frame)) : undefined)));
      }
      fold.value = fold.run.step(readers.map((read) => read(frame, isFirst)));
      instant.later(telling(frame, fold));
    };
  }

  tell(layout: Layout, sampling: Spawn<Step>): Step {
    const running = this.running(layout);
    const target = compileTerm(this.agent.target, layout, IN_TELL);
    const origin = [this.agent.span];
    return (frame, instant) => {
      const fold = running(frame);
      instant.atEnd(sampling(frame, fold));
      if (fold.value !== undefined) instant.equate(target(frame), fold.value, origin);
    };
  }

  /** The slot holds a running fold, a saved one, or before the first instant no struct at all. */
  running(layout: Layout): Build<RunningFold> {
    const slot = layout.slotOf(HELD)!;
    return (frame) => {
      const held = frame[slot];
      if (held instanceof RunningFold) return held;
      const [saved, value] = held instanceof Struct ? held.args : [];
      const run = saved === undefined ? this.timed.start() : this.timed.revive(saved);
      return (frame[slot] = new RunningFold(run, value));
    };
  }
}

function tickOf(
  signal: Variable | Token,
  layout: Layout,
  remanence: Remanence,
): (frame: Frame, isFirst: boolean) => Term | undefined {
  if (signal.kind === 'token') {
    const holds = compileGuard(signal, layout);
    return (frame) => (holds(frame) ? 'true' : undefined);
  }
  const read = layout.reader(signal)!;
  return (frame, isFirst) =>
    remanence.tickOf(read(frame)) ?? (isFirst ? remanence.lastOf(read(frame)) : undefined);
}
