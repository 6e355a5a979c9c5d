import type { Limits } from '../../source/limits';
import { listOf, unlist } from '../../terms/list';
import { simplify } from '../../terms/operation';
import { computes, Struct, type Term } from '../../terms/term';
import { resolve, unknownIn } from '../../terms/walk';
import { HELD, type Process } from '../agents/code';
import { FOLDED_LATER, FOLDED_NOW } from '../agents/uses';
import { OUTERMOST } from './scopes';

/**
 * The current value of a variable is that of its last tick. A running fold remembers it by itself,
 * so it is kept here only for the folds that have yet to start, or that a scope may freeze.
 */
export class Remanence {
  private last = new WeakMap<object, Term>();

  /** `globals` gives the global variables that are to be remembered. */
  constructor(
    private readonly globals: () => readonly Term[],
    private readonly limits: Limits,
  ) {}

  /** A variable ticks in each instant that fully determines it. */
  tickOf(term: Term): Term | undefined {
    const value = simplify(term, this.limits);
    const isKnown = !computes(value) && !unknownIn(value);
    return isKnown ? resolve(value) : undefined;
  }

  lastOf(term: Term): Term | undefined {
    return typeof term === 'object' ? this.last.get(term) : undefined;
  }

  /** At the end of an instant, given the agents of the next. */
  record(agents: readonly Process<unknown>[]): void {
    for (const term of this.wanted(agents)) {
      const value = this.tickOf(term);
      if (value !== undefined && typeof term === 'object') this.last.set(term, value);
    }
  }

  save(agents: readonly Process<unknown>[]): Term {
    const known = [...new Set(this.wanted(agents))].filter((it) => this.lastOf(it) !== undefined);
    return listOf(known.map((term) => Struct.of('last', [term, this.lastOf(term)!])));
  }

  restore(saved: Term): void {
    this.last = new WeakMap();
    for (const { args } of unlist(saved).items as Struct[]) {
      this.last.set(args[0] as object, args[1]);
    }
  }

  private wanted(agents: readonly Process<unknown>[]): Term[] {
    const wanted = [...this.globals()];
    for (const { code, frame } of agents) {
      if (code.keys.at(-1) === HELD && frame[0] === OUTERMOST) continue;
      code.uses.forEach((use, i) => use & (FOLDED_NOW | FOLDED_LATER) && wanted.push(frame[i]));
    }
    return wanted;
  }
}
