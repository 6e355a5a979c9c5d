import type { Naming } from '../terms/show';

const NUMBERED = /_\d+'*$/;

/**
 * Tells apart the variables that bear one name in the text: the first to be shown is `E`, and the
 * next are `E_2`, `E_3` and so on.
 */
export class Names {
  /** How many variables of each name have been shown. */
  counts: Map<string, number>;

  constructor(private readonly globals: ReadonlySet<string>) {
    this.counts = new Map(Array.from(globals, (name) => [name, 1]));
  }

  readonly naming: Naming = (variable) =>
    (variable.label ??= variable.name === undefined ? undefined : this.next(variable.name));

  private next(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    // A name that ends like a label is always numbered, so that the two cannot be confused.
    if (count === 1 && !NUMBERED.test(name)) return name;
    const primes = name.indexOf("'");
    const label =
      primes < 0 ? `${name}_${count}` : `${name.slice(0, primes)}_${count}${name.slice(primes)}`;
    return this.globals.has(label) ? this.next(name) : label;
  }
}
