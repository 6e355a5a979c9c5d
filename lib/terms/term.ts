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

// The traits of a struct, as bits.
const OPEN = 1;
const COMPUTES = 2;
const OPERATION = 4;
const NESTED = 8;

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

/** The name of a list's cell. No program can write it. */
export const CONS = '[|]';

/** A compound term `name(args…)`. Constraints, and agents when they are saved, are structs too. */
export class Struct {
  /** The last walk that came by, so that a shared subterm is visited once. */
  visit = 0;

  /**
   * Streams are most of all terms, so a list's cell is a single object: it has a `head` and a
   * `tail`, and no `array` until someone asks for its `args`.
   */
  protected constructor(
    readonly name: string,
    private array: readonly Term[] | undefined,
    private traits = 0,
    readonly head?: Term,
    readonly tail?: Term,
  ) {}

  static of(name: string, args: readonly Term[], isOperation = false): Struct {
    if (name === CONS) return Struct.cell(args[0], args[1]);
    let traits = isOperation ? OPEN | COMPUTES | OPERATION : 0;
    for (let i = 0; i < args.length; i++) traits |= lentBy(args[i]);
    return new Struct(name, args, traits);
  }

  static cell(head: Term, tail: Term): Struct {
    return new Struct(CONS, undefined, lentBy(head) | lentBy(tail), head, tail);
  }

  get args(): readonly Term[] {
    return (this.array ??= [this.head!, this.tail!]);
  }

  /** `name` is an arithmetic operator. */
  get isOperation(): boolean {
    return (this.traits & OPERATION) !== 0;
  }

  /** It holds no variable, bound or not, and no arithmetic. */
  get ground(): boolean {
    return (this.traits & OPEN) === 0;
  }

  /** It is an arithmetic operation, or holds one. The value of a variable never does. */
  get computes(): boolean {
    return (this.traits & COMPUTES) !== 0;
  }

  /** Every variable under it is marked as nested: see `store/occurs.ts`. */
  get nested(): boolean {
    return (this.traits & NESTED) !== 0;
  }

  markNested(): void {
    this.traits |= NESTED;
  }

  with(args: readonly Term[]): Struct {
    return Struct.of(this.name, args, this.isOperation);
  }
}

/** The traits that an argument gives to its struct. */
function lentBy(arg: Term): number {
  if (arg instanceof Var) return OPEN;
  if (!(arg instanceof Struct) || arg.ground) return 0;
  return arg.computes ? OPEN | COMPUTES : OPEN;
}

/** `_` in a guard or under a negation, where it matches anything. It is never bound. */
export const ANY = new Var();

/** What a term stands for: never a bound variable. */
export function deref(term: Term): Term {
  while (term instanceof Var && term.value !== undefined) term = term.value;
  return term;
}

export function isUnbound(term: Term): term is Var & { value: undefined } {
  return term instanceof Var && term.value === undefined;
}

export function computes(term: Term): boolean {
  return term instanceof Struct && term.computes;
}

export function isOperation(term: Term): term is Struct & { isOperation: true } {
  return term instanceof Struct && term.isOperation;
}
