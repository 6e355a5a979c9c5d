/** An edge of a graph whose nodes are names. */
export interface Edge {
  readonly to: string;
}

/**
 * Cycles that share no node, each as the edges that lead round it. A graph that has a cycle gives at
 * least one. The search keeps its own stack, since a path may be as long as the program.
 */
export function cyclesOf<E extends Edge>(graph: ReadonlyMap<string, readonly E[]>): E[][] {
  const cycles: E[][] = [];
  const finished = new Set<string>();
  const path: { node: string; taken: number }[] = [];
  const depths = new Map<string, number>();
  /** The nodes of the path from this depth on are in no cycle yet. */
  let unclaimed = 0;
  const enter = (node: string): void => {
    if (finished.has(node) || !graph.has(node)) return;
    depths.set(node, path.length);
    path.push({ node, taken: 0 });
  };
  for (const root of graph.keys()) {
    for (enter(root); path.length > 0;) {
      const top = path.at(-1)!;
      const edge = graph.get(top.node)!.at(top.taken++);
      const depth = edge && depths.get(edge.to);
      if (!edge) {
        finished.add(top.node);
        depths.delete(top.node);
        path.pop();
        unclaimed = Math.min(unclaimed, path.length);
      } else if (depth === undefined) enter(edge.to);
      else if (depth >= unclaimed) {
        cycles.push(path.slice(depth).map(({ node, taken }) => graph.get(node)![taken - 1]));
        unclaimed = path.length;
      }
    }
  }
  return cycles;
}
