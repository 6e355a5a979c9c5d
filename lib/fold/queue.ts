import type { Value } from '../functions/calls';

/**
 * A queue in a ring that doubles when it is full. Numbers are kept unboxed, so that a long window of
 * them gives the garbage collector nothing to do.
 */
export class Queue {
  length = 0;
  private head = 0;
  /** NaN where the item is no number. The capacity is a power of two. */
  private numbers = [NaN, NaN, NaN, NaN];
  private others: Value[] = [undefined, undefined, undefined, undefined];

  /** The oldest item has the index 0. */
  at(index: number): Value {
    const place = (this.head + index) & (this.numbers.length - 1);
    const number = this.numbers[place];
    return Number.isNaN(number) ? this.others[place] : number;
  }

  set(index: number, value: Value): void {
    const place = (this.head + index) & (this.numbers.length - 1);
    if (typeof value === 'number') {
      if (Number.isNaN(this.numbers[place])) this.others[place] = undefined;
      this.numbers[place] = value;
    } else {
      this.numbers[place] = NaN;
      this.others[place] = value;
    }
  }

  push(value: Value): void {
    if (this.length === this.numbers.length) this.grow();
    this.set(this.length++, value);
  }

  /** Removes the oldest item. */
  drop(): void {
    if (Number.isNaN(this.numbers[this.head])) this.others[this.head] = undefined;
    this.head = (this.head + 1) & (this.numbers.length - 1);
    this.length--;
  }

  /** In two copies of a full ring, the items follow the head without a break. */
  private grow(): void {
    this.numbers = this.numbers.concat(this.numbers);
    this.others = this.others.concat(this.others);
    for (let i = this.length; i < this.numbers.length; i++) this.set(i, undefined);
  }
}
