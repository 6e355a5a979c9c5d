// Procedure calls, in either language: the arguments go into a frame for the body.
import { lineOf } from '../../source/source';
import type { AgentOf } from '../../syntax/agent';
import { keyOf, type Expression, type Variable } from '../../syntax/expression';
import type { Declaration } from '../../syntax/item';
import type { Term } from '../../terms/term';
import type { Question } from '../choice';
import { Process, type Code, type Entry } from './code';
import type { Display } from './display';
import type { Frame, Layout } from './frame';
import type { BaseInstant } from './instant';
import { advance } from './streams';
import { needsOnlyTail, positionsOf } from './uses';

export type Argument<Instant> = (frame: Frame, instant: Instant) => Term;

export interface Callee<Step, Instant> {
  /** The body, on a frame that holds the arguments. */
  enter(frame: Frame, instant: Instant): Process<Step>;
}

interface CallSite<Step, Instant> {
  readonly call: AgentOf<'call'>;
  readonly layout: Layout;
  readonly display: Display;
  entry(declaration: Declaration): Entry<Step>;
  /** Compiles an argument that is no variable. `name` is its parameter's. */
  argument(term: Expression, name: string): Argument<Instant>;
}

/** Several declarations of one procedure are a choice among them. */
export function compileCall<Step, Instant extends BaseInstant>(
  site: CallSite<Step, Instant>,
  declarations: readonly Declaration[],
): Callee<Step, Instant> {
  const callees = declarations.map((declaration) => new Body(site, declaration));
  if (callees.length === 1) return callees[0];
  const { call, layout, display } = site;
  const enter = (frame: Frame, instant: Instant): Process<Step> => {
    const describe = (): Question => ({
      subject: display.agent(call, layout, frame),
      span: call.span,
      option: (i) => {
        const { body, span } = declarations[i];
        return `${display.agent(body, layout, [])} (line ${lineOf(span)})`;
      },
    });
    return callees[instant.chooser.choose({ count: callees.length, describe })].enter(
      frame,
      instant,
    );
  };
  return { enter };
}

class Body<Step, Instant> implements Callee<Step, Instant> {
  private readonly code: Code<Step>;
  /** A slot of the body's frame is a copy of a slot of the caller's, or else it is built. */
  private readonly sources: readonly (number | Argument<Instant>)[];
  /** An argument that the body never reads may still divide by zero. */
  private readonly unread: readonly Argument<Instant>[];

  constructor(
    { call: { args }, layout, entry, argument }: CallSite<Step, Instant>,
    declaration: Declaration,
  ) {
    const { code, keys } = entry(declaration);
    const positions = positionsOf(declaration);
    const computed = (i: number): Argument<Instant> =>
      argument(args[i], (declaration.parameters[i] as Variable).name);
    this.code = code;
    this.sources = keys.map((key) => {
      const position = positions.get(key);
      if (position === undefined) return layout.slotOf(key)!;
      const arg = args[position];
      if (arg.kind !== 'variable') return computed(position);
      return layout.slotOf(keyOf(arg)) ?? layout.reader(arg)!;
    });
    this.unread = [...positions]
      .filter(([key, i]) => !keys.includes(key) && args[i].kind !== 'variable')
      .map(([, i]) => computed(i));
  }

  enter(frame: Frame, instant: Instant): Process<Step> {
    const { code, sources, unread } = this;
    const { cursors } = code;
    const own = code.newFrame();
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      own[i] = typeof source === 'number' ? frame[source] : source(frame, instant);
    }
    for (let i = 0; i < cursors.length; i++) {
      const slot = cursors[i];
      own[slot] = advance(own[slot], needsOnlyTail(code.uses[slot]));
    }
    for (let i = 0; i < unread.length; i++) unread[i](frame, instant);
    return new Process(code, own);
  }
}
