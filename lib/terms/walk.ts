// Walks over terms. They loop rather than recurse, since a list may be longer than the stack,
// and they visit a shared subterm once, since a term may double in size at each instant.
import { sameRational } from './number';
import { ANY, computes, deref, isOperation, Struct, Var, type Term } from './term';

let visits = 0;

/** A mark for `Struct.visit` that no struct bears yet. */
export function newVisit(): number {
  return ++visits;
}

/** The first unbound variable, from the left, that passes the test. */
export function findVariable(
  terms: readonly Term[],
  test: (variable: Var) => boolean,
): Var | undefined {
  const visit = newVisit();
  const stack = terms.toReversed();
  while (stack.length > 0) {
    const term = deref(stack.pop()!);
    if (term instanceof Var) {
      if (test(term)) return term;
    } else if (term instanceof Struct && !term.ground && term.visit !== visit) {
      term.visit = visit;
      for (let i = term.args.length - 1; i >= 0; i--) stack.push(term.args[i]);
    }
  }
  return undefined;
}

/** A variable that keeps a term from being fully known. */
export function unknownIn(term: Term): Var | undefined {
  const found = deref(term);
  if (found instanceof Var) return found;
  return found instanceof Struct && !found.ground ? findVariable([found], () => true) : undefined;
}

/** The unbound variables of some terms, each once, from the left. `ANY` is none. */
export function variablesOf(terms: readonly Term[]): Set<Var> {
  const found = new Set<Var>();
  findVariable(terms, (variable) => {
    if (variable !== ANY) found.add(variable);
    return false;
  });
  return found;
}

/** How many steps a walk over some terms takes. */
export function sizeOf(terms: readonly Term[]): number {
  const visit = newVisit();
  const stack = [...terms];
  let size = 0;
  for (; stack.length > 0; size++) {
    const term = deref(stack.pop()!);
    if (!(term instanceof Struct) || term.ground || term.visit === visit) continue;
    term.visit = visit;
    for (const arg of term.args) stack.push(arg);
  }
  return size;
}

/**
 * Rebuilds a term from the leaves up. `leaf` replaces each variable, bound or not; a struct that it
 * gives is rebuilt in turn. `node` makes each struct from its new arguments. Ground parts are kept.
 */
export function rebuild(
  term: Term,
  leaf: (variable: Var) => Term,
  node: (struct: Struct, args: Term[]) => Term = (struct, args) => struct.with(args),
  done = new Map<Struct, Term>(),
): Term {
  const open: { struct: Struct; args: Term[] }[] = [];
  for (let next = term; ;) {
    let result = next instanceof Var ? leaf(next) : next;
    if (result instanceof Struct && !result.ground) {
      if (!done.has(result)) {
        open.push({ struct: result, args: [] });
        next = result.args[0];
        continue;
      }
      result = done.get(result)!;
    }
    for (;;) {
      const parent = open.at(-1);
      if (!parent) return result;
      const { struct, args } = parent;
      if (args.push(result) < struct.args.length) {
        next = struct.args[args.length];
        break;
      }
      open.pop();
      done.set(struct, (result = node(struct, args)));
    }
  }
}

/** A term with the store's bindings filled in, which keeps its meaning when the store is dropped. */
export function resolve(term: Term): Term {
  const found = deref(term);
  return found instanceof Struct && !found.ground ? rebuild(found, deref) : found;
}

/** A term with something new for each `_`. */
export function withWildcards(term: Struct, replacement: () => Term): Struct {
  return rebuild(term, (variable) => (variable === ANY ? replacement() : variable)) as Struct;
}

/** Pairs of structs that one walk has met. It starts to record them only when the walk is long. */
export class Pairs {
  private steps = 0;
  private met?: Map<Struct, Struct>;

  isNew(a: Struct, b: Struct): boolean {
    if (++this.steps < 256) return true;
    this.met ??= new Map();
    if (this.met.get(a) === b) return false;
    this.met.set(a, b);
    return true;
  }
}

export function sameShape(a: Struct, b: Struct): boolean {
  return a.name === b.name && a.args.length === b.args.length;
}

/**
 * Walks two terms side by side, with `ANY` matching anything. Wherever they differ, `differ` says
 * whether that is acceptable. Unless `intoOperations` is set, it also judges all arithmetic,
 * which may have no value: even where that stands against `ANY`.
 */
export function agree(
  left: Term,
  right: Term,
  differ: (a: Term, b: Term) => boolean,
  intoOperations = false,
): boolean {
  let rest: Term[] | undefined;
  let pairs: Pairs | undefined;
  for (let a = deref(left), b = deref(right); ;) {
    if (!intoOperations && (isOperation(a) || isOperation(b) || hidesArithmetic(a, b))) {
      if (!differ(a, b)) return false;
    } else if (a === ANY || b === ANY || (a === b && (intoOperations || !computes(a)))) {
      // They agree here.
    } else if (a instanceof Struct && b instanceof Struct && sameShape(a, b)) {
      if (!rest || (pairs ??= new Pairs()).isNew(a, b)) {
        for (let i = a.args.length - 1; i >= 0; i--) {
          if (a.args[i] !== ANY && b.args[i] !== ANY) (rest ??= []).push(b.args[i], a.args[i]);
          else if (a.computes || b.computes) (rest ??= []).push(b.args[i], a.args[i]);
        }
      }
    } else if (!sameRational(a, b) && !differ(a, b)) {
      return false;
    }
    if (!rest || rest.length === 0) return true;
    a = deref(rest.pop()!);
    b = deref(rest.pop()!);
  }
}

function hidesArithmetic(a: Term, b: Term): boolean {
  return a === ANY ? computes(b) : b === ANY && computes(a);
}

const never = (): boolean => false;

/** Whether two terms are the same, up to the store's bindings. */
export function identical(a: Term, b: Term): boolean {
  return a === b || agree(a, b, never, true);
}
