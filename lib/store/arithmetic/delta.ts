import { add, compare, multiply, type Num } from '../../terms/number';

/** `real + steps·δ`, for a δ that is positive and as small as need be. */
export class Delta {
  constructor(
    readonly real: Num,
    readonly steps: Num = 0,
  ) {}

  plus(other: Delta, factor: Num): Delta {
    return new Delta(
      add(this.real, multiply(other.real, factor)),
      add(this.steps, multiply(other.steps, factor)),
    );
  }

  compare(other: Delta): number {
    return compare(this.real, other.real) || compare(this.steps, other.steps);
  }
}

export const ZERO = new Delta(0);
