import type { State } from '../machines/state';
import type { End } from '../simulate/records';
import type { Odometer } from './odometer';
import type { Valuation } from './valuation';

/** What a search walks: the program itself, as a `Space`, or the `Product` of its groups. */
export interface Course {
  /** Performs an instant, and says whether the run ends with it. */
  advance(odometer: Odometer): End | undefined;
  /** The last instant has a record. */
  readonly isObservable: boolean;
  /** Reads the last instant. Call it once in each that has a record, since folds count them. */
  valuation(): Valuation;
  /** False only if the next instant is sure to make no choice. */
  mayChoose(): boolean;
  save(): State;
  restore(state: State): void;
}
