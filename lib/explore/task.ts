import { error } from '../source/diagnostic';

export interface Progress {
  /** The states met so far, and how many of them have been followed up. */
  readonly states: number;
  readonly done: number;
}

/** Long work that pauses now and then. It ends early, with what it knows, if it is sent `stop`. */
export type Task<Result> = Generator<Progress, Result, 'stop' | undefined>;

/** How many instants a task performs between two pauses. */
export const PAUSE = 2048;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export const INTERRUPTED = error('the search was interrupted');
