import type { Span } from '../source/source';

/** Makes the choices of a run: at random, from a list, or each in turn. */
export interface Chooser {
  /** An index below `choice.count`. */
  choose(choice: Choice): number;
}

export interface Choice {
  /** Two or more. */
  readonly count: number;
  describe(): Question;
  /** An option that leads to every behaviour that the others do, so a search need try no other. */
  covering?(): number | undefined;
  /** It picks what the environment gives. */
  readonly isInput?: boolean;
  /** It is a guess about the future that only the proof of fairness needs: a run never makes it. */
  readonly isGuess?: boolean;
}

/** A choice, as it is put to a person. */
export interface Question {
  /** Who chooses: an input's name or an agent. */
  readonly subject: string;
  readonly span?: Span;
  option(index: number): string;
}
