import { once, type Warn } from '../simulate/warnings';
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

/** Runs a search, in whichever manner turns out to serve. No new start repeats a warning. */
export function* inSomeManner<Result>(
  { manner = 'undecided', warn }: { readonly manner?: Manner; readonly warn?: Warn },
  search: (manner: Manner, warn: Warn) => Task<Result>,
): Task<Result> {
  const warnOnce = once(warn);
  try {
    return yield* search(manner, warnOnce);
  } catch (thrown) {
    if (!(thrown instanceof Restart)) throw thrown;
    return yield* inSomeManner({ manner: thrown.manner, warn: warnOnce }, search);
  }
}
