// Long work in the worker: it reports its progress, and hears of an interruption.
import { error, TccpError, type Diagnostic } from '../../source/diagnostic';

/** Milliseconds of work between two looks at the messages. */
const SLICE = 80;

let interruptions = 0;

export function interrupt(): void {
  interruptions++;
}

export async function perform<Progress, Result>(
  task: Generator<Progress, Result, 'stop' | undefined>,
  describe: (progress: Progress) => string,
): Promise<Result> {
  const before = interruptions;
  for (let looked = Date.now(); ;) {
    const step = task.next(interruptions > before ? 'stop' : undefined);
    if (step.done) return step.value;
    if (Date.now() - looked < SLICE) continue;
    postMessage({ progress: describe(step.value) });
    await new Promise((resolve) => setTimeout(resolve));
    looked = Date.now();
  }
}

export function explained(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof TccpError) return thrown.diagnostics;
  const kind =
    thrown instanceof RangeError ? 'the work outgrew the browser' : 'a fault in tccp itself';
  return [error(`${kind}: ${thrown instanceof Error ? thrown.message : String(thrown)}`)];
}
