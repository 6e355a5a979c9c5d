// window.tccp: a running total over a ring buffer.
const [instants, size] = process.argv.slice(2).map(Number);
const window = new Int32Array(size);
let total = 0;
for (let t = 0; t < instants; t++) {
  total += (t % 10) - window[t % size];
  window[t % size] = t % 10;
}
console.log(total);
