// Feeds an ABRO module 100 million pseudo-random inputs, and counts its outputs.
const { create } = require(process.argv[2]);

const inputs = Array.from({ length: 8 }, (_, i) => ({ a: !!(i & 1), b: !!(i & 2), r: i === 4 }));
const abro = create();
let outputs = 0;
for (let i = 0, random = 1; i < 1e8; i++) {
  random = (Math.imul(random, 1103515245) + 12345) | 0;
  if (abro.react(inputs[(random >>> 16) & 7]).o) outputs++;
}
console.log(`${outputs} outputs`);
