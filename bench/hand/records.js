// Prints records like those of stream.tccp, and computes nothing.
const { writeSync } = require('node:fs');

const instants = Number(process.argv[2]);
let text = '';
for (let t = 0; t < instants; t++) {
  const [n, tail] = [t - 2, 2 * t];
  const told = [
    `T_${tail - 5} = [${n}|T_${tail - 3}]`,
    `M_${n + 1} = ${n + 1}`,
    `T_${tail - 4} = [_|T_${tail - 2}]`,
  ];
  text += `${JSON.stringify({ t, told, signals: { S: String(n) }, tokens: [], holds: [], choices: [] })}\n`;
  if (text.length < 1 << 15 && t < instants - 1) continue;
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
  text = '';
}
