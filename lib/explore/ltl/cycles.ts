// Finds a cycle on which no mark is on every edge: a run that puts nothing off for ever.
import { Integers } from '../keys/integers';

export interface Cycle {
  readonly entry: number;
  /** The edges in order. The last leads back to the entry. */
  readonly edges: readonly { readonly state: number; readonly marks: number }[];
}

/** The edges that may lie on such a cycle. They must be added in the order of their sources. */
export class Edges {
  private readonly firsts = new Integers();
  private readonly targets = new Integers();
  private readonly marks = new Integers();

  get size(): number {
    return this.targets.length;
  }

  get byteLength(): number {
    return this.firsts.byteLength + this.targets.byteLength + this.marks.byteLength;
  }

  add(source: number, target: number, marks: number): void {
    while (this.firsts.length <= source) this.firsts.push(this.size);
    this.targets.push(target);
    this.marks.push(marks);
  }

  /** One whose entry has the lowest number, and so is nearest to the start. */
  acceptedCycle(states: number): Cycle | undefined {
    if (this.size === 0) return undefined;
    const components = this.components(states);
    const owed = new Map<number, number>();
    for (let state = 0; state < this.firsts.length; state++) {
      const component = components[state];
      for (let edge = this.first(state); edge < this.first(state + 1); edge++) {
        if (components[this.targets.at(edge)] !== component) continue;
        owed.set(component, (owed.get(component) ?? -1) & this.marks.at(edge));
      }
    }
    const entry = components.findIndex((component) => owed.get(component) === 0);
    return entry < 0 ? undefined : { entry, edges: this.tour(entry, components) };
  }

  private first(state: number): number {
    return state < this.firsts.length ? this.firsts.at(state) : this.size;
  }

  /** Tarjan's algorithm, with a stack of its own. A component is named by one of its states. */
  private components(states: number): Int32Array {
    const components = new Int32Array(states).fill(-1);
    const [order, low, next] = [0, 0, 0].map(() => new Int32Array(states));
    const [path, open]: number[][] = [[], []];
    let visits = 0;
    const enter = (state: number): void => {
      order[state] = low[state] = ++visits;
      next[state] = this.first(state);
      path.push(state);
      open.push(state);
    };
    for (let root = 0; root < states; root++) {
      if (order[root] === 0) enter(root);
      while (path.length > 0) {
        const state = path[path.length - 1];
        if (next[state] < this.first(state + 1)) {
          const target = this.targets.at(next[state]++);
          if (order[target] === 0) enter(target);
          else if (components[target] < 0) low[state] = Math.min(low[state], order[target]);
          continue;
        }
        path.pop();
        if (low[state] === order[state])
          while (components[state] < 0) components[open.pop()!] = state;
        else low[path[path.length - 1]] = Math.min(low[path[path.length - 1]], low[state]);
      }
    }
    return components;
  }

  /** Goes by shortest ways to an edge that lacks each mark, and then home. */
  private tour(entry: number, components: Int32Array): Cycle['edges'] {
    let edges: number[] = [];
    let [at, owed] = [entry, -1];
    while (owed !== 0 || at !== entry) {
      const way = this.wayTo(at, components, (edge) =>
        owed === 0 ? this.targets.at(edge) === entry : (owed & ~this.marks.at(edge)) !== 0,
      );
      for (const edge of way) owed &= this.marks.at(edge);
      edges = edges.concat(way);
      at = this.targets.at(way[way.length - 1]);
    }
    return edges.map((edge) => ({ state: this.targets.at(edge), marks: this.marks.at(edge) }));
  }

  /** The edges of a shortest way within a component, up to one that is wanted. */
  private wayTo(
    start: number,
    components: Int32Array,
    isWanted: (edge: number) => boolean,
  ): number[] {
    const arrivals = new Map<number, { edge: number; from: number } | undefined>([
      [start, undefined],
    ]);
    for (const state of arrivals.keys()) {
      for (let edge = this.first(state); edge < this.first(state + 1); edge++) {
        const target = this.targets.at(edge);
        if (components[target] !== components[start]) continue;
        if (!arrivals.has(target)) arrivals.set(target, { edge, from: state });
        if (!isWanted(edge)) continue;
        const way = [edge];
        for (let back = arrivals.get(state); back; back = arrivals.get(back.from))
          way.push(back.edge);
        return way.reverse();
      }
    }
    throw new Error('a component is strongly connected');
  }
}
