import type { Host } from './system';

/** A map whose changes are undone with the store's. */
export class Journal<K, V> {
  private readonly map = new Map<K, V>();

  constructor(private readonly host: Pick<Host, 'onUndo'>) {}

  get(key: K): V | undefined {
    return this.map.get(key);
  }

  has(key: K): boolean {
    return this.map.has(key);
  }

  /** Setting `undefined` removes the key. */
  set(key: K, value: V | undefined): void {
    const before = this.map.get(key);
    this.put(key, value);
    this.host.onUndo(() => this.put(key, before));
  }

  private put(key: K, value: V | undefined): void {
    if (value === undefined) this.map.delete(key);
    else this.map.set(key, value);
  }
}
