import { ARGUMENTS } from './calls';

/** The layout of a frame, as it is compiled. */
export class Slots {
  size: number;
  private readonly named = new Map<string, number>();

  constructor(arity: number) {
    this.size = ARGUMENTS + arity;
  }

  fresh(): number {
    return this.size++;
  }

  name(key: string, slot = this.fresh()): number {
    this.named.set(key, slot);
    return slot;
  }

  find(key: string): number | undefined {
    return this.named.get(key);
  }
}
