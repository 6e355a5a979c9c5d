// Reads commands, from a person at a terminal or from a script.
import type { Interface } from 'node:readline';
import { TccpError, type Diagnostic } from '../../source/diagnostic';
import { Source } from '../../source/source';
import { stdout, tell } from '../terminal';
import { orderIn, type Order } from './actions';
import { completions } from './completion';
import type { Session } from './session';

export class Prompt {
  private readonly isInteractive = process.stdin.isTTY === true && stdout.isTerminal;
  private readonly lines: Interface;
  private isBusy = false;
  private isOpen = true;
  private last: Order | undefined;

  constructor(private readonly session: Session) {
    this.lines = process.getBuiltinModule('node:readline').createInterface({
      input: process.stdin,
      crlfDelay: Infinity,
      ...(this.isInteractive && {
        output: process.stdout,
        completer: (line: string) => completions(line, session.stepper.program),
        historySize: 1000,
        removeHistoryDuplicates: true,
      }),
    });
    this.lines.on('SIGINT', () => this.interrupt());
    this.lines.on('close', () => void (this.isOpen = false));
  }

  /** Obeys each line, up to `quit` or the end of the input. */
  async converse(): Promise<void> {
    const { session, lines, isInteractive } = this;
    const name = isInteractive ? '<prompt>' : '<stdin>';
    let number = 0;
    try {
      if (isInteractive) this.greet();
      for await (const line of lines) {
        await this.obey(new Source(name, line.replace(/^\ufeff/, ''), ++number));
        if (session.hasQuit) return;
        this.invite();
      }
      if (isInteractive) session.say('');
    } finally {
      lines.close();
      process.stdin.destroy();
    }
  }

  private greet(): void {
    const { source } = this.session.stepper.program;
    this.session.remark(
      `Stepping ${source.name}: next performs an instant, and help lists the commands.`,
    );
    this.invite();
  }

  private invite(): void {
    if (!this.isInteractive || !this.isOpen) return;
    const { stepper, context } = this.session;
    this.lines.setPrompt(context.colours.cyan(`${stepper.t < 0 ? 'start' : `t=${stepper.t}`}> `));
    this.lines.prompt(true);
  }

  private async obey(line: Source): Promise<void> {
    const { session } = this;
    const interrupt = (): void => this.interrupt();
    [this.isBusy, session.isInterrupted] = [true, false];
    process.once('SIGINT', interrupt);
    try {
      const repeats = this.isInteractive && line.text.trim() === '' && this.last?.action.repeats;
      const order = repeats ? this.last : orderIn(line);
      this.last = order;
      await order?.action.run(session, order.argument);
    } catch (thrown) {
      if (!(thrown instanceof TccpError)) throw thrown;
      for (const found of thrown.diagnostics) tell(inWholeLine(found, line));
      this.last = undefined;
    } finally {
      process.off('SIGINT', interrupt);
      this.isBusy = false;
    }
  }

  /** Ctrl-C stops the command, and with it a script. At the prompt it drops what has been typed. */
  private interrupt(): void {
    const { session, lines } = this;
    if (this.isBusy) {
      session.isInterrupted = true;
      session.hasQuit ||= !this.isInteractive;
    } else if (lines.line === '') {
      session.remark('\nquit or Ctrl-D leaves.');
      this.invite();
    } else {
      lines.write(null, { ctrl: true, name: 'e' });
      lines.write(null, { ctrl: true, name: 'u' });
    }
  }
}

/** A fault in an argument is shown with the command before it. */
function inWholeLine(found: Diagnostic, line: Source): Diagnostic {
  const { span } = found;
  const isHere = span?.source.name === line.name && span.source.firstLine === line.firstLine;
  return isHere ? { ...found, span: line.span(span.start, span.end) } : found;
}
