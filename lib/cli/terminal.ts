// Standard output and standard error, and what they can show.
import { fstatSync } from 'node:fs';
import { createColors } from 'picocolors';
import type { Diagnostic } from '../source/diagnostic';
import { report, type Colours } from '../source/report';
import { CLOSED, writeAll } from './system';

/** The width of output that goes to no terminal. */
export const DEFAULT_WIDTH = 100;

class Channel {
  private terminal?: boolean;

  constructor(
    private readonly descriptor: 1 | 2,
    private readonly name: string,
  ) {}

  /** Node's streams are slow to load, so they are touched only for what may be a terminal. */
  get isTerminal(): boolean {
    return (this.terminal ??=
      fstatSync(this.descriptor).isCharacterDevice() && !!this.stream.isTTY);
  }

  get colours(): Colours {
    return createColors(this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
  }

  get width(): number {
    return (this.isTerminal && this.stream.columns) || DEFAULT_WIDTH;
  }

  write(text: string): void {
    if (this.isTerminal) this.stream.write(text);
    else writeAll(this.descriptor, text, this.name);
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }
}

export const stdout = new Channel(1, 'standard output');
export const stderr = new Channel(2, 'standard error');

export function tell(diagnostic: Diagnostic): void {
  try {
    stderr.write(`${report(diagnostic, stderr.colours)}\n`);
  } catch (thrown) {
    if (thrown !== CLOSED) throw thrown;
  }
}
