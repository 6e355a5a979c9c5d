// stream.tccp: a producer that links cells, and a consumer that follows them.
const instants = Number(process.argv[2]);
let produced = { head: undefined, tail: undefined };
let watched = produced;
let last;
for (let n = 0; n < instants - 2; n++) {
  produced.head = n;
  produced = produced.tail = { head: undefined, tail: undefined };
  last = watched.head;
  // A dead cell that still led on would keep all later ones alive until a full collection.
  const next = watched.tail;
  watched.tail = undefined;
  watched = next;
}
console.log(last);
