import { showInteger } from '../terms/numeral';
import type { Naming } from '../terms/show';
import { Var } from '../terms/term';

/** The variables of one run that bear the same name in the text. */
export class Namesakes {
  /** The name before its primes, and the primes. */
  private readonly stem: string;
  private readonly primes: string;
  /** A name that ends like a label is always numbered, so that the two cannot be confused. */
  private readonly firstIsPlain: boolean;

  constructor(
    readonly name: string,
    /** How many there have been. A global is the first. */
    public count: number,
  ) {
    this.stem = name.replace(/'+$/, '');
    this.primes = name.slice(this.stem.length);
    this.firstIsPlain = count > 0 || !/_\d+$/.test(this.stem);
  }

  fresh(): Var {
    return new Var(this.name, ++this.count);
  }

  /** Gives the name to a variable that has none. */
  adopt(variable: Var): void {
    variable.name = this.name;
    variable.serial = ++this.count;
  }

  label(serial: number): string {
    if (serial === 1 && this.firstIsPlain) return this.name;
    return `${this.stem}_${showInteger(serial)}${this.primes}`;
  }
}

/**
 * Tells apart the variables that bear one name: the first to be made is `E`, and the next are `E_2`,
 * `E_3` and so on. So the variables that one `exists` hides mostly bear one number.
 */
export class Names {
  private readonly byName = new Map<string, Namesakes>();
  /** Some global's name ends like a label. */
  private readonly mayClash: boolean;

  constructor(private readonly globals: ReadonlySet<string>) {
    this.mayClash = [...globals].some((name) => /_\d+'*$/.test(name));
  }

  of(name: string): Namesakes {
    let namesakes = this.byName.get(name);
    if (!namesakes) {
      namesakes = new Namesakes(name, Number(this.globals.has(name)));
      this.byName.set(name, namesakes);
    }
    return namesakes;
  }

  readonly naming: Naming = ({ name, serial }) => {
    if (name === undefined) return undefined;
    let label = this.of(name).label(serial);
    while (this.mayClash && label !== name && this.globals.has(label)) label += "'";
    return label;
  };

  save(): ReadonlyMap<string, number> {
    return new Map(Array.from(this.byName, ([name, { count }]) => [name, count]));
  }

  restore(counts: ReadonlyMap<string, number>): void {
    for (const [name, namesakes] of this.byName) {
      namesakes.count = counts.get(name) ?? Number(this.globals.has(name));
    }
  }
}
