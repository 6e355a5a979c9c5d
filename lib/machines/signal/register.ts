import { Struct, type Term } from '../../terms/term';

/** The paper's shift register: the last values of a signal, in a ring. */
export class Register {
  private cells: Term[];
  private head = 0;

  constructor(length: number, initial: Term) {
    this.cells = new Array<Term>(length).fill(initial);
  }

  /** What the delay gives at its next tick. */
  get oldest(): Term {
    return this.cells[this.head];
  }

  /** From the oldest. */
  get contents(): Term[] {
    return [...this.cells.slice(this.head), ...this.cells.slice(0, this.head)];
  }

  shift(value: Term): void {
    this.cells[this.head] = value;
    this.head = (this.head + 1) % this.cells.length;
  }

  save(): Term {
    return this.cells.length === 1 ? this.oldest : Struct.of('$', this.contents);
  }

  restore(saved: Term): void {
    this.cells = this.cells.length === 1 ? [saved] : [...(saved as Struct).args];
    this.head = 0;
  }
}
