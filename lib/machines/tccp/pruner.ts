// Once a cell of a stream has reached the old generation of the heap, the garbage collector takes it
// to be alive, and so copies every later cell there too. A run is then four times as slow, for ever.
// To unbind one dead variable of each stream now and then cuts that chain.
import { isCons } from '../../terms/list';
import { deref, nextId, Struct, Var, type Term } from '../../terms/term';
import { newVisit } from '../../terms/walk';

/** The instants between two prunings, and from noting the streams' ends until they are likely dead. */
const REST = 131_072;
const LAG = 256;

/** To hold on to the ends while more variables than this are made would itself age the streams. */
const MOST_MADE = 20_000;

/** A state with more parts than this is mostly old in any case, and costs too much to walk. */
const MOST_PARTS = 20_000;

export class Pruner {
  private due: number;
  private ends: readonly Var[] | undefined = undefined;
  private made = nextId();

  /** `roots` gives every term that anything may read again, or nothing if that is not known. */
  constructor(
    private readonly roots: () => readonly Term[] | undefined,
    private readonly rest = REST,
    private readonly lag = LAG,
  ) {
    this.due = rest;
  }

  /** Call it once in each instant. */
  tick(): void {
    if (--this.due > 0) return;
    if (this.ends) this.cut(this.ends);
    else this.note();
    this.due = this.ends ? this.lag : this.rest;
    this.made = nextId();
  }

  private note(): void {
    const isSparing = ((nextId() - this.made) / this.rest) * this.lag <= MOST_MADE;
    const live = isSparing ? this.live() : undefined;
    this.ends = live && [...live].filter(({ value }) => value === undefined);
  }

  private cut(ends: readonly Var[]): void {
    this.ends = undefined;
    const live = this.live();
    if (!live) return;
    for (const end of ends) if (!live.has(end) && isCons(deref(end))) end.value = undefined;
  }

  /** The variables that the roots lead to, bound or not. */
  private live(): Set<Var> | undefined {
    const stack = this.roots()?.slice();
    if (!stack) return undefined;
    const variables = new Set<Var>();
    const visit = newVisit();
    for (let parts = 0; stack.length > 0; parts++) {
      if (parts > MOST_PARTS) return undefined;
      const term = stack.pop()!;
      if (term instanceof Var) {
        variables.add(term);
        if (term.value !== undefined) stack.push(term.value);
      } else if (term instanceof Struct && !term.ground && term.visit !== visit) {
        term.visit = visit;
        for (const arg of term.args) stack.push(arg);
      }
    }
    return variables;
  }
}
