// `Y <~ e` in tccp: in every instant, the value of e is pushed on the stream Y.
import type { Functions } from '../../functions/functions';
import { compileTimed, type Timed, type TimedRun } from '../../fold/timed';
import { warning } from '../../source/diagnostic';
import type { AgentOf } from '../../syntax/agent';
import type { Token, Variable } from '../../syntax/expression';
import { Struct, type Term } from '../../terms/term';
import { Held, HELD, type Spawn } from '../agents/code';
import { Cursor } from '../agents/cursor';
import type { Frame, Layout } from '../agents/frame';
import { compileGuard } from '../agents/guards';
import type { MachineOptions } from '../machine';
import type { Step } from './instant';
import { compilePush } from './push';

/** Tells whether a signal ticks: a cursor for a variable, and for a token whether it was told. */
type Follower = Cursor | boolean;

class RunningFold extends Held {
  constructor(
    readonly run: TimedRun,
    readonly followers: Follower[],
  ) {
    super();
  }

  save(): Term {
    const saved = this.followers.map((it) => (it instanceof Cursor ? it.save() : Number(it)));
    return Struct.of('fold', [this.run.save(), ...saved]);
  }
}

/** `again` makes the process that goes on in the next instant, with the running fold as its extra. */
export function compileFold(
  { target, expression, span }: AgentOf<'timed'>,
  layout: Layout,
  again: Spawn<Step>,
  functions: Functions,
  options: MachineOptions,
): { step: Step; running: (frame: Frame) => RunningFold } {
  const self = target.kind === 'variable' ? target : undefined;
  const timed = compileTimed(expression, functions, { self });
  const slot = layout.slotOf(HELD)!;
  const push = compilePush(target, layout, [span]);
  const readers = timed.signals.map((signal, i) => tickReader(signal, i, layout, options));
  const running = (frame: Frame): RunningFold => {
    const held = frame[slot];
    if (held instanceof RunningFold) return held;
    return (frame[slot] = revive(held, timed, frame, layout, options.saves !== undefined));
  };
  const step: Step = (frame, instant) => {
    instant.moves++;
    const fold = running(frame);
    const value = fold.run.step(readers.map((read) => read(frame, fold.followers)));
    if (value !== undefined) push(frame, value, instant.additions);
    const next = again(frame, fold);
    next.tidy();
    instant.later(next);
  };
  return { step, running };
}

/** A fold from its saved form, or a new one if `saved` is no struct. */
function revive(
  saved: Term,
  timed: Timed,
  frame: Frame,
  layout: Layout,
  saves: boolean,
): RunningFold {
  const [run, ...states] = saved instanceof Struct ? saved.args : [];
  const followers = timed.signals.map((signal, i): Follower => {
    if (signal.kind === 'token') return states[i] === 1;
    const cursor = new Cursor(signal.name, layout.reader(signal)!(frame), 'ticks', saves);
    if (states[i] !== undefined) cursor.resume(states[i] as Struct);
    else {
      // What the stream gained before the fold started is none of its business.
      cursor.advance();
      cursor.skipped = false;
    }
    return cursor;
  });
  return new RunningFold(run === undefined ? timed.start() : timed.revive(run), followers);
}

function tickReader(
  signal: Variable | Token,
  index: number,
  layout: Layout,
  { warn }: MachineOptions,
): (frame: Frame, followers: Follower[]) => Term | undefined {
  if (signal.kind === 'token') {
    const told = compileGuard(signal, layout);
    return (frame, followers) => {
      const isNew = !followers[index] && (followers[index] = told(frame));
      return isNew ? 'true' : undefined;
    };
  }
  const message = `${signal.name} gained several elements in one instant, and the fold reads only the last`;
  const skipping = warning(message, signal.span);
  return (_, followers) => {
    const cursor = followers[index] as Cursor;
    cursor.advance();
    const { tick } = cursor;
    if (cursor.skipped) warn(skipping);
    cursor.tick = undefined;
    cursor.skipped = false;
    return tick;
  };
}
