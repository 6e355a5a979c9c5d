import { equal } from '../functions/primitives';
import { runError } from '../source/diagnostic';
import type { Span } from '../source/source';
import { brief } from '../terms/show';
import type { Term } from '../terms/term';
import { attempt, isFault } from './fault';

const SAMPLES = 5;

/** Tries a function on every triple of the first few different values that a fold meets. */
export class AssociativityTest {
  private readonly samples: Term[] = [];
  private initial?: Term;

  constructor(
    private readonly name: string,
    private readonly apply: (a: Term, b: Term) => Term,
    private readonly span: Span,
  ) {}

  meet(value: Term): void {
    if (this.samples.length === SAMPLES || this.samples.some((old) => equal(old, value))) return;
    const all = [...this.samples, value];
    for (const a of this.initial === undefined ? all : [...all, this.initial]) {
      for (const b of all) {
        for (const c of all) if (a === value || b === value || c === value) this.test(a, b, c);
      }
    }
    this.samples.push(value);
  }

  /** The initial value only ever stands on the left. */
  meetInitial(value: Term): void {
    if (this.initial !== undefined) return;
    for (const b of this.samples) for (const c of this.samples) this.test(value, b, c);
    this.initial = value;
  }

  /** A triple on which the function fails shows nothing: the fold may never put it together. */
  private test(a: Term, b: Term, c: Term): void {
    const { name, apply } = this;
    const left = attempt(() => apply(apply(a, b), c));
    const right = attempt(() => apply(a, apply(b, c)));
    if (isFault(left) || isFault(right) || equal(left, right)) return;
    const [x, y, z] = [a, b, c].map((value) => brief(value));
    throw runError(
      `${name} is not associative: ${name}(${name}(${x}, ${y}), ${z}) is ${brief(left)}, ` +
        `but ${name}(${x}, ${name}(${y}, ${z})) is ${brief(right)}`,
      this.span,
      'a fold groups its values as it likes',
    );
  }
}
