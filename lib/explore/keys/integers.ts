const PAGE_BITS = 12;
const PAGE = 1 << PAGE_BITS;

/** A list of 32-bit integers that grows by pages, so that it never holds much more than it needs. */
export class Integers {
  length = 0;
  private readonly pages: Int32Array[] = [];

  push(value: number): void {
    if (this.length % PAGE === 0) this.pages.push(new Int32Array(PAGE));
    this.pages[this.length >> PAGE_BITS][this.length++ & (PAGE - 1)] = value;
  }

  at(index: number): number {
    return this.pages[index >> PAGE_BITS][index & (PAGE - 1)];
  }

  get byteLength(): number {
    return this.pages.length * PAGE * 4;
  }
}
