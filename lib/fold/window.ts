import type { Value } from '../functions/calls';
import { Queue } from './queue';

/** An associative operator, for which no value at all is neutral. */
export type Join = (older: Value, newer: Value) => Value;

/**
 * The cells that lie inside the interval, as a queue of two stacks: their total costs O(1) calls of
 * the operator, amortised. Only the newest cell can still grow, so it stays out of both stacks.
 */
export class Window {
  length = 0;
  private readonly closed = new Queue();
  private newest: Value = undefined;
  /** The front stack: for each of the oldest cells, the total from it to the stack's end. */
  private readonly front = new Queue();
  /** The total of the back stack: the closed cells that are not in the front one. */
  private back: Value = undefined;
  private known: Value = undefined;
  private isKnown = true;

  constructor(private readonly join: Join) {}

  at(index: number): Value {
    return index < this.closed.length ? this.closed.at(index) : this.newest;
  }

  /** Begins a new cell. */
  open(): void {
    if (this.length++ === 0) return;
    this.closed.push(this.newest);
    this.back = this.join(this.back, this.newest);
    this.newest = undefined;
  }

  /** Adds to the newest cell. */
  extend(value: Value): void {
    if (value === undefined) return;
    this.newest = this.join(this.newest, value);
    this.isKnown = false;
  }

  /** Removes the oldest cell. */
  drop(): void {
    this.isKnown = false;
    if (--this.length === 0) {
      this.newest = undefined;
      return;
    }
    if (this.front.length === 0) this.turnOver();
    this.front.drop();
    this.closed.drop();
  }

  total(): Value {
    if (!this.isKnown) {
      const front = this.front.length > 0 ? this.front.at(0) : undefined;
      this.known = this.join(this.join(front, this.back), this.newest);
      this.isKnown = true;
    }
    return this.known;
  }

  /** Moves the back stack onto the empty front one, all but the total of the cell about to go. */
  private turnOver(): void {
    const { closed, front } = this;
    while (front.length < closed.length) front.push(undefined);
    let total: Value = undefined;
    for (let i = closed.length - 1; i > 0; i--) {
      front.set(i, (total = this.join(closed.at(i), total)));
    }
    this.back = undefined;
  }
}
