const fc = require('fast-check');
const { cyclesOf } = require('../../lib/check/cycles');

/** A graph has a cycle if some nodes stay once those with no edge to the rest are removed. */
function hasCycle(graph) {
  const left = new Set(graph.keys());
  for (let round = 0; round < graph.size; round++) {
    for (const node of left) if (!graph.get(node).some(({ to }) => left.has(to))) left.delete(node);
  }
  return left.size > 0;
}

test('finds cycles that share no node, and at least one if there is any', () => {
  const nodes = [...'abcdefg'];
  const edges = fc.array(
    fc.record({ from: fc.constantFrom(...nodes), to: fc.constantFrom(...nodes) }),
  );
  const holds = fc.property(edges, (all) => {
    const graph = new Map(nodes.map((node) => [node, all.filter(({ from }) => from === node)]));
    const cycles = cyclesOf(graph);
    expect(cycles.length > 0).toBe(hasCycle(graph));
    for (const cycle of cycles) {
      cycle.forEach(({ from }, i) => expect(cycle.at(i - 1).to).toBe(from));
    }
    const visited = cycles.flat().map(({ from }) => from);
    expect(new Set(visited).size).toBe(visited.length);
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
