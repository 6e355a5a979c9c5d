// The rules of a grammar, as scripts/grammars.js writes them.
import type { Span } from '../../source/source';
import type { Agent } from '../agent';
import type { Bound, Constraint, Domain, Expression, Formula } from '../expression';
import type { AgentItem, RewriteItem } from '../item';

/** Makes a rule's value from its span and the values of its symbols, quoted texts left out. */
export interface Action {
  (span: Span, ...values: never[]): unknown;
  /** How many levels it adds to the tree, where that is not one. */
  readonly levels?: number;
  /** The rule does not apply just before one of these tokens. */
  readonly notBefore?: readonly string[];
}

/** A symbol is a rule's name, a token's `"text"`, or a `%class` of tokens. */
export type Rule = readonly [name: string, symbols: readonly string[], action?: Action];

export function isTerminal(symbol: string): boolean {
  return symbol[0] === '"' || symbol[0] === '%';
}

type Tree = Agent | AgentItem | Bound | Constraint | Domain | Expression | Formula | RewriteItem;

type FieldOf<Kind, T = Tree> = T extends Tree ? (Kind extends T['kind'] ? keyof T : never) : never;

/** The action that makes a tree of some kind. A part that the text leaves out makes no field. */
export function node<Kind extends Tree['kind']>(kind: Kind, ...fields: FieldOf<Kind>[]): Action {
  return (span, ...values) => {
    const tree: Record<PropertyKey, unknown> = { kind, span };
    fields.forEach((field, i) => {
      if (values[i] !== undefined) tree[field] = values[i];
    });
    return tree;
  };
}

/** For a form that reaches as far right as it can: it may not stop short of these tokens. */
export function without(notBefore: readonly string[], action: Action): Action {
  const copy: Action = (span, ...values) => action(span, ...values);
  return Object.assign(copy, action, { notBefore });
}
