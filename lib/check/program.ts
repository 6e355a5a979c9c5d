import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/source';
import type { Agent } from '../syntax/agent';
import type { Domain, Token } from '../syntax/expression';
import type { Declaration, FunctionRule, Property } from '../syntax/item';

/**
 * A tccp or tcc program that has passed `check`. In its trees every variable is a `Variable`, with a
 * `binder` unless it is global; every call has a declaration; and no `mu` is left.
 */
export interface AgentProgram {
  readonly language: 'tccp' | 'tcc';
  /** The declarations of each procedure, in the order of the text, by `signatureOf`. */
  readonly procedures: ReadonlyMap<string, readonly Declaration[]>;
  /** Missing if neither the text nor the options give one. */
  readonly goal?: Agent;
  /** Declared variables and inputs, then the other free variables as they first occur. */
  readonly globals: readonly string[];
  /** The domains that `var` gives. They hold no variables. */
  readonly domains: ReadonlyMap<string, Domain>;
  readonly inputs: readonly DeclaredInput[];
  /** The variables and tokens that `output` names, if the program has that item. */
  readonly outputs?: readonly string[];
  /** The first use of each token that is asked, but neither told nor declared as an input. */
  readonly untold: readonly Token[];
  readonly functions: readonly FunctionRule[];
  /** As parsed: their names are resolved when they are verified. */
  readonly properties: readonly Property[];
  readonly vocabulary: Vocabulary;
  /** Warnings and notes. */
  readonly remarks: readonly Diagnostic[];
}

export interface DeclaredInput {
  readonly name: string;
  readonly span?: Span;
  readonly isToken: boolean;
  /** It holds no variables. */
  readonly domain?: Domain;
  /** It may be absent from an instant. */
  readonly optional: boolean;
}

/** The names that a program knows, against which inputs, queries and properties are read. */
export interface Vocabulary {
  /** Global variables or signals. A member of an array is named as it is shown: `order(p1)`. */
  readonly variables: ReadonlySet<string>;
  /** The arities with which each token is declared, told, asked or used as a clock. */
  readonly tokens: ReadonlyMap<string, ReadonlySet<number>>;
  readonly atoms: ReadonlySet<string>;
  /** `cur`, `rest` and `values` read streams, as in tccp. Elsewhere they are constructors. */
  readonly hasStreams?: boolean;
}

/** `name/arity` */
export function signatureOf(name: string, arity: number): string {
  return `${name}/${arity}`;
}
