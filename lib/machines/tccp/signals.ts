import type { Struct, Term, Var } from '../../terms/term';
import { Cursor } from '../agents/cursor';
import type { MachineOptions } from '../machine';

/** How many instants signals that nobody watches may lag behind. */
const LAG = 64;

const NONE: readonly Cursor[] = [];

/** The observed variables of a tccp run. Those that the store leaves alone cost nothing. */
export class Signals {
  readonly byName = new Map<string, Cursor>();
  ticking = NONE;
  private readonly all: Cursor[] = [];
  /** Those that have reason to advance. */
  private stirred = NONE;
  private readonly period: number;
  private due: number;

  constructor(globals: ReadonlyMap<string, Var>, { readings, saves, isUnwatched }: MachineOptions) {
    const stir = (cursor: Cursor): void => void (this.stirred = added(this.stirred, cursor));
    for (const [name, reading] of readings) {
      const cursor = new Cursor(name, globals.get(name)!, reading, saves !== undefined, stir);
      this.byName.set(name, cursor);
      this.all.push(cursor);
      cursor.advance();
    }
    this.due = this.period = isUnwatched ? LAG : 1;
  }

  forgetTicks(): void {
    const { ticking } = this;
    if (ticking === NONE) return;
    for (let i = 0; i < ticking.length; i++) ticking[i].tick = undefined;
    this.ticking = NONE;
  }

  /** Takes in what the store has gained. */
  advance(): void {
    const { stirred } = this;
    if (stirred === NONE || --this.due > 0) return;
    this.due = this.period;
    this.stirred = NONE;
    for (let i = 0; i < stirred.length; i++) {
      const cursor = stirred[i];
      const ticked = cursor.tick !== undefined;
      cursor.advance();
      if (!ticked && cursor.tick !== undefined) this.ticking = added(this.ticking, cursor);
    }
  }

  /** Adds a term for each signal to the parts of a state. */
  save(parts: Term[], isLive?: (element: Term) => boolean): void {
    for (let i = 0; i < this.all.length; i++) parts.push(this.all[i].save(isLive));
  }

  restore(parts: readonly Term[], first: number): void {
    this.stirred = this.ticking = NONE;
    for (let i = 0; i < this.all.length; i++) {
      const cursor = this.all[i];
      cursor.restore(parts[first + i] as Struct);
      if (cursor.tick !== undefined) this.ticking = added(this.ticking, cursor);
    }
  }
}

/** Most instants stir one signal or none, and an empty array that grows would reserve room for many. */
function added(cursors: readonly Cursor[], cursor: Cursor): readonly Cursor[] {
  if (cursors === NONE) return [cursor];
  (cursors as Cursor[]).push(cursor);
  return cursors;
}
