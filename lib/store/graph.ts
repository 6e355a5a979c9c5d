import type { Fact, Var } from '../terms/term';
import { Bindings } from './bindings';
import { entriesOn, regionOf, type Entry } from './entry';

/** The facts of a store, linked through the variables that they mention. */
export class Graph extends Bindings {
  /** Every entry, retired or not, oldest first. */
  entries: Entry[] = [];
  /** How many told disjunctions are open. */
  splits = 0;
  /** The tells that were found to divide by zero. They are an error unless the rest clashes. */
  readonly zeroDivisions: Fact[] = [];
  /** The variables that have facts. */
  protected linked: Var[] = [];

  retire(entry: Entry): void {
    if (!entry.live) return;
    const splits = this.splits;
    entry.live = false;
    if (entry.isSplit) this.splits--;
    this.onUndo(() => {
      entry.live = true;
      this.splits = splits;
    });
  }

  dividesByZero(fact: Fact): boolean {
    if (this.supposing) return false;
    this.zeroDivisions.push(fact);
    this.onUndo(() => this.zeroDivisions.pop());
    return true;
  }

  hasCases(variable: Var): boolean {
    return variable.facts !== undefined && regionOf(entriesOn(variable)[0]).hasCases;
  }

  /** Takes all facts off their variables, bound or not. */
  unlinkAll(): void {
    for (const variable of this.linked) variable.facts = undefined;
  }

  protected enter(entry: Entry): void {
    const splits = this.splits;
    entry.place = this.entries.push(entry) - 1;
    if (entry.isSplit) this.splits++;
    this.onUndo(() => {
      this.entries.pop();
      this.splits = splits;
    });
    if (entry.constraint.ground && entry.hubs.length === 0) return;
    for (const variable of entry.variables) this.link(entry, variable);
  }

  protected link(entry: Entry, variable: Var): void {
    const facts = (variable.facts ??= []);
    if (facts.push(entry) === 1) this.linked.push(variable);
    this.onUndo(() => {
      facts.pop();
      if (facts.length === 0) this.linked.pop()!.facts = undefined;
    });
    this.wake(variable);
    this.merge(regionOf(entry), regionOf(entriesOn(variable)[0]));
  }

  protected markCases(region: Entry): void {
    if (region.hasCases) return;
    region.hasCases = true;
    this.onUndo(() => (region.hasCases = false));
  }

  private merge(a: Entry, b: Entry): void {
    if (a === b) return;
    const [root, other] = a.size > b.size ? [a, b] : [b, a];
    this.wake(other);
    other.parent = root;
    root.size += other.size;
    this.onUndo(() => {
      other.parent = undefined;
      root.size -= other.size;
    });
    if (other.hasCases) this.markCases(root);
  }
}
