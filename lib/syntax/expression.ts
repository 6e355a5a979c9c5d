// The syntax tree of what all languages share: expressions, constraints and temporal formulas.
import type { Span } from '../source/source';
import type { Num } from '../terms/number';

export interface Node {
  readonly span: Span;
}

/** A term is an expression made of numbers, atoms, variables, applications, lists and arithmetic. */
export type Expression =
  | Numeral
  | Atom
  | Variable
  | Wildcard
  | Application
  | Invocation
  | List
  | Unary
  | Binary
  | If
  | Let
  | Fold
  | DerivedFold;

export interface Numeral extends Node {
  readonly kind: 'number';
  readonly value: Num;
}

/** A lower-case name or quoted text. `check` turns a name that is in scope into a variable. */
export interface Atom extends Node {
  readonly kind: 'atom';
  readonly name: string;
  readonly quoted?: boolean;
}

export interface Variable extends Node {
  readonly kind: 'variable';
  readonly name: string;
  /** Set by `check` on a local variable: a number that only its binder and its uses share. */
  readonly binder?: number;
  /** Set by `check` on a fresh tail in the guard of a `now`, which is read as `_`. */
  readonly freshTail?: boolean;
}

interface Wildcard extends Node {
  readonly kind: 'wildcard';
}

/** `name(a, …)`: a constructor, a function, or a built-in such as `abs`, `cur` or `tick`. */
export interface Application extends Node {
  readonly kind: 'application';
  readonly name: string;
  readonly args: readonly Expression[];
}

/** `F(a, …)`: a call of the function that a variable holds. */
interface Invocation extends Node {
  readonly kind: 'invocation';
  readonly callee: Variable;
  readonly args: readonly Expression[];
}

export interface List extends Node {
  readonly kind: 'list';
  readonly items: readonly Expression[];
  readonly tail?: Expression;
}

export interface Unary extends Node {
  readonly kind: 'unary';
  /** `!` is a tick. */
  readonly operator: '-' | 'not' | '!';
  readonly operand: Expression;
}

type ArithmeticOperator = '+' | '-' | '*' | '/' | 'div' | 'mod';
export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Binary extends Node {
  readonly kind: 'binary';
  readonly operator: ArithmeticOperator | Relation | 'and' | 'or' | 'xor' | 'fby';
  readonly left: Expression;
  readonly right: Expression;
}

export interface If extends Node {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface Let extends Node {
  readonly kind: 'let';
  readonly variable: Variable;
  readonly value: Expression;
  readonly body: Expression;
}

/** `fold(op, e, I, u)` */
export interface Fold extends Node {
  readonly kind: 'fold';
  /** An atom, such as `+`, `and` or a function's name, or a variable that holds one. */
  readonly operator: Expression;
  readonly initial: Expression;
  readonly interval: Interval;
  readonly operand: Expression;
}

/** The built-in operators that a fold accepts: those that are associative. */
export const FOLD_OPERATORS: ReadonlySet<string> = new Set(
  '+ * and or xor min max append'.split(' '),
);

export const DERIVED_FOLDS = [
  'always',
  'eventually',
  'count',
  'sum',
  'duration',
  'list',
  'mean',
  'minimum',
  'maximum',
] as const;

/** `sum(I, u)` and its like. Only `duration` has no operand. */
export interface DerivedFold extends Node {
  readonly kind: 'derived-fold';
  readonly name: (typeof DERIVED_FOLDS)[number];
  readonly interval: Interval;
  readonly operand?: Expression;
}

export interface Interval extends Node {
  readonly from: Bound;
  readonly to: Bound;
}

/** `start`, `now`, or `-count clock`. `included` is false where the bracket faces away. */
export type Bound = Node & { readonly included: boolean } & (
    | { readonly kind: 'start' | 'now' }
    | { readonly kind: 'ago'; readonly count: Expression; readonly clock: Expression }
  );

export type Domain = Node &
  (
    | { readonly kind: 'range'; readonly low: Expression; readonly high: Expression }
    | { readonly kind: 'set'; readonly values: readonly Expression[] }
  );

export type Constraint = AtomicConstraint | Negation | Junction;
export type AtomicConstraint = Truth | Comparison | Membership | Token;

interface Truth extends Node {
  readonly kind: 'truth';
  readonly value: boolean;
}

export interface Comparison extends Node {
  readonly kind: 'comparison';
  readonly relation: Relation;
  readonly left: Expression;
  readonly right: Expression;
}

interface Membership extends Node {
  readonly kind: 'membership';
  readonly term: Expression;
  readonly domain: Domain;
}

/** `name` or `name(t, …)`: a token, or a predicate of some system, such as `all_different`. */
export interface Token extends Node {
  readonly kind: 'token';
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Negation extends Node {
  readonly kind: 'negation';
  readonly operand: Constraint;
}

export interface Junction extends Node {
  readonly kind: 'conjunction' | 'disjunction';
  readonly parts: readonly Constraint[];
}

export type Formula = Node &
  (
    | {
        readonly kind: 'proposition';
        /**
         * Its terms may hold timed forms. `tick(X)` is the token `tick`, and a Boolean fold that
         * stands alone is compared with `true`.
         */
        readonly constraint: AtomicConstraint;
      }
    | { readonly kind: 'not' | 'next' | 'always' | 'eventually'; readonly operand: Formula }
    | {
        readonly kind: 'until' | 'release' | 'and' | 'or' | 'implies' | 'iff';
        readonly left: Formula;
        readonly right: Formula;
      }
  );

/** A name for a variable that no other variable of a checked program has. */
export function keyOf({ name, binder }: Variable): string {
  return binder === undefined ? name : `${name}#${binder}`;
}
