// npm run bench [-- WORD…] prints the table of docs/performance.md, or the rows that hold a word.
const { cpus } = require('node:os');
const { Missing } = require('./peers');

const ROWS = [...require('./speed'), ...require('./scaling'), ...require('./memory')];
const ROUNDS = Number(process.env.ROUNDS ?? 3);

async function cellsOf({ name, must, aim, unit = '×', measure }) {
  const shown = (value) =>
    value === undefined ? '' : `${Number(value.toPrecision(value > 10 ? 3 : 2))}${unit}`;
  try {
    const { ratio, figures, misses } = await measure(ROUNDS);
    const mark = misses || ratio > must ? ' **missed**' : '';
    return [name, shown(ratio) + mark, shown(must), shown(aim), figures];
  } catch (thrown) {
    if (!(thrown instanceof Missing)) throw thrown;
    return [name, 'skipped', shown(must), shown(aim), thrown.message];
  }
}

async function main(words) {
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}\n`);
  print(['workload', 'result', 'must be at most', 'aim', 'figures']);
  print(Array(5).fill('---'));
  for (const row of ROWS) {
    if (words.length === 0 || words.some((word) => row.name.includes(word)))
      print(await cellsOf(row));
  }
}

main(process.argv.slice(2)).catch((thrown) => {
  console.error(thrown.message);
  process.exitCode = 1;
});
