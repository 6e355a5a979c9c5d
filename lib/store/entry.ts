import { OR } from '../terms/constraint';
import type { Fact, Origin, Struct, Term, Var, Watcher } from '../terms/term';
import { variablesOf } from '../terms/walk';
import type { Solver } from './system';

const NONE: readonly Entry[] = [];

/**
 * A fact in a store. Entries that were ever linked by a variable form a region, kept by union-find.
 * A region may be larger than a component, but it is found without a walk.
 */
export class Entry implements Fact {
  /** False once it is retired. */
  live = true;
  /** The round of propagation in which it waits to be revised. */
  queued = 0;
  /** Its place among the entries of its store. */
  place = -1;
  parent: Entry | undefined = undefined;
  // The rest describes the region, and counts only at its root.
  size = 1;
  hasCases = false;
  watchers: Watcher[] | undefined = undefined;

  constructor(
    readonly constraint: Struct,
    readonly origin: Origin,
    readonly solvers: readonly Solver[],
    /** One variable for each system that is not local, which links all of that system's facts. */
    readonly hubs: readonly Var[],
  ) {}

  get isSplit(): boolean {
    return this.constraint.name === OR;
  }

  get variables(): Set<Var> {
    return variablesOf([this.constraint, ...this.hubs]);
  }

  get mayHaveCases(): boolean {
    return this.solvers.some((solver) => solver.width !== undefined);
  }

  /** How many ways are left to satisfy it, or 0 if it needs no search. */
  get width(): number {
    if (!this.live) return 0;
    for (const solver of this.solvers) {
      const width = solver.width?.(this);
      if (width) return width;
    }
    return 0;
  }

  cases(): readonly Struct[] {
    return this.solvers.find((solver) => solver.width?.(this))!.cases!(this);
  }
}

export function entriesOn(variable: Var): readonly Entry[] {
  return (variable.facts as Entry[] | undefined) ?? NONE;
}

export function regionOf(entry: Entry): Entry {
  while (entry.parent !== undefined) entry = entry.parent;
  return entry;
}

/** The live entries that variables link to some entries or terms, the nearest first. */
export function componentOf(seeds: readonly Entry[], terms: readonly Term[] = []): Entry[] {
  const found = new Set(seeds);
  const passed = new Set<Var>();
  const follow = (variables: Iterable<Var>): void => {
    for (const variable of variables) {
      if (passed.has(variable)) continue;
      passed.add(variable);
      for (const entry of entriesOn(variable)) if (entry.live) found.add(entry);
    }
  };
  follow(variablesOf(terms));
  for (const entry of found) follow(entry.variables);
  return [...found].filter((entry) => entry.live);
}
