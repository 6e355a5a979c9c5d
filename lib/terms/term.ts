import type { Span } from '../source/source';
import type { Num } from './number';

/** An atom is a string. */
export type Term = Var | Struct | Num | string;

/** Something that sleeps until a variable gains information. */
export interface Watcher {
  /** False once it has woken: lists that still hold it may drop it. */
  readonly asleep: boolean;
  wake(): void;
}

/** The tells that a piece of the store came from. */
export type Origin = readonly Span[];

/** A constraint in the store that is more than a binding. */
export interface Fact {
  readonly constraint: Struct;
  readonly origin: Origin;
}

let variables = 0;

/** The `id` that the next variable will have. */
export function nextId(): number {
  return variables;
}

/** A logic variable: a cell that the store binds at most once. */
export class Var {
  value: Term | undefined = undefined;
  /** The tell that bound it. */
  origin: Origin | undefined = undefined;
  watchers: Watcher | Watcher[] | undefined = undefined;
  /** The facts that mention it. A variable with none may still be any term at all. */
  facts: Fact[] | undefined = undefined;
  /** Bounds the length of the chains of aliases that end here. */
  rank = 0;
  /** It stands inside the value of some variable: see `store/occurs.ts`. */
  nested = false;
  /** Unique, and lower for an older variable. */
  readonly id = variables++;

  /** `name` is the one in the program's text, if any. `serial` tells apart those that bear the same. */
  constructor(
    public name?: string,
    public serial = 1,
  ) {}
}

/** A compound term `name(args…)`. Constraints, and agents when they are saved, are structs too. */
export class Struct {
  /** It holds no variable, bound or not, and no arithmetic. */
  ground: boolean;
  /** It is an arithmetic operation, or holds one. The value of a variable never does. */
  readonly computes: boolean;
  /** Every variable under it is marked as nested: see `store/occurs.ts`. */
  nested = false;
  /** The last walk that came by, so that a shared subterm is visited once. */
  visit = 0;

  constructor(
    readonly name: string,
    readonly args: readonly Term[],
    /** `name` is an arithmetic operator. */
    readonly isOperation = false,
  ) {
    let ground = !isOperation;
    let computes = isOperation;
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (arg instanceof Var) ground = false;
      else if (arg instanceof Struct && !arg.ground) {
        ground = false;
        computes ||= arg.computes;
      }
    }
    this.ground = ground;
    this.computes = computes;
  }

  with(args: readonly Term[]): Struct {
    return new Struct(this.name, args, this.isOperation);
  }
}

/** `_` in a guard or under a negation, where it matches anything. It is never bound. */
export const ANY = new Var();

/** What a term stands for: never a bound variable. */
export function deref(term: Term): Term {
  while (term instanceof Var && term.value !== undefined) term = term.value;
  return term;
}

export function isOperation(term: Term): term is Struct & { isOperation: true } {
  return term instanceof Struct && term.isOperation;
}
