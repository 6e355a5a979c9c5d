// The commands that move through time.
import type { Breakpoint } from '../../simulate/stepper/stepper';
import { grouped } from '../../source/limits';
import { numberIn, type Action } from './action';
import { breakpointOf } from './breakpoints';
import type { Halt, Session } from './session';

/** How far one command looks for a breakpoint or the end, in a run that has no limit of its own. */
const HORIZON = 200_000;

export const MOVING: readonly Action[] = [
  {
    names: ['next', 'n', 'step', 's'],
    argument: '[N]',
    summary: 'perform the next instant, or N, and show each',
    repeats: true,
    async run(session, argument) {
      const count = numberIn(argument, 1) ?? 1;
      if (session.stepper.isOver) return session.showEnd();
      reportInterruption(session, await session.run(count, undefined, () => session.showInstant()));
    },
  },
  {
    names: ['back', 'b'],
    argument: '[N]',
    summary: 'go back an instant, or N',
    repeats: true,
    run: (session, argument) => goTo(session, session.stepper.t - (numberIn(argument, 1) ?? 1)),
  },
  {
    names: ['goto', 'g'],
    argument: 'T',
    summary: 'go to instant T, or with start to before the first',
    run: (session, argument) =>
      goTo(session, argument.text.trim() === 'start' ? -1 : numberIn(argument, 0)!),
  },
  {
    names: ['until', 'u'],
    argument: 'WHERE',
    summary: 'run to a {label}, to line N, or until a condition holds',
    repeats: true,
    run: (session, argument) => runTo(session, breakpointOf(argument, session.stepper.program)),
  },
  {
    names: ['continue', 'c', 'run'],
    summary: 'run to the end',
    run: (session) => runTo(session),
  },
];

async function goTo(session: Session, t: number): Promise<void> {
  const { stepper } = session;
  let halt: Halt;
  if (t > stepper.t && stepper.isByHand) stepper.forward();
  stepper.goto(Math.min(t, stepper.length - 1));
  if (t > stepper.t) halt = await session.run(t - stepper.t);
  session.showInstant();
  reportInterruption(session, halt);
}

async function runTo(session: Session, breakpoint?: Breakpoint): Promise<void> {
  if (session.stepper.isOver) return session.showEnd();
  const horizon = session.flags.instants === undefined ? HORIZON : Infinity;
  const halt = await session.run(horizon, breakpoint);
  session.showInstant();
  reportInterruption(session, halt);
  if (halt === 'end' && breakpoint) session.say('Not reached.');
  if (halt === undefined) {
    const missed = breakpoint ? 'Not reached' : 'No end';
    session.say(`${missed} in ${grouped(HORIZON)} instants; the same command looks further.`);
  }
}

function reportInterruption(session: Session, halt: Halt): void {
  if (halt === 'interrupted') session.say(`Interrupted at instant ${session.stepper.t}.`);
}
