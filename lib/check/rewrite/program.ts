import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import type { FunctionRule, Property, RewriteRule } from '../../syntax/item';
import type { Term } from '../../terms/term';
import type { DeclaredInput, Vocabulary } from '../program';

/**
 * A timed rewrite system that has passed `check`. Its ranges are spelt out: a rule stands once for
 * each of their values. An input, an operator of no arguments and a member of an array whose index
 * is known are read through a `Variable` of that name with no `binder`; so is a function as a clock.
 */
export interface RewriteProgram {
  readonly inputs: readonly DeclaredInput[];
  /** In the order of the text. A function that does not depend on time is not among them. */
  readonly operators: readonly Operator[];
  /** The tails and the values of the operators, each after all that it reads in the same instant. */
  readonly strata: readonly Stratum[];
  /** The rules that do not depend on time. */
  readonly functions: readonly FunctionRule[];
  readonly outputs: readonly string[];
  readonly properties: readonly Property[];
  readonly vocabulary: Vocabulary;
  readonly remarks: readonly Diagnostic[];
}

/** Each member of an array is an operator of its own, with no arguments. */
export interface Operator {
  /** As it is shown: `order(p1)`. */
  readonly name: string;
  readonly arity: number;
  readonly isSignal: boolean;
  readonly member?: { readonly array: string; readonly index: readonly Term[] };
  readonly rules: Rule[];
  readonly span: Span;
}

export interface Stratum {
  readonly name: string;
  readonly part: 'tails' | 'value';
}

export type Rule = Pick<RewriteRule, 'patterns' | 'body' | 'condition' | 'tail' | 'span'>;

/** The function that tells whether a member of an array ticks. No program can write its name. */
export function tickFunctionOf(array: string): string {
  return `!${array}`;
}
