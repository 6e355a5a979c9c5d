/** The numbers below some bound, in blocks that can be split in the time of their smaller part. */
export class Partition {
  readonly blockOf: Int32Array;
  /** Each block is a stretch of `elements`, and `positions` is its inverse. */
  private readonly elements: Int32Array;
  private readonly positions: Int32Array;
  private readonly starts = [0];
  private readonly ends: number[];
  /** During a split, how many of a block's elements have been moved to its front. */
  private readonly marked = [0];

  constructor(bound: number) {
    this.blockOf = new Int32Array(bound);
    this.elements = this.blockOf.map((_, i) => i);
    this.positions = this.elements.slice();
    this.ends = [bound];
  }

  get size(): number {
    return this.starts.length;
  }

  members(block: number): Int32Array {
    return this.elements.subarray(this.starts[block], this.ends[block]);
  }

  /** Parts some distinct elements from the rest of their blocks. The smaller half is a new block. */
  split(chosen: readonly number[]): void {
    const touched = [];
    for (const element of chosen) {
      const block = this.blockOf[element];
      if (this.marked[block] === 0) touched.push(block);
      this.move(element, this.starts[block] + this.marked[block]++);
    }
    for (const block of touched) this.cut(block);
  }

  private move(element: number, to: number): void {
    const { elements, positions } = this;
    const [from, other] = [positions[element], elements[to]];
    [elements[from], positions[other]] = [other, from];
    [elements[to], positions[element]] = [element, to];
  }

  private cut(block: number): void {
    const { starts, ends, marked, size: added } = this;
    const [start, middle, end] = [starts[block], starts[block] + marked[block], ends[block]];
    marked[block] = 0;
    if (middle === end) return;
    if (middle - start <= end - middle)
      [starts[added], ends[added], starts[block]] = [start, middle, middle];
    else [starts[added], ends[added], ends[block]] = [middle, end, middle];
    marked[added] = 0;
    for (const element of this.members(added)) this.blockOf[element] = added;
  }
}
