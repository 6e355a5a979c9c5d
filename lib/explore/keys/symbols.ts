import type { Struct } from '../../terms/term';

export interface Functor {
  readonly id: number;
  readonly name: string;
  readonly arity: number;
  readonly isOperation: boolean;
  /** Another functor of the same name. */
  readonly other: Functor | undefined;
}

/** Numbers the atoms and functors that one search meets. */
export class Symbols {
  readonly atoms: string[] = [];
  readonly functors: Functor[] = [];
  private readonly atomIds = new Map<string, number>();
  private readonly byName = new Map<string, Functor>();

  /** What `byName` gave last: alike agents come in a row. */
  private last: Functor | undefined = undefined;

  atom(name: string): number {
    let id = this.atomIds.get(name);
    if (id === undefined) this.atomIds.set(name, (id = this.atoms.push(name) - 1));
    return id;
  }

  functor({ name, args: { length: arity }, isOperation }: Struct): number {
    const first = name === this.last?.name ? this.last : this.byName.get(name);
    this.last = first;
    for (let known = first; known; known = known.other) {
      if (known.arity === arity && known.isOperation === isOperation) return known.id;
    }
    const functor = { id: this.functors.length, name, arity, isOperation, other: first };
    this.byName.set(name, (this.last = functor));
    return this.functors.push(functor) - 1;
  }
}
