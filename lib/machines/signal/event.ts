import { equal } from '../../functions/primitives';
import type { Term } from '../../terms/term';

export const UNKNOWN = 0;
export const PRESENT = 1;
export const ABSENT = -1;
type Presence = typeof UNKNOWN | typeof PRESENT | typeof ABSENT;

/**
 * The paper's event, as far as it is known: which signals are present, and with what values. Each
 * method that adds to it says whether that agrees with what was known.
 */
export class Event {
  /** Only a signal that is present has one. */
  readonly values: (Term | undefined)[];
  /** What has been learnt, in order: a signal for its value, or `~clock` for its presence. */
  readonly trail: number[] = [];
  private readonly ticking: Int8Array;

  /** `clocks` has for each signal the first signal of its clock. */
  constructor(readonly clocks: readonly number[]) {
    this.values = clocks.map(() => undefined);
    this.ticking = new Int8Array(clocks.length);
  }

  presence(signal: number): Presence {
    return this.ticking[this.clocks[signal]] as Presence;
  }

  /** It is present, and has no value yet. */
  isOpen(signal: number): boolean {
    return this.values[signal] === undefined && this.presence(signal) === PRESENT;
  }

  set(signal: number, presence: Presence): boolean {
    const clock = this.clocks[signal];
    if (this.ticking[clock] !== UNKNOWN) return this.ticking[clock] === presence;
    this.ticking[clock] = presence;
    this.trail.push(~clock);
    return true;
  }

  give(signal: number, value: Term): boolean {
    const known = this.values[signal];
    if (known !== undefined) return equal(known, value);
    if (!this.set(signal, PRESENT)) return false;
    this.values[signal] = value;
    this.trail.push(signal);
    return true;
  }

  /** Both are present, or neither is. */
  synchronise(a: number, b: number): boolean {
    if (this.presence(a) !== UNKNOWN) return this.set(b, this.presence(a));
    return this.presence(b) === UNKNOWN || this.set(a, this.presence(b));
  }

  /** Both are present with one value, or neither is. */
  copy(from: number, to: number): boolean {
    const { values } = this;
    if (values[from] !== undefined) return this.give(to, values[from]);
    return values[to] === undefined ? this.synchronise(from, to) : this.give(from, values[to]);
  }

  /** Forgets all but the first so many entries of the trail. */
  undo(length: number): void {
    while (this.trail.length > length) {
      const entry = this.trail.pop()!;
      if (entry < 0) this.ticking[~entry] = UNKNOWN;
      else this.values[entry] = undefined;
    }
  }
}
