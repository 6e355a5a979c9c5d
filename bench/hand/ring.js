// ring.tccp: each node sleeps on a cell, and a hop takes two instants.
const [instants, size] = process.argv.slice(2).map(Number);
const nodes = Array.from({ length: size }, () => ({ cell: { head: undefined }, next: undefined }));
nodes.forEach((node, i) => (node.next = nodes[(i + 1) % size]));
let laps = 0;
for (let t = 0, node = nodes[0]; t < instants; t += 2) {
  node.cell = { head: undefined };
  node = node.next;
  node.cell.head = 'tok';
  if (node === nodes[0]) laps++;
}
console.log(`${laps} laps`);
