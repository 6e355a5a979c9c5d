// One depth-first search over cases serves the splits of disjunctions and the labels of domains.
import { limitReached } from '../source/limits';
import type { Struct } from '../terms/term';
import type { Entry } from './entry';
import type { Network } from './network';

export interface Goal {
  /** Nothing below a node of which this is true will do. */
  readonly prune?: () => boolean;
  /** Is called at a leaf, while the store is in it. By default any leaf will do. */
  readonly accept?: () => boolean;
  /** Disjunctions are split, and all other cases are left open. */
  readonly splitsOnly?: boolean;
  /** Picks the case to try first, out of so many. */
  readonly first?: (count: number) => number;
}

interface Node {
  readonly entry: Entry;
  readonly cases: readonly Struct[];
  readonly offset: number;
  readonly mark: number;
  /** No entry before this place in the agenda has cases. */
  readonly start: number;
  tried: number;
}

/** How many entries with cases are compared in looking for the narrowest. */
const WINDOW = 200;

/** The searches of one question, which share its limits. */
export class Search {
  private nodes = 0;
  private readonly effortBefore: number;

  constructor(readonly network: Network) {
    this.effortBefore = network.effort;
  }

  /** Whether some choice of cases for the entries, and for those that the cases add, is consistent. */
  finds(entries: readonly Entry[], goal: Goal = {}): boolean {
    return this.network.suppose(() => this.descend(new Agenda(this.network, entries, goal), goal));
  }

  private descend(agenda: Agenda, { prune, accept, first }: Goal): boolean {
    const { network } = this;
    const path: Node[] = [];
    let splits = 1;
    for (let consistent = true; ;) {
      if (consistent && !prune?.()) {
        const { entry, start } = agenda.next(path.at(-1)?.start ?? 0);
        if (entry) {
          const cases = entry.cases();
          const offset = first?.(cases.length) ?? 0;
          path.push({ entry, cases, offset, start, mark: network.trail.length, tried: 0 });
        } else if (accept?.() ?? true) return true;
      }
      let node = path.at(-1);
      if (node && node.tried === node.cases.length) agenda.blame(node.entry);
      for (; node && node.tried === node.cases.length; node = path.at(-1)) path.pop();
      if (!node) return false;
      // A costly node counts as several, so that the limit bounds the time.
      if (++this.nodes + network.effort - this.effortBefore > network.limits.nodes)
        throw this.limit('nodes', node);
      if (node.tried > 0 && node.entry.isSplit && ++splits > network.limits.splits)
        throw this.limit('splits', node);
      network.backtrack(node.mark);
      consistent = network.assume(node.cases[(node.offset + node.tried++) % node.cases.length]);
      network.takeTouched();
    }
  }

  private limit(name: 'nodes' | 'splits', { entry }: Node): Error {
    return limitReached(name, this.network.limits, entry.origin[0]);
  }
}

/** Chooses the entry to branch on: the last that failed, or else the narrowest for its failures. */
class Agenda {
  private readonly entries: readonly Entry[];
  private readonly firstNew: number;
  private readonly failures = new Map<Entry, number>();
  private culprit?: Entry;

  constructor(
    private readonly network: Network,
    entries: readonly Entry[],
    private readonly goal: Goal,
  ) {
    this.entries = entries.filter((entry) => entry.mayHaveCases);
    this.firstNew = network.entries.length;
  }

  /** Trying it first again undoes, one step each, the choices that had no part in its failure. */
  blame(entry: Entry): void {
    this.culprit = entry;
    this.failures.set(entry, (this.failures.get(entry) ?? 0) + 1);
  }

  next(start: number): { entry?: Entry; start: number } {
    const { culprit } = this;
    if (culprit && this.network.entries[culprit.place] === culprit && this.widthOf(culprit) > 0)
      return { entry: culprit, start };
    this.culprit = undefined;
    let best: Entry | undefined;
    let least = Infinity;
    for (let i = start, seen = 0, entry; seen < WINDOW && (entry = this.at(i)); i++) {
      const width = this.widthOf(entry);
      if (width === 0) {
        if (i === start && (!entry.live || !entry.mayHaveCases || entry.variables.size === 0))
          start++;
        continue;
      }
      seen++;
      const score = width / (1 + (this.failures.get(entry) ?? 0));
      if (score < least || !best) [best, least] = [entry, score];
    }
    return { entry: best, start };
  }

  private at(place: number): Entry | undefined {
    return this.entries[place] ?? this.network.entries[this.firstNew + place - this.entries.length];
  }

  private widthOf(entry: Entry): number {
    return this.goal.splitsOnly && !entry.isSplit ? 0 : entry.width;
  }
}
