// The rules of tccp, numbered as by Alpuente, Gramlich and Villanueva (2006).
// A step is what an agent does in one instant. It reads the store and never changes it: what it
// tells is added when the instant is over.
import type { Span } from '../../source/source';
import type { Origin } from '../../terms/term';
import type { Branches } from '../agents/branches';
import type { Callee } from '../agents/calls';
import type { Spawn } from '../agents/code';
import type { Guard } from '../agents/constraints';
import { renew, type Build, type Frame, type Hidden, type Operand } from '../agents/frame';
import { valueAt } from '../agents/terms';
import type { Failure } from '../machine';
import type { Instant, Step } from './instant';

/** The finished agent has no rule. */
export const skip: Step = () => {};

/** r1: the constraint goes to the instant, which adds it to the store of the next. */
export function tell(constraint: Step): Step {
  return constraint;
}

/** r1, for `tell(S = [H|T])`, which writes or reads a stream. No `head` stands for `_`. */
export function tellCell(
  list: number,
  head: Operand | undefined,
  tail: number,
  origin: Origin,
): Step {
  return (frame, instant) => {
    const value = head === undefined ? head : valueAt(head, frame);
    instant.equateCell(frame[list], value, valueAt(tail, frame), origin);
  };
}

/** r2: one branch whose guard holds is taken. While there is none, the choice waits. */
export function choice(branches: Branches<Step>, self: Spawn<Step>): Step {
  return (frame, instant) => {
    const open = branches.open(frame, instant);
    if (open.length > 0) branches.pick(open, frame, instant)(frame, instant);
    else branches.open(frame, instant, instant.sleep(self(frame)));
  };
}

/** r2: the body of the branch starts in the next instant. */
export function branch(body: Spawn<Step>): Step {
  return (frame, instant) => {
    instant.moves++;
    instant.later(body(frame));
  };
}

/** r3–r6: the guard picks a branch, which starts in this same instant, or waits. */
export function conditional(guard: Guard, then: Step, otherwise: Step): Step {
  return (frame, instant) => {
    instant.moves++;
    const branch = guard(frame) ? then : otherwise;
    if (branch !== skip) branch(frame, instant);
  };
}

/** r7, r8: all agents that can move do so together, on the same store. The others wait. */
export function parallel(agents: readonly Step[], span: Span): Step {
  return (frame, instant) => together(agents, frame, instant, span);
}

function together(agents: readonly Step[], frame: Frame, instant: Instant, span: Span): void {
  for (let i = 0; i < agents.length; i++) instant.attempt(agents[i], frame, span);
}

/** r9: the hidden variables are new, so what is told of them is as good as a local store. */
export function hiding(hidden: readonly Hidden[], agents: readonly Step[], span: Span): Step {
  return (frame, instant) => {
    renew(hidden, frame);
    together(agents, frame, instant, span);
  };
}

/** r10: the body of a declaration starts in the next instant. */
export function call(callee: Callee<Step, Instant>): Step {
  return (frame, instant) => {
    instant.moves++;
    instant.later(callee.enter(frame, instant));
  };
}

/** An agent that needs a value, such as `Y <- e` or a tell of `cur(S)`, waits until there is one. */
export function once(known: Guard, agent: Step, self: Spawn<Step>): Step {
  return (frame, instant) => {
    if (known(frame)) agent(frame, instant);
    else known(frame, instant.sleep(self(frame)));
  };
}

/** `assert(c)` takes one instant, and ends the run unless c holds. `abort` always does. */
export function check(guard: Guard, failure: Build<Failure>): Step {
  return (frame, instant) => {
    instant.moves++;
    if (!guard(frame)) instant.fail(failure(frame));
  };
}
