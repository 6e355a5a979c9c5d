// The snapshots from which a stepped run does its instants again. A snapshot is a copy of the
// whole state, so only a few are kept: close together near the present, sparse far from it.
import type { Snapshot } from '../simulation';

/** A long run takes a snapshot when it has grown by a quarter, but within these bounds. */
const SHORTEST_STRIDE = 64;
const LONGEST_STRIDE = 32_768;

/** The gap between two snapshots may be so many times its distance from the present. */
const SPARSENESS = 4;

/** On the way to an instant, a snapshot is taken when so small a part of the way is left. */
const LAST_PART = 1 / 32;

export class Checkpoints {
  /** In the order of time. The first is the start, and stays. */
  private kept: Snapshot[];

  constructor(start: Snapshot) {
    this.kept = [start];
  }

  /** The latest that was taken before an instant. */
  before(instant: number): Snapshot {
    return this.kept.findLast(({ t }) => t < instant)!;
  }

  /** Whether a snapshot is worth taking just before an instant, on the way to `goal`. */
  isDue(instant: number, goal = Infinity): boolean {
    const gap = instant - 1 - this.before(instant).t;
    if (gap === 0) return false;
    const stride = Math.min(Math.max(SHORTEST_STRIDE, instant / 5), LONGEST_STRIDE);
    return gap >= stride || goal - instant <= gap * LAST_PART;
  }

  add(snapshot: Snapshot): void {
    const present = snapshot.t;
    const all = [...this.kept, snapshot].sort((a, b) => a.t - b.t);
    this.kept = [];
    all.forEach((it, i) => {
      const [from, to] = [this.kept.at(-1)?.t, all.at(i + 1)?.t];
      const isNeeded =
        from === undefined ||
        to === undefined ||
        to - from > SPARSENESS * Math.max(present - to, from - present);
      if (isNeeded) this.kept.push(it);
    });
  }

  /** Forgets those that depend on an instant. */
  dropFrom(instant: number): void {
    this.kept = this.kept.filter(({ t }) => t < instant);
  }
}
