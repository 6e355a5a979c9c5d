import { watch } from '../../store/watch';
import { cons, isCons, listOf } from '../../terms/list';
import { deref, Struct, Var, type Term, type Watcher } from '../../terms/term';
import { resolve, unknownIn } from '../../terms/walk';
import type { Reading, Signal } from '../machine';
import { restOf } from './streams';

/** How many elements of a stream the final store shows. */
export const RECENT = 50;

/** How many a stepped run keeps to be asked about. Each of its snapshots holds a copy of them. */
export const LONG = 10_000;

const KEPT: Readonly<Record<Reading, number>> = {
  ticks: 0,
  value: 0,
  recent: RECENT,
  long: LONG,
  whole: Infinity,
};

/** An element that was not fully known when the cursor passed it, and may yet become current. */
class Doubt implements Watcher {
  asleep = false;

  constructor(
    readonly index: number,
    readonly element: Term,
    private readonly notify: (doubt: Doubt) => void,
  ) {}

  wake(): void {
    if (this.asleep) this.notify(this);
    this.asleep = false;
  }
}

/**
 * Follows a variable of tccp as the store grows. A stream ticks when its last fully known element
 * is a later one than before, and any other variable when it becomes fully known. The cursor lets
 * go of the elements behind it.
 */
export class Cursor implements Signal, Watcher {
  tick: Term | undefined = undefined;
  /** A tick was replaced by a later one before it was read. */
  skipped = false;
  asleep = false;

  private current: Term | undefined = undefined;
  private isStream = false;
  /** The places of the stream, counted from 0: the current value's, `kept`'s and `tail`'s. */
  private currentAt = -1;
  /** The place of the latest element that was not fully known. */
  private doubtAt = -1;
  private keptAt = 0;
  private tailAt = 0;
  private kept: Term;
  /** Where `kept` will be once a whole window lies behind this place. */
  private mark: Term;
  private markAt = 0;
  private readonly window: number;
  private woken: Doubt[] = [];
  /** Only a cursor that will be saved lists its doubts: otherwise they go with their variables. */
  private doubts: Doubt[] | undefined;

  /** `notify` hears when there is reason to `advance`. */
  constructor(
    readonly name: string,
    private tail: Term,
    private readonly reading: Reading,
    saves: boolean,
    private readonly notify?: (cursor: Cursor) => void,
  ) {
    this.kept = this.mark = tail;
    this.window = KEPT[reading];
    this.doubts = saves ? [] : undefined;
  }

  /** Some element may still become current, though the cursor has perhaps let go of it. */
  get hasDoubts(): boolean {
    return this.doubtAt > this.currentAt;
  }

  wake(): void {
    this.asleep = false;
    this.notify?.(this);
  }

  /** Takes in what the store has gained. Whoever reads `tick` clears it. */
  advance(): void {
    if (this.woken.length > 0) {
      for (const doubt of this.woken.splice(0)) this.consider(doubt.index, doubt.element, doubt);
    }
    if (!this.isStream && this.current !== undefined) return;
    if (!(this.isStream ||= isOpenList(this.tail))) return this.awaitValue();
    let { tail } = this;
    let cell = deref(tail);
    for (; isCons(cell); cell = deref(tail)) {
      this.consider(this.tailAt++, cell.head);
      tail = cell.tail;
      if (this.tailAt - this.markAt >= this.window) this.setMark(tail);
    }
    this.tail = tail;
    if (cell instanceof Var) this.sleepOn(cell);
  }

  term(): Term {
    if (!this.asleep || this.woken.length > 0) this.advance();
    const dropped = this.isStream && this.current !== undefined && this.currentAt < this.keptAt;
    return dropped ? cons(this.current!, this.kept) : this.kept;
  }

  value(): Term {
    return this.current ?? (this.isStream ? new Var() : this.kept);
  }

  /** All that the future depends on. `isLive` says whether an element can still become known. */
  save(isLive: (element: Term) => boolean = () => true): Struct {
    this.advance();
    const ticks = this.tick !== undefined;
    const remembers = ticks || this.reading !== 'ticks';
    if (!this.isStream)
      return Struct.of(ticks ? 'told' : 'plain', [
        remembers || this.current === undefined ? this.kept : 0,
      ]);
    const rest = this.doubts!.length > 0 ? this.withDoubts(isLive) : this.kept;
    const known = remembers && this.current !== undefined;
    return Struct.of(ticks ? 'pushed' : 'stream', known ? [rest, this.current!] : [rest]);
  }

  /** For a store that is as it was when the cursor was saved. */
  restore(saved: Struct): void {
    this.resume(saved);
    this.advance();
    this.tick = saved.name === 'told' || saved.name === 'pushed' ? this.current : undefined;
  }

  /** For a store that may have grown since: what it has gained will tick at the next `advance`. */
  resume({ name, args: [rest, current] }: Struct): void {
    this.kept = this.mark = this.tail = rest;
    this.keptAt = this.markAt = this.tailAt = 0;
    this.currentAt = this.doubtAt = -1;
    this.current = current;
    this.isStream = name === 'stream' || name === 'pushed';
    this.asleep = false;
    if (this.doubts!.length > 0) [this.woken, this.doubts] = [[], []];
    // A known value that no longer ticks is saved as a number.
    if (name === 'plain' && typeof rest === 'number') this.current = rest;
    this.tick = name === 'pushed' ? current : undefined;
  }

  /** What is kept, after the elements before it that may still become current. */
  private withDoubts(isLive: (element: Term) => boolean): Term {
    this.doubts = this.doubts!.filter((it) => it.index > this.currentAt && isLive(it.element));
    const passed = this.doubts.filter(({ index }) => index < this.keptAt);
    return listOf(
      passed.map(({ element }) => element),
      this.kept,
    );
  }

  private setMark(tail: Term): void {
    this.kept = this.window > 0 ? this.mark : tail;
    this.keptAt = this.window > 0 ? this.markAt : this.tailAt;
    this.mark = tail;
    this.markAt = this.tailAt;
  }

  private consider(index: number, element: Term, doubt?: Doubt): void {
    if (index <= this.currentAt) return;
    const isAtomic = typeof element !== 'object';
    const unknown = isAtomic ? undefined : unknownIn(element);
    if (unknown === undefined) {
      if (this.tick !== undefined) this.skipped = true;
      this.currentAt = index;
      this.tick = this.current = isAtomic ? element : resolve(element);
      return;
    }
    if (!doubt) {
      this.doubtAt = index;
      doubt = new Doubt(index, element, (woken) => {
        this.woken.push(woken);
        this.notify?.(this);
      });
      this.doubts?.push(doubt);
    }
    doubt.asleep = true;
    watch(unknown, doubt);
  }

  private awaitValue(): void {
    // A list that is still to be closed would be a stream, so the first unknown is enough to watch.
    const unknown = unknownIn(this.tail);
    if (unknown) this.sleepOn(unknown);
    else this.tick = this.current = resolve(this.tail);
  }

  private sleepOn(variable: Var): void {
    if (this.asleep || !this.notify) return;
    this.asleep = true;
    watch(variable, this);
  }
}

function isOpenList(term: Term): boolean {
  return isCons(deref(term)) && restOf(term) instanceof Var;
}
