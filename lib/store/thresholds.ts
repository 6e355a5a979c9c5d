// Guards such as `X > 1`, `X > 2`, … imply one another, so only the weakest needs to be watched.
import type { Limits } from '../source/limits';
import { isComparison, LESS } from '../terms/constraint';
import { compare, type Num } from '../terms/number';
import type { Struct, Var, Watcher } from '../terms/term';
import { variablesOf } from '../terms/walk';
import { Sum } from './arithmetic/sum';

/** A guard `±X + height < 0`, or `<=`. */
interface Rung {
  readonly guard: Struct;
  readonly height: Num;
  readonly watcher: Watcher;
}

/** The sleeping guards that bound one variable from one side: a heap, with the weakest on top. */
class Ladder implements Watcher {
  asleep = false;
  rungs: Rung[] = [];
  private purgeAt = 16;

  constructor(private readonly onWake: (ladder: Ladder) => void) {}

  wake(): void {
    this.asleep = false;
    this.onWake(this);
  }

  add(rung: Rung): void {
    if (this.rungs.length >= this.purgeAt) this.purge();
    const { rungs } = this;
    let place = rungs.length;
    for (; place > 0 && order(rung, rungs[(place - 1) >> 1]) < 0; place = (place - 1) >> 1)
      rungs[place] = rungs[(place - 1) >> 1];
    rungs[place] = rung;
  }

  removeWeakest(): void {
    const { rungs } = this;
    const last = rungs.pop()!;
    if (rungs.length === 0) return;
    let place = 0;
    for (let child = 1; child < rungs.length; place = child, child = 2 * child + 1) {
      if (child + 1 < rungs.length && order(rungs[child + 1], rungs[child]) < 0) child++;
      if (order(last, rungs[child]) <= 0) break;
      rungs[place] = rungs[child];
    }
    rungs[place] = last;
  }

  /** Keeps the weakest rung of each watcher that still sleeps. A sorted array is a heap. */
  private purge(): void {
    const seen = new Set<Watcher>();
    this.rungs = this.rungs
      .sort(order)
      .filter(({ watcher }) => watcher.asleep && !seen.has(watcher) && seen.add(watcher));
    this.purgeAt = 16 + 2 * this.rungs.length;
  }
}

function order(a: Rung, b: Rung): number {
  return (
    compare(a.height, b.height) || Number(a.guard.name === LESS) - Number(b.guard.name === LESS)
  );
}

export class Thresholds {
  /** For lower bounds and for upper ones. */
  private ladders: WeakMap<Var, Ladder>[] | undefined = undefined;
  private readonly woken: Ladder[] = [];

  constructor(private readonly limits: Limits) {}

  get isIdle(): boolean {
    return this.woken.length === 0;
  }

  clear(): void {
    this.ladders = undefined;
    if (!this.isIdle) this.woken.length = 0;
  }

  /** Files the watcher of a guard that does not hold. Returns who is to watch the store for it. */
  watcherFor(guard: Struct, watcher: Watcher): Watcher | undefined {
    const sum = isComparison(guard) ? new Sum(this.limits).addSides(guard) : undefined;
    if (!sum?.isLinear || sum.form.terms.size !== 1 || variablesOf([guard]).size !== 1)
      return watcher;
    const { terms, constant } = sum.form.primitive();
    const [[variable, sign]] = terms;
    const ladders = (this.ladders ??= [new WeakMap(), new WeakMap()])[sign === 1 ? 1 : 0];
    const ladder = ladders.get(variable) ?? new Ladder((awake) => this.woken.push(awake));
    ladders.set(variable, ladder);
    ladder.add({ guard, height: constant, watcher });
    if (ladder.asleep) return undefined;
    ladder.asleep = true;
    return ladder;
  }

  /** On a settled store: wakes the watchers of the guards that hold, from the weakest on. */
  climb(holds: (guard: Struct) => boolean, sleep: (guard: Struct, watcher: Watcher) => void): void {
    for (const ladder of this.woken.splice(0)) {
      for (; ladder.rungs.length > 0; ladder.removeWeakest()) {
        const { guard, watcher } = ladder.rungs[0];
        if (!watcher.asleep) continue;
        if (!holds(guard)) break;
        watcher.wake();
      }
      ladder.asleep = ladder.rungs.length > 0;
      if (ladder.asleep) sleep(ladder.rungs[0].guard, ladder);
    }
  }
}
