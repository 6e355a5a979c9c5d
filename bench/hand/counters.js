// counters.tccp: a search in which a state is four digits of one integer.
const modulus = Number(process.argv[2]);
const seen = new Uint8Array(modulus ** 4);
const queue = new Int32Array(modulus ** 4);
seen[0] = 1;
let states = 1;
for (let done = 0; done < states; done++) {
  for (let moves = 0; moves < 16; moves++) {
    let next = 0;
    for (let i = 0, rest = queue[done], unit = 1; i < 4; i++, unit *= modulus) {
      next += (((rest % modulus) + ((moves >> i) & 1)) % modulus) * unit;
      rest = (rest / modulus) | 0;
    }
    if (!seen[next]) seen[(queue[states++] = next)] = 1;
  }
}
console.log(`${states} states`);
