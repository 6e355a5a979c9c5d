import type { End } from '../../simulate/records';
import type { Term } from '../../terms/term';
import type { Alphabet } from './alphabet';

/** A deterministic automaton whose outputs stand on its transitions. It starts in state 0. */
export interface Mealy extends Transitions {
  readonly alphabet: Alphabet;
  readonly emissions: readonly Emission[];
  /** The agents of a state, in the first configuration found that behaves like it. */
  agentsOf(state: number): string[];
}

/** A row for each state, and in it a cell for each letter. */
export interface Transitions {
  readonly size: number;
  /** The next state, or `FAILED`. */
  readonly targets: Int32Array;
  /** An index into `emissions`. */
  readonly emitted: Int32Array;
}

/** The target of a transition in which the program fails. */
export const FAILED = -1;

/** What an instant shows: its outputs, or else how it fails. */
export interface Emission {
  readonly signals: readonly (readonly [name: string, value: Term])[];
  /** Sorted. */
  readonly tokens: readonly string[];
  readonly failure?: End;
}

export interface Reaction {
  readonly target: number;
  readonly emission: number;
}

/** What a state can do, and for each letter the index of what it does. */
export interface Behaviour {
  readonly reactions: readonly Reaction[];
  readonly byLetter: Int32Array;
}

export function behaviourOf(mealy: Mealy, state: number): Behaviour {
  const { alphabet, targets, emitted, size } = mealy;
  const reactions: Reaction[] = [];
  const indexes = new Map<number, number>();
  const byLetter = new Int32Array(alphabet.size).map((_, letter) => {
    const cell = state * alphabet.size + letter;
    const [target, emission] = [targets[cell], emitted[cell]];
    const key = emission * (size + 1) + target;
    if (!indexes.has(key)) indexes.set(key, reactions.push({ target, emission }) - 1);
    return indexes.get(key)!;
  });
  return { reactions, byLetter };
}
