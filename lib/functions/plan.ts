// How the calls inside an expression are put in sequence. What calls nothing is just a closure.
import type { Calls, Code, Frame, Jump, Return } from './calls';

/** A compiled expression. */
export interface Plan {
  /** Gives the value, once `calls` has run. */
  readonly code: Code;
  /** Makes the expression's calls, leaves their results in the frame, and goes on to `next`. */
  readonly calls?: (next: Jump) => Jump;
  /** Serves in place of both where the value is a function's result: its last call does not wait. */
  readonly last?: () => Jump;
}

export function after({ calls }: Plan, next: Jump): Jump {
  return calls ? calls(next) : next;
}

function afterAll(plans: readonly Plan[], next: Jump): Jump {
  return plans.reduceRight((rest, plan) => after(plan, rest), next);
}

export function inSlot(slot: number): Code {
  return (frame) => frame[slot];
}

export function into(slot: number, plan: Plan, next: Jump): Jump {
  const { code } = plan;
  return after(plan, (frame) => {
    frame[slot] = code(frame);
    return next;
  });
}

/** Gives the plan's value to the caller. */
export function returning(plan: Plan, calls: Calls): Jump {
  const { code, last } = plan;
  return last ? last() : after(plan, (frame) => calls.give(code(frame)));
}

/** An operation that needs all of its operands. `code` reads them through their own `code`. */
export function strict(operands: readonly Plan[], code: Code): Plan {
  const callers = operands.filter(({ calls }) => calls);
  return callers.length > 0 ? { code, calls: (next) => afterAll(callers, next) } : { code };
}

/** A call. `start` is told where to return, unless it is a tail call. */
export function calling(
  operands: readonly Plan[],
  slot: number,
  start: (frame: Frame, back?: Return) => Jump | undefined,
): Plan {
  return {
    code: inSlot(slot),
    calls(next) {
      const back = { slot, next };
      return afterAll(operands, (frame) => start(frame, back));
    },
    last: () => afterAll(operands, start),
  };
}
