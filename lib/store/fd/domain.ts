import {
  add,
  ceiling,
  compare,
  floor,
  isInteger,
  isNumber,
  maximum,
  minimum,
  quotient,
  subtract,
  type Num,
} from '../../terms/number';
import { show } from '../../terms/show';
import type { Term } from '../../terms/term';

/** The integers from one to another, both included. */
export type Range = readonly [Num, Num];
export type Value = Num | string;

const NO_OTHERS: ReadonlyMap<string, Value> = new Map();

export function isValue(term: Term): term is Value {
  return typeof term === 'string' || isNumber(term);
}

function isWhole(value: Term): value is Num {
  return isNumber(value) && isInteger(value);
}

/** A finite set of numbers and atoms. It never changes. */
export class Domain {
  /** Only roughly, past 2^53. */
  readonly size: number;

  private constructor(
    /** In order, with gaps between them. */
    readonly ranges: readonly Range[],
    /** The atoms and fractions, by their text. */
    private readonly others = NO_OTHERS,
  ) {
    this.size = ranges.reduce(
      (sum, [low, high]) => sum + 1 + approximately(subtract(high, low)),
      others.size,
    );
  }

  static between(low: Num, high: Num): Domain {
    const range = [ceiling(low), floor(high)] as const;
    return new Domain(compare(...range) <= 0 ? [range] : []);
  }

  static of(values: readonly Value[]): Domain {
    const ranges: [Num, Num][] = [];
    for (const value of values.filter(isWhole).sort(compare)) {
      const last = ranges.at(-1);
      if (last && compare(value, add(last[1], 1)) <= 0) last[1] = value;
      else ranges.push([value, value]);
    }
    const others = values.filter((value) => !isWhole(value));
    return new Domain(
      ranges,
      others.length > 0 ? new Map(others.map((value) => [show(value), value])) : NO_OTHERS,
    );
  }

  get isIntegral(): boolean {
    return this.others.size === 0;
  }

  /** Its atoms and fractions. */
  get nonIntegers(): Value[] {
    return [...this.others.values()];
  }

  /** Its least and greatest value, unless it holds an atom or nothing. */
  get hull(): Range | undefined {
    const { ranges } = this;
    if (this.isIntegral)
      return ranges.length > 1 ? [ranges[0][0], ranges[ranges.length - 1][1]] : ranges[0];
    const ends = [...this.others.values(), ...ranges.flat()];
    return ends.every(isNumber) ? [ends.reduce(minimum), ends.reduce(maximum)] : undefined;
  }

  /** For a small domain only. */
  values(): Value[] {
    const values: Value[] = [];
    for (const [low, high] of this.ranges) {
      for (let value = low; compare(value, high) <= 0; value = add(value, 1)) values.push(value);
    }
    return values.concat(this.nonIntegers);
  }

  has(term: Term): boolean {
    if (!isWhole(term)) return isValue(term) && this.others.has(show(term));
    return this.ranges.some(([low, high]) => compare(term, high) <= 0 && compare(low, term) <= 0);
  }

  /** Gives this very domain if it loses nothing, as do all that narrow it. */
  intersect(other: Domain): Domain {
    return this.narrowed(overlap(this.ranges, other.ranges), (value) => other.has(value));
  }

  subtract(other: Domain): Domain {
    const { ranges } = this;
    if (ranges.length === 0) return this.narrowed(ranges, (value) => !other.has(value));
    const starts = [ranges[0][0], ...other.ranges.map(([, high]) => add(high, 1))];
    const ends = [...other.ranges.map(([low]) => subtract(low, 1)), ranges[ranges.length - 1][1]];
    const gaps = starts
      .map((start, i): Range => [start, ends[i]])
      .filter((gap) => compare(...gap) <= 0);
    return this.narrowed(overlap(ranges, gaps), (value) => !other.has(value));
  }

  without(value: Term): Domain {
    return this.has(value) ? this.subtract(Domain.of([value as Value])) : this;
  }

  numbers(): Domain {
    return this.isIntegral ? this : this.narrowed(this.ranges, isNumber);
  }

  /** Its numbers up to a bound if `side` is 1, or from it if -1. */
  bounded(side: number, bound: Num, strict: boolean): Domain {
    const { ranges } = this;
    const fits = (value: Value): boolean =>
      isNumber(value) && side * compare(value, bound) < (strict ? 0 : 1);
    if (ranges.length === 0) return this.narrowed(ranges, fits);
    const nearest = side > 0 ? floor(bound) : ceiling(bound);
    const end = fits(nearest) ? nearest : subtract(nearest, side);
    const kept: Range = side > 0 ? [ranges[0][0], end] : [end, ranges[ranges.length - 1][1]];
    return this.narrowed(overlap(ranges, [kept]), fits);
  }

  /** The integer of the domain that is next at or above a number, or else the greatest. */
  near(number: Num): Num {
    const range = this.ranges.find(([, high]) => compare(number, high) <= 0);
    return range ? maximum(range[0], ceiling(number)) : this.ranges[this.ranges.length - 1][1];
  }

  /** Two ranges that share its integers between them. */
  halves(): Range[] {
    const [low, high] = [this.ranges[0][0], this.ranges[this.ranges.length - 1][1]];
    const middle = quotient(add(low, high), 2);
    return [
      [low, middle],
      [add(middle, 1), high],
    ];
  }

  private narrowed(ranges: readonly Range[], keeps: (value: Value) => boolean): Domain {
    const others = this.isIntegral
      ? NO_OTHERS
      : new Map([...this.others].filter(([, value]) => keeps(value)));
    const isSame =
      others.size === this.others.size &&
      ranges.length === this.ranges.length &&
      ranges.every(
        ([low, high], i) =>
          compare(low, this.ranges[i][0]) === 0 && compare(high, this.ranges[i][1]) === 0,
      );
    return isSame ? this : new Domain(ranges, others);
  }
}

function overlap(first: readonly Range[], second: readonly Range[]): Range[] {
  const ranges: Range[] = [];
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const range = [maximum(first[i][0], second[j][0]), minimum(first[i][1], second[j][1])] as const;
    if (compare(...range) <= 0) ranges.push(range);
    if (compare(first[i][1], second[j][1]) < 0) i++;
    else j++;
  }
  return ranges;
}

function approximately(integer: Num): number {
  return typeof integer === 'number' ? integer : Math.min(Number(integer.numerator), 1e300);
}
