/**
 * Once V8 has moved one cell of a stream to its old generation, each later cell follows, dead or
 * not, until a full collection. Left alone it lets those fill four times the live heap, and enlarges
 * its young generation by degrees. With these settings a long run reaches its peak early.
 */
const FLAGS = '--heap-growing-percent=25 --semi-space-growth-factor=16';

/** A short run is spared the time that it takes to load `node:v8`. */
export const LONG_RUN = 1000;

export function keepHeapFlat(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS);
}
