// stream.tccp: a producer that links cells, and a consumer that follows them.
const instants = Number(process.argv[2]);
let produced = { head: undefined, tail: undefined };
let watched = produced;
let last;
for (let n = 0; n < instants - 2; n++) {
  produced.head = n;
  produced = produced.tail = { head: undefined, tail: undefined };
  last = watched.head;
  watched = watched.tail;
}
console.log(last);
