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
    if (!(a instanceof Struct && b instanceof Struct)) return this.join(a, b, left, right);
    if (!sameShape(a, b)) return false;
    // Most structs, such as the cells of a stream, need no walk below their own arguments.
    for (let i = 0; i < a.args.length; i++) {
      const x = deref(a.args[i]);
      const y = deref(b.args[i]);
      const isDeep = x instanceof Struct && y instanceof Struct;
      if (isDeep ? !this.unifyStructs(x, y) : !this.join(x, y, a.args[i], b.args[i])) return false;
    }
    return true;
  }

  onUndo(undo: () => void): void {
    this.trail.push(undo);
  }

  wake(watched: Watched): void {
    if (watched.watchers !== undefined && !this.supposing) wake(watched);
  }

  private unifyStructs(left: Struct, right: Struct): boolean {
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
        else if (!this.join(a, b, first.args[i], second.args[i])) return false;
      }
    }
    return true;
  }

  /** Unifies two terms of which at most one is a struct. They are what `left` and `right` stand for. */
  private join(a: Term, b: Term, left: Term, right: Term): boolean {
    if (a instanceof Var) return b instanceof Var ? this.alias(a, b) : this.assign(a, b, right);
    return b instanceof Var ? this.assign(b, a, left) : a === b || sameRational(a, b);
  }

  /** A copied value is reached through the variable that held it, so that a clash can name its tell. */
  private assign(variable: Var, value: Term, source: Term): boolean {
    if (value instanceof Struct && !value.ground && occurs(variable, value)) return false;
    this.bind(variable, source === value || variable.facts ? value : holderOf(source as Var));
    return true;
  }

  private alias(a: Var, b: Var): true {
    if (a === b) return true;
    const root = outweighs(a, b) ? a : b;
    const other = root === a ? b : a;
    root.rank = Math.max(root.rank, other.rank + 1);
    root.nested ||= other.nested;
    this.bind(other, root);
    this.wake(root);
    return true;
  }

  private bind(variable: Var, value: Term): void {
    variable.value = value;
    variable.origin = this.origin;
    if (variable.id < this.disposableFrom || this.supposing) this.trail.push(variable);
    this.wake(variable);
    if (variable.facts !== undefined) this.bound.push(variable);
  }
}

/** The variable with more facts stays unbound, so that solvers hear less; then union by rank. */
function outweighs(a: Var, b: Var): boolean {
  return ((a.facts?.length ?? 0) - (b.facts?.length ?? 0) || a.rank - b.rank || b.id - a.id) > 0;
}

/** The last variable of a chain of bindings. */
function holderOf(variable: Var): Var {
  while (variable.value instanceof Var) variable = variable.value;
  return variable;
}
