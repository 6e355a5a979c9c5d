// Reading and writing that blocks. A slow reader then holds the run back, and nothing piles up.
import { readSync, writeSync } from 'node:fs';
import { textError, type TccpError } from '../source/diagnostic';

/** Thrown when nobody reads our output any more. */
export const CLOSED = Symbol('closed');

export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
]);

export function fileError(verb: string, name: string, thrown: unknown, hint?: string): TccpError {
  const reason = REASONS.get(codeOf(thrown) ?? '') ?? (thrown as Error).message;
  return textError(`cannot ${verb} ${name}: ${reason}`, undefined, hint);
}

/** A descriptor that someone else has made non-blocking asks us to try again. */
function patiently(attempt: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(2 * pause, 10)) {
    try {
      return attempt();
    } catch (thrown) {
      if (codeOf(thrown) === 'EOF') return 0;
      if (codeOf(thrown) !== 'EAGAIN' && codeOf(thrown) !== 'EINTR') throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Each chunk is given as soon as it has arrived. */
export function* chunksOf(descriptor: number, name: string): Generator<Uint8Array> {
  for (;;) {
    const buffer = Buffer.allocUnsafe(1 << 16);
    let length: number;
    try {
      length = patiently(() => readSync(descriptor, buffer));
    } catch (thrown) {
      throw fileError('read', name, thrown);
    }
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

export function writeAll(descriptor: number, data: string | Uint8Array, name: string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) {
      done += patiently(() => writeSync(descriptor, bytes, done));
    }
  } catch (thrown) {
    if (codeOf(thrown) === 'EPIPE' || codeOf(thrown) === 'ECONNRESET') throw CLOSED;
    throw fileError('write', name, thrown);
  }
}
