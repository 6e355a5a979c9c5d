import { error, TccpError } from '../../source/diagnostic';
import type { State } from '../../machines/state';
import { Integers } from './integers';
import type { KeyReader } from './reader';

/** Keys lie one after another in pages. One that is longer than a page has a page to itself. */
const PAGE_BITS = 16;
const PAGE = 1 << PAGE_BITS;
const MOST_BYTES = 2 ** 30;

interface Key {
  readonly bytes: Uint8Array;
  readonly length: number;
}

/** Numbers keys from 0 as they first come. It holds them as bytes, outside the JavaScript heap. */
export class StateTable {
  private readonly pages: Uint8Array[] = [];
  private used = PAGE;
  private keyBytes = 0;
  /** For each state, its page and its place there; and the hash of its key. */
  private readonly starts = new Integers();
  private readonly hashes = new Integers();
  /** Open addressing. A slot holds 0, or a state's number + 1 below the high bits of its hash. */
  private slots = new Int32Array(1024);

  get size(): number {
    return this.starts.length;
  }

  get byteLength(): number {
    return this.keyBytes + this.starts.byteLength + this.hashes.byteLength + this.slots.byteLength;
  }

  /** The key's number, which is `size - 1` if it is new. */
  intern(key: Key): number {
    const hash = hashOf(key);
    const slot = this.slotOf(key, hash);
    if (this.slots[slot] !== 0) return this.stateIn(slot);
    this.store(key);
    this.hashes.push(hash);
    this.slots[slot] = (hash & -this.slots.length) | this.size;
    if (this.size * 4 > this.slots.length * 3) this.rehash();
    return this.size - 1;
  }

  /** -1 for a key that is not there. */
  find(key: Key): number {
    return this.stateIn(this.slotOf(key, hashOf(key)));
  }

  read(state: number, reader: KeyReader): State {
    const start = this.starts.at(state);
    return reader.read(this.pages[start >> PAGE_BITS], start % PAGE);
  }

  private slotOf(key: Key, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const held = slots[slot];
      if (held === 0 || (((held ^ hash) & ~mask) === 0 && this.matches((held & mask) - 1, key))) {
        return slot;
      }
    }
  }

  private stateIn(slot: number): number {
    return (this.slots[slot] & (this.slots.length - 1)) - 1;
  }

  /** No key is the beginning of another, so its length need not be kept. */
  private matches(state: number, { bytes, length }: Key): boolean {
    const start = this.starts.at(state);
    const page = this.pages[start >> PAGE_BITS];
    for (let i = 0, at = start % PAGE; i < length; i++, at++)
      if (page[at] !== bytes[i]) return false;
    return true;
  }

  private store({ bytes, length }: Key): void {
    if (this.used + length > PAGE) {
      const size = Math.max(PAGE, length);
      if ((this.keyBytes += size) > MOST_BYTES) {
        throw new TccpError('limit', [error('reached the limit of 1 GB of stored states')]);
      }
      this.pages.push(new Uint8Array(size));
      this.used = 0;
    }
    const page = this.pages[this.pages.length - 1];
    this.starts.push((this.pages.length - 1) * PAGE + this.used);
    for (let i = 0; i < length; i++) page[this.used + i] = bytes[i];
    this.used += length;
  }

  private rehash(): void {
    const slots = (this.slots = new Int32Array(2 * this.slots.length));
    const mask = slots.length - 1;
    for (let state = 0; state < this.size; state++) {
      const hash = this.hashes.at(state);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | (state + 1);
    }
  }
}

/** FNV-1a, with a last round that spreads the high bits over the low. */
function hashOf({ bytes, length }: Key): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}
