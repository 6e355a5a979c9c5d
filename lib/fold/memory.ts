// The memory of a fold (Blanc and Echahed, 2002, section 5).
import type { Value } from '../functions/calls';
import { Queue } from './queue';
import { Window, type Join } from './window';

/** A tick of the left bound's clock cuts the past here, and one of the right bound's. */
export const LEFT = 1;
export const RIGHT = 2;

/** A stretch of the past: the paper's v, with its x¹ and x² as the bits of `cuts`. */
export interface Cell {
  /** The fold of the stretch's values, if it holds any. */
  readonly value: Value;
  /** The cuts with which it begins. */
  readonly cuts: number;
  /** It lies in the interval, rather than after it. */
  readonly inside: boolean;
}

/**
 * The interval runs from the n₁th latest left cut to the n₂th latest right cut. What comes before it
 * is forgotten. Inside it only left cuts can matter again, and after it both kinds do, so there are
 * at most n₁ + n₂ cells. With n₂ = 0 the interval runs up to the present.
 */
export class Memory {
  private readonly window: Window;
  /** Every cell of the window begins with a left cut, except perhaps the oldest. */
  private oldestIsCut = false;
  /** The cells after the interval, and their cuts. */
  private readonly values = new Queue();
  private readonly cuts = new Queue();
  private lefts = 0;
  private rights = 0;

  constructor(
    readonly n1: number,
    readonly n2: number,
    private readonly join: Join,
  ) {
    this.window = new Window(join);
  }

  total(): Value {
    return this.window.total();
  }

  /** ∇-1: the newest cell takes in one more value. */
  extend(value: Value): void {
    if (value === undefined) return;
    const { values } = this;
    if (this.n2 === 0) return this.admit(value, 0);
    if (values.length === 0) this.begin(0);
    values.set(values.length - 1, this.join(values.at(values.length - 1), value));
  }

  /** ∇-3: a tick begins a new cell, and a bound moves on. */
  cut(cuts: number): void {
    if (cuts === 0) return;
    if (this.n2 === 0) this.admit(undefined, cuts);
    else this.begin(cuts);
    if (cuts & LEFT && ++this.lefts >= this.n1) this.moveLeftBound();
    if (cuts & RIGHT && ++this.rights >= this.n2) this.moveRightBound();
  }

  /** From the oldest. */
  cells(): Cell[] {
    const cells: Cell[] = [];
    for (let i = 0; i < this.window.length; i++) {
      const cuts = i > 0 || this.oldestIsCut ? LEFT : 0;
      cells.push({ value: this.window.at(i), cuts, inside: true });
    }
    for (let i = 0; i < this.values.length; i++) {
      cells.push({ value: this.values.at(i), cuts: this.cutsAt(i), inside: false });
    }
    return cells;
  }

  private cutsAt(index: number): number {
    return this.cuts.at(index) as number;
  }

  /** Cuts of the two kinds with no value between them begin the same cell. */
  private begin(cuts: number): void {
    const last = this.values.length - 1;
    if (last >= 0 && this.values.at(last) === undefined && (this.cutsAt(last) & cuts) === 0) {
      this.cuts.set(last, this.cutsAt(last) | cuts);
    } else {
      this.values.push(undefined);
      this.cuts.push(cuts);
    }
  }

  /** ∇-2: a cell that enters the interval merges with the one before, unless a left cut parts them. */
  private admit(value: Value, cuts: number): void {
    const { window } = this;
    if (window.length === 0) this.oldestIsCut = (cuts & LEFT) !== 0;
    if (window.length === 0 || cuts & LEFT) window.open();
    window.extend(value);
  }

  /** Forgets every cell before the n₁th latest left cut. */
  private moveLeftBound(): void {
    const { window } = this;
    while (window.length > 0) {
      if (this.oldestIsCut && this.lefts === this.n1) return;
      if (this.oldestIsCut) this.lefts--;
      window.drop();
      this.oldestIsCut = true;
    }
    while (this.lefts > this.n1 || !(this.cutsAt(0) & LEFT)) {
      if (this.cutsAt(0) & LEFT) this.lefts--;
      this.leave();
    }
  }

  /** Admits every cell before the n₂th latest right cut. */
  private moveRightBound(): void {
    while (this.rights > this.n2 || (this.rights === this.n2 && !(this.cutsAt(0) & RIGHT))) {
      this.admit(this.values.at(0), this.cutsAt(0));
      this.leave();
    }
  }

  /** Removes the oldest of the cells after the interval. */
  private leave(): void {
    if (this.cutsAt(0) & RIGHT) this.rights--;
    this.values.drop();
    this.cuts.drop();
  }
}
