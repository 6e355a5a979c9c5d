// A stepper with a voice: it moves, and says where it has come to.
import { derivationLines } from '../../formats/trace/derivation';
import { endSentence, whereText } from '../../formats/trace/ending';
import { instantText } from '../../formats/trace/text';
import type { TraceContext } from '../../formats/trace/writer';
import type { Breakpoint, Stepper } from '../../simulate/stepper/stepper';
import { grouped } from '../../source/limits';
import { printable } from '../../source/width';
import { counted } from '../../source/wording';
import type { Flags } from '../command';
import { stdout, tell } from '../terminal';

/** Milliseconds of work between two looks at the keyboard. */
const SLICE = 40;

export type Halt = ReturnType<Stepper['run']> | 'interrupted';

export class Session {
  /** Set from outside, to stop the command that is under way. */
  isInterrupted = false;
  hasQuit = false;

  constructor(
    readonly stepper: Stepper,
    readonly flags: Flags,
    private readonly fixed: TraceContext,
  ) {}

  /** The terminal may have been resized. */
  get context(): TraceContext {
    return { ...this.fixed, width: stdout.width };
  }

  say(...lines: readonly string[]): void {
    stdout.write(lines.map((line) => `${line}\n`).join(''));
  }

  remark(text: string): void {
    this.say(this.context.colours.dim(text));
  }

  /** Performs so many instants at most. `each` follows every one of them. */
  async run(most: number, breakpoint?: Breakpoint, each?: () => void): Promise<Halt> {
    const { stepper } = this;
    const goal = stepper.t + most;
    for (let looked = Date.now(); stepper.t < goal;) {
      const { t } = stepper;
      const halt = stepper.run(1, breakpoint);
      if (stepper.t > t) each?.();
      if (halt) return halt;
      if (Date.now() - looked < SLICE) continue;
      await new Promise(setImmediate);
      if (this.isInterrupted) return 'interrupted';
      looked = Date.now();
    }
    return undefined;
  }

  /** Shows the present instant, and the end if the run has one there. */
  showInstant(explains = this.flags.explain === true): void {
    const { stepper, context } = this;
    const { t, end } = stepper;
    if (t < 0) return this.remark('At the start: no instant has been performed.');
    const record = explains ? stepper.explained() : stepper.record();
    const agents = this.flags.agents === true ? stepper.agents(t - 1) : undefined;
    if (record) stdout.write(instantText({ ...record, agents }, context));
    else if (explains)
      this.say(...stepper.derivations().flatMap((it) => derivationLines(it, context.colours)));
    // An input that has ended does so again in each later instant.
    if (end && end !== stepper.endOf(t - 1)) this.showEnd();
  }

  showEnd(): void {
    const { colours } = this.context;
    const conclusion = this.stepper.conclusion()!;
    this.say((conclusion.diagnostic ? colours.red : colours.bold)(endSentence(conclusion)));
    if (conclusion.diagnostic) tell(conclusion.diagnostic);
    if (!this.stepper.isOver) this.remark('The run goes on with what you tell it.');
  }

  showChoice(): void {
    const { stepper } = this;
    const { bold, dim } = this.context.colours;
    const open = stepper.openChoice();
    const instant = `instant ${stepper.t + 1}`;
    if (!open) {
      const left = stepper.picks.length > 0 ? 'no other choice' : 'no choice';
      return this.say(`There is ${left} in ${instant}; next performs it.`);
    }
    const { subject, options, count } = open;
    const where = whereText(open);
    const width = String(options.length - 1).length;
    const oneLine = (text: string): string => printable(text.replace(/\n\s*/g, ' '));
    this.say(
      `Choice ${stepper.picks.length + 1} of ${instant}: ${oneLine(subject)}${where && dim(`  % ${where}`)}`,
      ...options.map((text, i) => `  ${bold(String(i).padStart(width))}  ${oneLine(text)}`),
    );
    const more = count - options.length;
    if (more > 0)
      this.remark(`  … and ${counted(more, 'more', 'more')}, up to ${grouped(count - 1)}`);
  }
}
