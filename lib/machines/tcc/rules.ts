// The rules of tcc (Saraswat, Jagadeesan and Gupta), and what ntcc adds to them.
// A step runs within one instant, on a store that grows as agents tell.
import type { Span } from '../../source/source';
import type { Branches } from '../agents/branches';
import type { Callee } from '../agents/calls';
import type { Spawn } from '../agents/code';
import type { Guard } from '../agents/constraints';
import { renew, type Build, type Hidden } from '../agents/frame';
import type { Failure } from '../machine';
import type { Fate, Instant, Step } from './instant';

export const skip: Step = () => {};

/** Abort: the instant never quiesces. */
export function abort(failure: Failure): Step {
  return (_, instant) => instant.fail(failure);
}

/** Parallel composition: the order is of no account, since the store only grows. */
export function parallel(agents: readonly Step[], span: Span): Step {
  return (frame, instant) => {
    for (let i = 0; i < agents.length; i++) instant.attempt(agents[i], frame, span);
  };
}

/** Hiding: the variable is replaced with one that occurs nowhere else. */
export function hiding(hidden: readonly Hidden[], body: Step): Step {
  return (frame, instant) => {
    renew(hidden, frame);
    body(frame, instant);
  };
}

/** Procedure call: the body starts in this same instant. */
export function call(callee: Callee<Step, Instant>): Step {
  return (frame, instant) => instant.now(callee.enter(frame, instant));
}

/**
 * Timed positive ask: the body starts as soon as the store entails the guard. What happens if it
 * never does in this instant is the ask's `fate`.
 */
export function ask(guard: Guard, body: Step, self: Spawn<Step>, fate: Fate): Step {
  return (frame, instant) => {
    if (guard(frame)) body(frame, instant);
    else guard(frame, instant.sleep(self(frame), fate));
  };
}

/** Timed negative ask, on the final store: unless a guard holds, the body starts next. */
export function unless(guards: readonly Guard[], body: Spawn<Step>): Step {
  return (frame, instant) => {
    if (!guards.some((guard) => guard(frame))) instant.later(body(frame));
  };
}

/** Unit delay: the body starts in the next instant. */
export function next(body: Spawn<Step>): Step {
  return (frame, instant) => instant.later(body(frame));
}

/** `always A` is `A || next always A`. */
export function always(body: Step, self: Spawn<Step>, span: Span): Step {
  return parallel([body, next(self)], span);
}

/** A sum waits for an open branch, and then until nothing else can move. */
export function sum(branches: Branches<Step>, self: Spawn<Step>, decision: Spawn<Step>): Step {
  return (frame, instant) => {
    const open = branches.open(frame, instant).length;
    if (open > 0) instant.offer(decision(frame), open === branches.count(frame));
    else branches.open(frame, instant, instant.sleep(self(frame), 'dropped'));
  };
}

/** A sum runs one of the branches that are open by then. */
export function decide(branches: Branches<Step>): Step {
  return (frame, instant) => {
    branches.pick(branches.open(frame, instant), frame, instant)(frame, instant);
  };
}

/** `assert(c)`, on the final store. */
export function check(guard: Guard, failure: Build<Failure>): Step {
  return (frame, instant) => {
    if (!guard(frame)) instant.fail(failure(frame));
  };
}

/** Puts a step off until the instant's store is final. */
export function atEnd(agent: Spawn<Step>): Step {
  return (frame, instant) => instant.atEnd(agent(frame));
}
