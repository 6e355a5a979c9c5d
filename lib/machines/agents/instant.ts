import { limitReached, type Limits } from '../../source/limits';
import type { Span } from '../../source/source';
import type { Naming } from '../../terms/show';
import type { Chooser } from '../choice';
import type { Failure } from '../machine';
import { moreSevere, runTimeError } from '../failure';
import type { Frame } from './frame';

/** What an agent of either language may do in the instant under way. */
export abstract class BaseInstant {
  chooser!: Chooser;
  failure: Failure | undefined = undefined;
  protected steps = 0;

  constructor(
    readonly limits: Limits,
    readonly naming: Naming,
  ) {}

  /** The other agents still take their steps, so that their order does not decide the end. */
  fail(failure: Failure): void {
    this.failure = moreSevere(this.failure, failure);
  }

  /** Takes a step. A run-time error stops that agent alone. */
  attempt(step: (frame: Frame, instant: this) => void, frame: Frame, span: Span): void {
    try {
      step(frame, this);
    } catch (thrown) {
      this.fail(runTimeError(thrown, span));
    }
  }

  /** Counts work against the limit. */
  spend(steps: number, span?: Span): void {
    if ((this.steps += steps) > this.limits.steps) throw limitReached('steps', this.limits, span);
  }

  protected begin(chooser: Chooser): void {
    this.chooser = chooser;
    this.failure = undefined;
    this.steps = 0;
  }
}
