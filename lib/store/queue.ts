/** First in, first out. It holds on to nothing that has left. */
export class Queue<T> {
  private readonly items: (T | undefined)[] = [];
  private head = 0;
  private end = 0;

  get isEmpty(): boolean {
    return this.head === this.end;
  }

  push(item: T): void {
    this.items[this.end++] = item;
  }

  shift(): T {
    const item = this.items[this.head]!;
    this.items[this.head++] = undefined;
    if (this.head === this.end) this.head = this.end = 0;
    return item;
  }

  clear(): void {
    while (!this.isEmpty) this.shift();
  }
}
