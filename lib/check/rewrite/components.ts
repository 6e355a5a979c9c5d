// Strongly connected components, by Kosaraju's two searches.
import type { Edge } from '../cycles';

type Graph = ReadonlyMap<string, readonly Edge[]>;

/** Each comes after those that it leads to. Edges to what is no node are ignored. */
export function componentsOf(graph: Graph): string[][] {
  const visited = new Set<string>();
  const reverse = reversed(graph);
  const roots = [...graph.keys()].flatMap((node) => finished(reverse, node, visited));
  visited.clear();
  return roots
    .reverse()
    .map((root) => finished(graph, root, visited))
    .filter((component) => component.length > 0);
}

export function reversed(graph: Graph): Graph {
  const reverse = new Map<string, Edge[]>([...graph.keys()].map((node) => [node, []]));
  for (const [from, edges] of graph)
    for (const { to } of edges) reverse.get(to)?.push({ to: from });
  return reverse;
}

/** The new nodes that a depth-first search reaches, as it leaves them. */
export function finished(graph: Graph, root: string, visited: Set<string>): string[] {
  const left: string[] = [];
  const path: { node: string; taken: number }[] = [];
  const enter = (node: string): void => {
    if (visited.has(node) || !graph.has(node)) return;
    visited.add(node);
    path.push({ node, taken: 0 });
  };
  for (enter(root); path.length > 0;) {
    const top = path.at(-1)!;
    const edge = graph.get(top.node)!.at(top.taken++);
    if (edge) enter(edge.to);
    else left.push(path.pop()!.node);
  }
  return left;
}
