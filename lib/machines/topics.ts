import type { Struct } from '../terms/term';

/** What pieces of a state can have in common beside variables: the name of a global, or `COMMON`. */
export type Topic = string;

/** The topic of all that any agent can reach without holding a variable, such as tokens. */
export const COMMON: Topic = '';

/**
 * A machine that gives these makes a promise: pieces of a state that share neither a variable nor a
 * topic take their steps without any effect on each other, unless the run fails.
 */
export interface Topics {
  /** One for each part of a state. */
  readonly parts: readonly Topic[];
  /** Whether a saved agent, or any that it may start, has the topic `COMMON`. */
  isCommon(agent: Struct): boolean;
}
