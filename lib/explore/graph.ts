// The state graph over all choices and declared inputs.
import type { Executable } from '../machines/executable';
import { Observer } from '../simulate/observer';
import type { End, Observation } from '../simulate/records';
import type { Diagnostic } from '../source/diagnostic';
import { inSomeManner } from './manner';
import { NO_MONITOR, Search, type Listener } from './search';
import { Space, type SearchOptions } from './space';
import type { Task } from './task';
import { hopsTo, legsOf, witnessOf, type Witness } from './witness';

export interface Exploration {
  readonly states: number;
  /** The distinct pairs of a state and a next state or end. */
  readonly transitions: number;
  readonly complete: boolean;
  /** For each kind of end, the number of states from which one instant leads to it. */
  readonly ends: Partial<Record<End, number>>;
  /** A shortest run to each kind of end but `limit`. */
  readonly ways: Partial<Record<End, Witness>>;
  /** Why it is not complete. */
  readonly reason?: Diagnostic;
  readonly graph?: Graph;
}

export interface Graph {
  /** The agents of each state. The run starts in the first. */
  readonly states: readonly (readonly string[])[];
  readonly edges: readonly Edge[];
}

interface Edge {
  readonly from: number;
  readonly to: number | End;
  /** What may be observed in that instant. */
  readonly labels: readonly Observation[];
}

interface GraphOptions extends SearchOptions {
  /** Keeps the graph itself, to be drawn. */
  readonly graph?: boolean;
}

/** `shown` is what the runs to the ends observe, if not the same as the search. */
export function explore(
  program: Executable,
  options: GraphOptions = {},
  shown: SearchOptions = options,
): Task<Exploration> {
  // A drawing shows the agents and the ticks of the whole program.
  const first = options.graph ? { ...options, manner: 'whole' as const } : options;
  return inSomeManner(first, function* (manner, warn) {
    const observer = new Observer(program, options);
    const space = new Space(program, observer.readings('ticks'), { ...options, warn });
    const drawing = options.graph ? new Drawing(observer.on(space.machine)) : undefined;
    const monitor = drawing ? { ...NO_MONITOR, read: () => drawing.read() } : NO_MONITOR;
    const { limits } = program;
    const search = new Search(space, monitor, { limits, instants: options.instants, manner });
    const census = new Census(drawing);
    yield* search.run(census);
    const ways = Array.from(census.firsts, ([end, state]) => {
      return [end, witnessOf(program, shown, legsOf(search, hopsTo(search, state, end)))];
    });
    return {
      states: search.table.size,
      transitions: census.transitions,
      complete: !search.cut,
      ends: { ...census.ends, ...(search.beyond > 0 && { limit: search.beyond }) },
      ways: Object.fromEntries(ways) as Exploration['ways'],
      ...(search.cut && { reason: search.cut }),
      ...(drawing && { graph: drawing.graph(search) }),
    };
  });
}

class Census implements Listener {
  transitions = 0;
  readonly ends: Partial<Record<End, number>> = {};
  /** The first state found that leads to each kind of end. */
  readonly firsts = new Map<End, number>();
  private source = -1;
  private readonly targets = new Set<number | End>();

  constructor(private readonly drawing?: Drawing) {}

  edge(source: number, target: number): void {
    this.isNew(source, target);
  }

  stop(source: number, end: End): void {
    if (!this.isNew(source, end)) return;
    this.ends[end] = (this.ends[end] ?? 0) + 1;
    if (!this.firsts.has(end)) this.firsts.set(end, source);
  }

  private isNew(source: number, target: number | End): boolean {
    this.drawing?.add(source, target);
    if (source !== this.source) this.targets.clear();
    this.source = source;
    if (this.targets.has(target)) return false;
    this.targets.add(target);
    this.transitions++;
    return true;
  }
}

class Drawing {
  private last: Observation | undefined;
  private readonly edges = new Map<string, Edge & { labels: Observation[] }>();
  private readonly labelled = new Set<string>();

  constructor(private readonly observe: () => Observation) {}

  read(): boolean {
    this.last = this.observe();
    return false;
  }

  add(from: number, to: number | End): void {
    const { edges, labelled, last } = this;
    const ends = `${from} ${to}`;
    if (!edges.has(ends)) edges.set(ends, { from, to, labels: [] });
    const { size } = labelled;
    if (last && labelled.add(ends + JSON.stringify(last)).size > size)
      edges.get(ends)!.labels.push(last);
    this.last = undefined;
  }

  graph(search: Search): Graph {
    const states = Array.from({ length: search.table.size }, (_, state) => {
      search.load(state);
      return search.space.machine.agents().map(({ text }) => text);
    });
    return { states, edges: [...this.edges.values()] };
  }
}
