// Breadth-first search over all choices. So the first way that it finds to a state is a shortest one.
import { Copier, type State } from '../machines/state';
import type { End } from '../simulate/records';
import { error, TccpError, type Diagnostic } from '../source/diagnostic';
import { limitReached, type Limits } from '../source/limits';
import { counted } from '../source/wording';
import type { Course } from './course';
import { split, type Linkage } from './groups/partition';
import { Product } from './groups/product';
import { Integers } from './keys/integers';
import { KeyReader } from './keys/reader';
import { Symbols } from './keys/symbols';
import { StateTable } from './keys/table';
import { KeyWriter } from './keys/writer';
import { Restart, type Manner } from './manner';
import { Odometer } from './odometer';
import type { Space } from './space';
import { INTERRUPTED, PAUSE, type Task } from './task';
import type { Valuation } from './valuation';

/** An automaton that reads the instants. Its state is the tag of a key. */
export interface Monitor {
  begin(tag: number): void;
  /** Reads the last instant. True if the run so far is what is looked for. */
  read(valuation: Valuation): boolean;
  /** The states that it may be in, each with what it has put off ever since `begin`. */
  readonly tags: readonly number[];
  readonly marks: readonly number[];
}

export const NO_MONITOR: Monitor = { begin() {}, read: () => false, tags: [0], marks: [0] };

/** How a run from a state may stop short of another state. */
export type Stop = End | 'found';

/** Each returns true to end the search. */
export interface Listener {
  edge?(source: number, target: number, marks: number, tag: number): boolean | void;
  stop(source: number, stop: Stop): boolean | void;
}

interface Strategy {
  readonly limits: Limits;
  readonly instants?: number;
  /** The states right after a choice are not stored while no other choice can come. */
  readonly storesFewer?: boolean;
  readonly manner: Manner;
}

/** So many states in a row may go unstored. After that all are stored, which closes any loop. */
const MOST_UNSTORED = 4;

/** An undecided search looks for groups after so many instants, and whenever their number has doubled. */
const FIRST_LOOK = 256;

export class Search {
  readonly table = new StateTable();
  readonly odometer = new Odometer();
  readonly keys: KeyWriter;
  readonly symbols = new Symbols();
  /** Why some behaviour may have been missed. */
  cut: Diagnostic | undefined = undefined;
  /** The states that `instants` kept from being followed up. */
  beyond = 0;
  /** The instants of the way that `follow` is on. */
  instants = 0;
  readonly start: State;
  private readonly reader: KeyReader;
  private readonly parents = new Integers();
  private unstored = 0;
  private work = 0;
  private nextLook = Infinity;
  private readonly linkage: Linkage | undefined;
  private readonly product: Product | undefined;
  private readonly course: Course;

  constructor(
    readonly space: Space,
    readonly monitor: Monitor,
    readonly strategy: Strategy,
  ) {
    const { manner } = strategy;
    this.keys = new KeyWriter(this.symbols, manner === 'ordered');
    this.reader = new KeyReader(this.symbols);
    this.start = new Copier().state(space.save());
    this.linkage = manner === 'undecided' || manner === 'grouped' ? space.linkage() : undefined;
    if (this.linkage && manner === 'undecided') this.nextLook = FIRST_LOOK;
    this.product =
      this.linkage && manner === 'grouped' ? new Product(space, this.linkage) : undefined;
    this.course = this.product ?? space;
  }

  get byteLength(): number {
    return this.table.byteLength + this.parents.byteLength + (this.product?.byteLength ?? 0);
  }

  *run(listener: Listener): Task<void> {
    const { table, keys, strategy } = this;
    let nextPause = PAUSE;
    try {
      keys.write(this.course.save());
      keys.tag(0);
      this.add(-1);
      for (let source = 0, depth = 0, deeper = 1; source < table.size; source++) {
        if (source === deeper) [depth, deeper] = [depth + 1, table.size];
        if (depth === strategy.instants) return this.stopAtDepth(table.size - source);
        if (this.expand(source, listener)) return;
        if (this.work >= this.nextLook) this.lookForGroups(source);
        if (this.work < nextPause) continue;
        nextPause = this.work + PAUSE;
        if (yield { states: table.size, done: source + 1 }) return void (this.cut = INTERRUPTED);
      }
    } catch (thrown) {
      if (!(thrown instanceof TccpError && thrown.kind === 'limit')) throw thrown;
      this.cut = thrown.diagnostics[0];
    }
  }

  /** The states on a shortest way to one, without the first. */
  pathTo(state: number): number[] {
    const path = [];
    for (let at = state; at > 0; at = this.parents.at(at)) path.push(at);
    return path.reverse();
  }

  /** Goes to a stored state, and gives its tag. The machine shows it, unless the search is grouped. */
  load(state: number): number {
    this.course.restore(this.table.read(state, this.reader));
    return this.reader.tag;
  }

  /** Goes to a state of the program itself, from which the choices are those of a real run. */
  resume(state: State): void {
    this.product?.release();
    this.space.restore(new Copier().state(state));
  }

  /**
   * Goes every way from a state that `load` restores, as far as a stop or the next state to store,
   * whose key is then in `keys`. It ends when `visit` returns true, and says whether it did.
   */
  follow(
    load: () => number,
    visit: (stop: Stop | undefined, tag: number, marks: number) => boolean | void,
  ): boolean {
    const { odometer, monitor, keys, course } = this;
    const { limits } = this.strategy;
    let ways = 0;
    odometer.reset();
    do {
      if (++ways > limits.states) throw limitReached('states', limits);
      monitor.begin(load());
      const stop = this.walk();
      if (stop) {
        if (visit(stop, 0, 0)) return true;
        continue;
      }
      const { tags, marks } = monitor;
      if (tags.length > 0) keys.write(course.save());
      for (let i = 0; i < tags.length; i++) {
        keys.tag(tags[i]);
        if (visit(undefined, tags[i], marks[i])) return true;
      }
    } while (odometer.turn());
    return false;
  }

  private walk(): Stop | undefined {
    const { course, monitor, odometer, strategy } = this;
    for (this.instants = 1; ; this.instants++) {
      this.work++;
      const end = course.advance(odometer);
      if (course.isObservable && monitor.read(course.valuation())) return 'found';
      if (end) return end;
      const goesOn = strategy.storesFewer && odometer.made > 0 && this.instants <= MOST_UNSTORED;
      if (!goesOn || course.mayChoose()) return undefined;
    }
  }

  private expand(source: number, listener: Listener): boolean {
    return this.follow(
      () => this.load(source),
      (stop, tag, marks) => {
        this.unstored += this.instants - 1;
        if (stop) return listener.stop(source, stop);
        const target = this.add(source);
        return listener.edge?.(source, target, marks, tag);
      },
    );
  }

  private add(parent: number): number {
    const { table, parents, keys } = this;
    const { limits } = this.strategy;
    if (
      table.size + this.unstored >= limits.states &&
      (this.unstored > 0 || table.find(keys) < 0)
    ) {
      const hint = 'the states between choices count too, though they are not stored';
      throw limitReached('states', limits, undefined, this.unstored > 0 ? hint : undefined);
    }
    const state = table.intern(keys);
    if (state === parents.length) parents.push(parent);
    return state;
  }

  private lookForGroups(state: number): void {
    this.nextLook = 2 * this.work;
    const whole = this.table.read(state, this.reader);
    if (whole.agents.length < 2) return;
    const active = split(whole, this.linkage!).filter(({ agents }) => agents.length > 0);
    if (active.length > 1) throw new Restart('grouped');
  }

  private stopAtDepth(left: number): void {
    this.beyond = left;
    const limit = counted(this.strategy.instants!, 'instant');
    this.cut = error(`reached the limit of ${limit} (--instants raises it)`);
  }
}
