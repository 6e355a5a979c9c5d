// The syntax tree of a program's items.
import type { Agent, Labelled } from './agent';
import type { Domain, Expression, Formula, Node, Variable } from './expression';

/** ntcc is part of tcc. */
export type Language = 'tccp' | 'tcc' | 'ttrs' | 'signal';

/** An item of a tccp or tcc program. */
export type AgentItem = Declaration | Goal | Names | FunctionRule | Property;

/** An item of a timed rewrite system. */
export type RewriteItem = RewriteRule | SignalDeclaration | Names | FunctionRule | Property;

export interface Declaration extends Labelled {
  readonly kind: 'declaration';
  readonly name: string;
  /** Any terms as parsed; after `check`, distinct variables. */
  readonly parameters: readonly Expression[];
  readonly body: Agent;
}

export interface Goal extends Node {
  readonly kind: 'goal';
  readonly agent: Agent;
}

export interface Names extends Node {
  readonly kind: 'var' | 'input' | 'output';
  readonly names: readonly DeclaredName[];
}

export interface DeclaredName extends Node {
  readonly name: string;
  readonly domain?: Domain;
  /** The domain is followed by `or absent`. */
  readonly optional?: boolean;
}

/** `fun name(patterns…) = body if condition` */
export interface FunctionRule extends Node {
  readonly kind: 'function';
  readonly name: string;
  readonly patterns: readonly Expression[];
  readonly body: Expression;
  readonly condition?: Expression;
}

export interface Property extends Node {
  readonly kind: 'property';
  readonly name: string;
  readonly formula: Formula;
}

/** `name(patterns…) -> body if condition when tail for ranges…` */
export interface RewriteRule extends Node {
  readonly kind: 'rule';
  readonly name: string;
  readonly patterns: readonly Expression[];
  readonly body: Expression;
  readonly condition?: Expression;
  readonly tail?: Expression;
  readonly ranges: readonly Range[];
}

/** `signal name(parameters…) for ranges…`. `signal a, b` gives one item for each. */
export interface SignalDeclaration extends Node {
  readonly kind: 'signal';
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly ranges: readonly Range[];
}

export interface Range extends Node {
  readonly variable: Variable;
  readonly domain: Domain;
}
