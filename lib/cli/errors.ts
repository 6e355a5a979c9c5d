import { error, TccpError, type ErrorKind } from '../source/diagnostic';
import { EXIT, type ExitCode } from './command';
import { CLOSED } from './system';
import { tell } from './terminal';

const EXITS: Readonly<Record<ErrorKind, ExitCode>> = {
  text: EXIT.usage,
  run: EXIT.failed,
  limit: EXIT.unknown,
};

/** Tells the user of anything that was thrown, and gives the exit code for it. */
export function reportThrown(thrown: unknown): ExitCode {
  if (thrown === CLOSED) return EXIT.fine;
  if (thrown instanceof TccpError) {
    thrown.diagnostics.forEach(tell);
    return EXITS[thrown.kind];
  }
  if (process.env.TCCP_DEBUG) throw thrown;
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof RangeError)
    tell(error(`the work outgrew what JavaScript can hold: ${reason}`));
  else tell(error(`a fault in tccp itself: ${reason}`, undefined, 'set TCCP_DEBUG=1 to see where'));
  return EXIT.unknown;
}
