import type { Value } from '../../functions/calls';

/** An input or an operator of a rewrite system, in the present instant. */
export class Cell {
  /** What the environment gives to an input. */
  given: Value = undefined;
  /** For each rule of an operator that has a tail, whether it holds. */
  tails: readonly ((() => boolean) | undefined)[] = [];
  /** It has a rule with no tail, which always holds. */
  alwaysTicks = false;
  /** What it becomes when it ticks. An error is kept as a fault until the value is read. */
  fresh: () => Value = () => this.given;
  /** Remanence: what it stays while it does not tick. */
  held: Value = undefined;
  toHold: () => Value = () => this.fresh();
  /** Some rule reads its value, rather than only its ticks. */
  isRead = false;

  constructor(
    readonly name: string,
    readonly isSignal: boolean,
  ) {}

  /** Section 4.3 of the paper: an operator is redefined when one of its tails holds. */
  readonly ticks = (): boolean =>
    this.alwaysTicks || this.given !== undefined || this.tails.some((holds) => holds!());

  readonly current = (): Value => (this.ticks() ? this.fresh() : this.held);
}
