import { cons, isCons } from '../terms/list';
import { sameRational } from '../terms/number';
import { deref, Struct, Var, type Origin, type Term } from '../terms/term';
import { Pairs, sameShape } from '../terms/walk';
import { occurs } from './occurs';
import { Trail } from './trail';
import { wake, type Watched } from './watch';

/** The equalities of a store, which all systems share: unification of finite trees. */
export class Bindings {
  readonly trail = new Trail();
  /** The tell that is being worked on. */
  origin: Origin = [];
  /** The store holds a supposition that will be taken back, so nobody may be woken. */
  supposing = false;
  /** `undo` need not unbind the variables from this `id` on, unless it takes back a supposition. */
  disposableFrom = Infinity;
  /** Variables with facts that were bound, and whose solvers have not heard of it yet. */
  protected readonly bound: Var[] = [];

  /** Makes two terms equal, if they can be. They hold no arithmetic. */
  unify(left: Term, right: Term): boolean {
    const a = deref(left);
    const b = deref(right);
    if (a instanceof Var) return b instanceof Var ? this.alias(a, b) : this.assign(a, b, right);
    if (b instanceof Var) return this.assign(b, a, left);
    if (a instanceof Struct && b instanceof Struct) return this.unifyStructs(a, b);
    return a === b || sameRational(a, b);
  }

  /** Unifies a term with `[head|tail]`, and builds that cell only for a variable. */
  unifyCell(list: Term, head: Term | undefined, tail: Term): boolean {
    const found = deref(list);
    if (found instanceof Var) {
      const cell = cons(head ?? new Var(), tail);
      return !occurs(found, cell) && this.bind(found, cell);
    }
    if (!isCons(found) || (head !== undefined && !this.unify(found.head, head))) return false;
    return this.unify(found.tail, tail);
  }

  /** The variable must be unbound, and must not occur in the value. */
  bind(variable: Var, value: Term): true {
    variable.value = value;
    variable.origin = this.origin;
    if (variable.id < this.disposableFrom || this.supposing) this.trail.push(variable);
    this.wake(variable);
    if (variable.facts !== undefined) this.bound.push(variable);
    return true;
  }

  onUndo(undo: () => void): void {
    this.trail.push(undo);
  }

  wake(watched: Watched): void {
    if (watched.watchers !== undefined && !this.supposing) wake(watched);
  }

  /** Most structs need no walk below their own arguments. */
  private unifyStructs(left: Struct, right: Struct): boolean {
    if (!sameShape(left, right)) return false;
    for (let i = 0; i < left.args.length; i++) {
      const a = deref(left.args[i]);
      const b = deref(right.args[i]);
      const isDeep = a instanceof Struct && b instanceof Struct;
      if (isDeep ? !this.unifyDeep(a, b) : !this.unify(left.args[i], right.args[i])) return false;
    }
    return true;
  }

  private unifyDeep(left: Struct, right: Struct): boolean {
    const pairs = new Pairs();
    const rest = [left, right];
    while (rest.length > 0) {
      const second = rest.pop()!;
      const first = rest.pop()!;
      if (first === second || !pairs.isNew(first, second)) continue;
      if (!sameShape(first, second)) return false;
      for (let i = 0; i < first.args.length; i++) {
        const a = deref(first.args[i]);
        const b = deref(second.args[i]);
        if (a instanceof Struct && b instanceof Struct) rest.push(a, b);
        else if (!this.unify(first.args[i], second.args[i])) return false;
      }
    }
    return true;
  }

  /** A copied value is reached through the variable that held it, so that a clash can name its tell. */
  private assign(variable: Var, value: Term, source: Term): boolean {
    if (value instanceof Struct && occurs(variable, value)) return false;
    const isCopy = source instanceof Var && variable.facts === undefined;
    return this.bind(variable, isCopy ? holderOf(source) : value);
  }

  private alias(a: Var, b: Var): true {
    if (a === b) return true;
    return outweighs(a, b) ? this.absorb(a, b) : this.absorb(b, a);
  }

  private absorb(root: Var, other: Var): true {
    if (root.rank <= other.rank) root.rank = other.rank + 1;
    if (other.nested) root.nested = true;
    this.bind(other, root);
    this.wake(root);
    return true;
  }
}

/** The variable with more facts stays unbound, so that solvers hear less; then union by rank. */
function outweighs(a: Var, b: Var): boolean {
  const more = (a.facts?.length ?? 0) - (b.facts?.length ?? 0);
  if (more !== 0) return more > 0;
  return a.rank === b.rank ? a.id < b.id : a.rank > b.rank;
}

/** The last variable of a chain of bindings. */
function holderOf(variable: Var): Var {
  while (variable.value instanceof Var) variable = variable.value;
  return variable;
}
