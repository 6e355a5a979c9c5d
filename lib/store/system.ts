// What a constraint system is to the store. The built-in systems and plug-ins share this interface.
import type { Limits } from '../source/limits';
import type { Num } from '../terms/number';
import { show } from '../terms/show';
import { deref, Struct, Var, type Fact, type Term, type Watcher } from '../terms/term';
import { identical, resolve, variablesOf } from '../terms/walk';

export interface ConstraintSystem {
  readonly name: string;
  /** Its own predicates, such as `leq/2`. Programs write them like tokens. */
  readonly predicates?: readonly string[];
  /** Whether it wants a constraint, by its form alone. By default it wants its predicates. */
  owns?(constraint: Struct): boolean;
  /** Promises that facts with no variable in common never bear on each other's consistency. */
  readonly local?: boolean;
  /** A solver with no facts. Each store has its own. */
  create(host: Host): Solver;
}

/**
 * One system's part of a store. A method that adds information returns false if that makes the
 * store inconsistent, and hands `Host.onUndo` a way back from every change to the solver's state.
 */
export interface Solver {
  tell(fact: Fact): boolean;
  /** A variable that some fact mentions was bound, to a value or to another variable. */
  bound?(variable: Var): boolean;
  /** A variable of one of its own facts was bound or narrowed. */
  revise?(fact: Fact): boolean;
  /** Never wrongly true, and exact once no fact has cases. It changes nothing. */
  entails(constraint: Struct): boolean;
  /** How many ways are left to satisfy a fact that needs a search, or else 0. */
  width?(fact: Fact): number;
  /** Narrower constraints, one of which holds in each solution of a fact that has a width. */
  cases?(fact: Fact): readonly Struct[];
  /** Constraints that say what these do, with as few of the hidden variables as it can. */
  project?(constraints: readonly Struct[], isHidden: (variable: Var) => boolean): readonly Struct[];
  /** The value of a term in some solution of its facts, as a first guess for a search. */
  sample?(term: Term): Num | undefined;
  /** For a local system: a told disjunction holds this constraint in one of its alternatives. */
  foresee?(constraint: Struct, disjunction: Fact): void;
  /** For a local system: the facts that may help to entail a guard without sharing a variable. */
  related?(guard: Struct): readonly Fact[];
  /** For a local system: wakes the watcher when there is a new such fact. */
  watch?(guard: Struct, watcher: Watcher): void;
}

/** The store, as a solver sees it. */
export interface Host {
  readonly terms: typeof TERMS;
  readonly limits: Limits;
  /** The store holds a supposition, made to answer a question, that will be taken back. */
  readonly supposing: boolean;
  unify(a: Term, b: Term): boolean;
  /** Adds a constraint that follows from the solver's facts. */
  tell(constraint: Struct): boolean;
  /** Passes a consequence to the other solvers at once, and keeps no fact of it. */
  share(constraint: Struct, from: Solver): boolean;
  /** Asks the solvers, with no search. */
  entails(constraint: Struct): boolean;
  sample(term: Term): Num | undefined;
  /** Whether a search may bind a variable. */
  hasCases(variable: Var): boolean;
  /** More is known of a variable that is still unbound: the facts concerned are revised. */
  narrowed(variable: Var, concerns?: (fact: Fact) => boolean): void;
  /** A fact says nothing that the rest of the store does not. */
  retire(fact: Fact): void;
  /** A fact divides by zero. That refutes a supposition, and is otherwise an error in waiting. */
  dividesByZero(fact: Fact): boolean;
  /** Runs some work once, when all facts are revised. */
  defer(work: () => boolean): void;
  onUndo(undo: () => void): void;
}

/** Helpers on terms, so that a plug-in needs no import. */
export const TERMS = {
  deref,
  resolve,
  identical,
  variablesOf,
  show: (term: Term): string => show(term),
  isVariable: (term: Term): boolean => deref(term) instanceof Var,
  struct: (name: string, args: readonly Term[]): Struct => Struct.of(name, args),
};

export function declares(system: ConstraintSystem, name: string, arity: number): boolean {
  return system.predicates?.includes(`${name}/${arity}`) ?? false;
}

export function owns(system: ConstraintSystem, constraint: Struct): boolean {
  return system.owns?.(constraint) ?? declares(system, constraint.name, constraint.args.length);
}
