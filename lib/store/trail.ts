import type { Var } from '../terms/term';

/** A variable to unbind, or a function that takes some other change back. */
type Change = Var | (() => void);

/** The changes to a store that can still be undone, oldest first. */
export class Trail {
  /** Also the mark to which `undoTo` returns. */
  length = 0;
  // The array keeps its room, as shrinking it would cost more than the rest of an instant.
  private readonly changes: (Change | undefined)[] = [];

  push(change: Change): void {
    this.changes[this.length++] = change;
  }

  undoTo(mark: number): void {
    while (this.length > mark) {
      const change = this.changes[--this.length]!;
      this.changes[this.length] = undefined;
      if (typeof change === 'function') change();
      else change.value = change.origin = undefined;
    }
  }

  forget(): void {
    while (this.length > 0) this.changes[--this.length] = undefined;
  }
}
