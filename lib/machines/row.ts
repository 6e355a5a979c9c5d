import type { Span } from '../source/source';
import type { Constraint } from '../syntax/expression';
import type { Struct, Term } from '../terms/term';

/** What the environment gives in one instant. */
export type Row = readonly Entry[];

export type Entry = { readonly span?: Span } & (
  | {
      readonly kind: 'value';
      readonly name: string;
      /** Each `ANY` in it is a part that is left to the program. */
      readonly value: Term;
    }
  | { readonly kind: 'token'; readonly token: Struct }
  | {
      /** Over the program's global variables, with its names resolved. */
      readonly kind: 'constraint';
      readonly constraint: Constraint;
    }
);

/** Something that a program declares the environment may give. */
export interface Input {
  readonly name: string;
  readonly span?: Span;
  readonly isToken: boolean;
  readonly domain?: InputDomain;
  /** It may be absent from an instant in which the environment is chosen at random. */
  readonly optional: boolean;
}

/** A finite set of values, which may be too large to list. */
export interface InputDomain {
  readonly size: number;
  /** The domain as the program writes it. */
  readonly text: string;
  at(index: number): Term;
  has(value: Term): boolean;
}
