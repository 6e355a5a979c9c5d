import type { Task } from './task';

/**
 * How a search takes its states. All manners give the same answer.
 * - `undecided`: whole, until it meets a state that falls into groups.
 * - `grouped`: as groups of agents, whose steps are remembered: see `groups/product.ts`.
 * - `whole`: with the agents sorted.
 * - `ordered`: with the agents in their order, which makes more states.
 */
export type Manner = 'undecided' | 'grouped' | 'whole' | 'ordered';

/** Thrown to begin a search again. Its manner is always a later one in the list above. */
export class Restart {
  constructor(readonly manner: Manner) {}
}

/** Runs a search, in whichever manner turns out to serve. */
export function* inSomeManner<Result>(
  first: Manner | undefined,
  search: (manner: Manner) => Task<Result>,
): Task<Result> {
  try {
    return yield* search(first ?? 'undecided');
  } catch (thrown) {
    if (!(thrown instanceof Restart)) throw thrown;
    return yield* inSomeManner(thrown.manner, search);
  }
}
