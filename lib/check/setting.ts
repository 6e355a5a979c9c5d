import type { Diagnostic } from '../source/diagnostic';
import type { Application, Atom } from '../syntax/expression';
import type { Tree } from '../syntax/walk';
import type { Findings } from './findings';
import type { KnownFunctions } from './functions';

export type PredicateTest = (name: string, arity: number) => boolean;

/** What the checks of terms, constraints and expressions need to know of their surroundings. */
export interface Setting {
  readonly findings: Findings;
  readonly functions: KnownFunctions;
  /** `cur`, `rest` and `values` read streams. Otherwise they are constructors. */
  readonly hasStreams: boolean;
  /** Set in a rewrite system, whose messages must not suggest tokens. */
  readonly lacksTokens?: boolean;
  readonly isSystemPredicate?: PredicateTest;
  /** The error for an atom that stands where only a variable makes sense. */
  readonly undeclared: (atom: Atom) => Diagnostic;
}

export const ALL_DIFFERENT = 'all_different';

/** Whether `name(…)` as a constraint is a token, and no predicate of a constraint system. */
export function isToken(name: string, arity: number, isSystemPredicate?: PredicateTest): boolean {
  return name !== ALL_DIFFERENT && !isSystemPredicate?.(name, arity);
}

export function isStreamOperation(name: string, arity: number): boolean {
  return arity === 1 && (name === 'cur' || name === 'rest' || name === 'values');
}

export function readsStream(tree: Tree, { hasStreams }: Setting): tree is Application & Reader {
  const isApplication = 'kind' in tree && tree.kind === 'application';
  return hasStreams && isApplication && isStreamOperation(tree.name, tree.args.length);
}

interface Reader {
  readonly name: 'cur' | 'rest' | 'values';
}
