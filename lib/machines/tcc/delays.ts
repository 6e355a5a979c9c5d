// The agents that count instants: `next^n A`, `![i, j] A` and `*[i, j] A`; and `*A`.
import { runError } from '../../source/diagnostic';
import { textOf } from '../../source/source';
import type { AgentOf, Delays } from '../../syntax/agent';
import type { Expression } from '../../syntax/expression';
import { showNumber } from '../../terms/numeral';
import type { Spawn } from '../agents/code';
import type { Build, Frame, Layout } from '../agents/frame';
import { compileInteger } from '../agents/values';
import type { Question } from '../choice';
import { FRESH } from './fairness';
import type { Instant, Step } from './instant';

/** The keys of the slots that hold the delays which are left. */
export const LEAST = '#least';
export const MOST = '#most';

/** Starts a body after each of the delays from `least` to `most`. */
export type Schedule = (frame: Frame, instant: Instant, least: number, most: number) => void;

/** `waiting` goes on with the delays that are left, and `last` is the body alone. */
export function schedule(body: Step, last: Spawn<Step>, waiting: Spawn<Step>): Schedule {
  return (frame, instant, least, most) => {
    if (least > most) return;
    if (least === 0) body(frame, instant);
    if (most === 1) instant.later(last(frame));
    else if (most > 1) instant.later(waiting(frame, Math.max(0, least - 1), most - 1));
  };
}

export function showSchedule(body: string, least: number, most: number): string {
  if (least < most) return `![${least}, ${most}] (${body})`;
  return `${most === 1 ? 'next' : `next^${most}`} (${body})`;
}

export type Counted = AgentOf<'next' | 'always' | 'eventually'>;

export function delaysOf(agent: Counted): Delays | undefined {
  return agent.kind === 'next'
    ? agent.count && { least: agent.count, most: agent.count }
    : agent.delays;
}

/** `*[i, j] A` picks its delay at the start. */
export function counted(
  agent: Counted,
  start: Schedule,
  layout: Layout,
  text: Build<string>,
): Step {
  const delays = delaysOf(agent)!;
  const [least, most] = [delays.least, delays.most].map((bound) => compileDelay(bound, layout));
  return (frame, instant) => {
    const [from, to] = [least(frame), most(frame)];
    if (agent.kind !== 'eventually' || from >= to) return start(frame, instant, from, to);
    const describe = (): Question => ({
      subject: text(frame),
      span: agent.span,
      option: (index) => `a delay of ${from + index}`,
    });
    const delay = from + instant.chooser.choose({ count: to - from + 1, describe });
    start(frame, instant, delay, delay);
  };
}

function compileDelay(delay: Expression, layout: Layout): Build<number> {
  const integer = compileInteger(delay, layout);
  return (frame) => {
    const value = integer(frame);
    if (typeof value === 'number' && value >= 0) return value;
    const message = `${textOf(delay.span)} is ${showNumber(value)}, which is no number of instants`;
    throw runError(message, delay.span);
  };
}

/**
 * `*A` starts A now or goes on waiting, with its debt to fairness in the slot `debt`. If it
 * `repeats`, it stands for all the copies of itself that `!*A` would pile up.
 */
export function eventually(
  agent: AgentOf<'always' | 'eventually'>,
  body: Step,
  self: Spawn<Step>,
  debt: Build,
  text: Build<string>,
): Step {
  const repeats = agent.kind === 'always';
  return (frame, instant) => {
    const describe = (): Question => ({
      subject: text(frame),
      span: agent.span,
      option: (index) => (index === 0 ? 'start now' : 'wait'),
    });
    if (instant.chooser.choose({ count: 2, describe }) === 1) {
      return instant.later(self(frame, debt(frame)));
    }
    body(frame, instant);
    if (repeats) instant.later(self(frame, FRESH));
  };
}
