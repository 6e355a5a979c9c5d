// Hopcroft's algorithm: states stay in one block until some word tells them apart.
import { FAILED, type Transitions } from './mealy';
import { Partition } from './partition';

interface Quotient extends Transitions {
  /** For each new state, the first of the old ones that it stands for. */
  readonly representatives: readonly number[];
}

/** The states keep the order of their representatives, so the start stays first. */
export function minimise(automaton: Transitions, letters: number): Quotient {
  const { blockOf } = equivalence(automaton, letters);
  const numbers = new Int32Array(automaton.size).fill(-1);
  const representatives: number[] = [];
  blockOf.forEach((block, state) => {
    if (numbers[block] < 0) numbers[block] = representatives.push(state) - 1;
  });
  const size = representatives.length;
  const rowsOf = (table: Int32Array): Int32Array =>
    new Int32Array(size * letters).map(
      (_, cell) => table[representatives[Math.floor(cell / letters)] * letters + (cell % letters)],
    );
  const targets = rowsOf(automaton.targets).map((to) =>
    to === FAILED ? to : numbers[blockOf[to]],
  );
  return { size, targets, emitted: rowsOf(automaton.emitted), representatives };
}

/** A failure is an emission of its own, so transitions that fail need no target to compare. */
function equivalence({ size, targets, emitted }: Transitions, letters: number): Partition {
  const partition = new Partition(size);
  const byEmission = cellsBy(emitted);
  for (let emission = 0; emission < byEmission.length; emission++) {
    splitBy(partition, byEmission.cellsOf([emission]), letters);
  }
  // A block that splits keeps its larger half, so it is enough that the new half comes up too.
  const byTarget = cellsBy(targets, size);
  for (let block = 0; block < partition.size; block++) {
    splitBy(partition, byTarget.cellsOf(partition.members(block)), letters);
  }
  return partition;
}

/** For each letter, parts the states that have one of these cells from those that have not. */
function splitBy(partition: Partition, cells: readonly number[], letters: number): void {
  const sources = new Map<number, number[]>();
  for (const cell of cells) {
    const letter = cell % letters;
    if (!sources.has(letter)) sources.set(letter, []);
    sources.get(letter)!.push((cell - letter) / letters);
  }
  for (const states of sources.values()) partition.split(states);
}

interface Index {
  readonly length: number;
  cellsOf(values: Iterable<number>): number[];
}

/** The cells of a table that hold each value from 0 up, as lists linked through two arrays. */
function cellsBy(table: Int32Array, length = table.reduce((a, b) => Math.max(a, b)) + 1): Index {
  const first = new Int32Array(length).fill(-1);
  const next = new Int32Array(table.length);
  table.forEach((value, cell) => {
    if (value >= 0) [next[cell], first[value]] = [first[value], cell];
  });
  return {
    length,
    cellsOf(values) {
      const cells = [];
      for (const value of values)
        for (let at = first[value]; at >= 0; at = next[at]) cells.push(at);
      return cells;
    },
  };
}
