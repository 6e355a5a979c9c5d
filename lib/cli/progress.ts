import type { SingleBar } from 'cli-progress';
import type { Progress, Task } from '../explore/task';
import { grouped } from '../source/limits';
import { stderr } from './terminal';

/** Milliseconds of work between two looks at the outside, and before progress is shown. */
const SLICE = 100;
const PATIENCE = 700;

/** Runs a task to its end. A terminal sees its progress, and Ctrl-C ends it with what it knows. */
export async function perform<Result>(task: Task<Result>): Promise<Result> {
  let isInterrupted = false;
  let bar: SingleBar | undefined;
  const interrupt = (): void => void (isInterrupted = true);
  process.once('SIGINT', interrupt);
  try {
    const start = Date.now();
    for (let looked = start; ;) {
      const step = task.next(isInterrupted ? 'stop' : undefined);
      if (step.done) return step.value;
      if (Date.now() - looked < SLICE) continue;
      await new Promise(setImmediate);
      looked = Date.now();
      if (looked - start > PATIENCE && stderr.isTerminal)
        show((bar ??= await newBar()), step.value);
    }
  } finally {
    process.off('SIGINT', interrupt);
    bar?.stop();
  }
}

async function newBar(): Promise<SingleBar> {
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const format = '{bar} {done} of {found} states so far, {duration_formatted} (Ctrl-C stops)';
  const options = {
    format,
    barsize: 20,
    clearOnComplete: true,
    gracefulExit: false,
    linewrap: true,
  };
  const bar = new SingleBar(options, Presets.shades_classic);
  bar.start(1, 0, { done: 0, found: 1 });
  return bar;
}

function show(bar: SingleBar, { states, done }: Progress): void {
  bar.setTotal(states);
  bar.update(done, { done: grouped(done), found: grouped(states) });
}
