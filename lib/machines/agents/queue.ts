import type { Watcher } from '../../terms/term';
import type { Process } from './code';

/** Processes, first in and first out. */
export class Queue<Step> {
  size = 0;
  /** Each leads to the `next`. */
  first: Process<Step> | undefined = undefined;
  private last: Process<Step> | undefined = undefined;

  push(process: Process<Step>): void {
    if (this.last !== undefined) this.last.next = process;
    else this.first = process;
    this.last = process;
    this.size++;
  }

  shift(): Process<Step> | undefined {
    const process = this.first;
    if (process === undefined) return undefined;
    this.first = process.next;
    if (this.first === undefined) this.last = undefined;
    process.next = undefined;
    this.size--;
    return process;
  }

  clear(): void {
    this.first = this.last = undefined;
    this.size = 0;
  }

  some(test: (process: Process<Step>) => boolean): boolean {
    for (let process = this.first; process; process = process.next) if (test(process)) return true;
    return false;
  }

  map<T>(convert: (process: Process<Step>) => T): T[] {
    const converted = new Array<T>(this.size);
    for (let i = 0, process = this.first; process; process = process.next)
      converted[i++] = convert(process);
    return converted;
  }
}

/** A process on the watch lists of the variables that could let it move. */
export class Sleeper<Step, Note> implements Watcher {
  asleep = true;

  constructor(
    private readonly sleepers: Sleepers<Step, Note>,
    /** Dropped once it has run, since stale watch lists may hold the sleeper for long. */
    public process: Process<Step> | undefined,
    public note: Note,
    public index: number,
  ) {}

  wake(): void {
    if (this.asleep) this.sleepers.wake(this);
  }

  take(): Process<Step> {
    const { process } = this;
    this.process = undefined;
    return process!;
  }
}

const NOBODY: readonly never[] = [];

/** The processes that wait. They cost nothing until something wakes them. */
export class Sleepers<Step, Note> {
  /** In no particular order. */
  asleep: Sleeper<Step, Note>[] = [];
  woken: readonly Sleeper<Step, Note>[] = NOBODY;
  private spare: Sleeper<Step, Note> | undefined = undefined;

  add(process: Process<Step>, note: Note): Watcher {
    const { spare, asleep } = this;
    const reuses = spare?.process!.code === process.code;
    const sleeper = reuses ? spare : new Sleeper(this, process, note, asleep.length);
    if (reuses) {
      const { frame } = spare.process!;
      for (let i = 0; i < frame.length; i++) frame[i] = process.frame[i];
      spare.asleep = true;
      spare.note = note;
      spare.index = asleep.length;
      this.spare = undefined;
    }
    asleep.push(sleeper);
    return sleeper;
  }

  /**
   * A sleeper that has run may serve the next process with the same code. One that sleeps long is
   * costly to the garbage collector, and a stale watch list can at worst wake it in vain.
   */
  recycle(sleeper: Sleeper<Step, Note>): void {
    const { frame } = sleeper.process!;
    for (let i = 0; i < frame.length; i++) frame[i] = 0;
    this.spare = sleeper;
  }

  wake(sleeper: Sleeper<Step, Note>): void {
    const last = this.asleep.pop()!;
    if (last !== sleeper) this.asleep[(last.index = sleeper.index)] = last;
    sleeper.asleep = false;
    // An empty array that grows reserves room for many, and mostly one wakes.
    if (this.woken === NOBODY) this.woken = [sleeper];
    else (this.woken as Sleeper<Step, Note>[]).push(sleeper);
  }

  wakeAll(): void {
    while (this.asleep.length > 0) this.wake(this.asleep[this.asleep.length - 1]);
  }

  /** Their watch lists must be dropped too. */
  clear(): void {
    if (this.asleep.length > 0) this.asleep = [];
    this.woken = NOBODY;
  }

  takeWoken(): Sleeper<Step, Note>[] {
    const { woken } = this;
    this.woken = NOBODY;
    return woken === NOBODY ? [] : (woken as Sleeper<Step, Note>[]);
  }
}
