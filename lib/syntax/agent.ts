// The syntax tree of the agents of tccp and tcc.
import type { Constraint, Domain, Expression, Node, Variable } from './expression';

/** Each kind's fields. Parentheses leave no trace, and `stop` is `skip`. */
interface Agents {
  // Both languages.
  skip: object;
  abort: object;
  tell: { readonly constraint: Constraint };
  assert: { readonly constraint: Constraint };
  /** Two or more. */
  parallel: { readonly agents: readonly Agent[] };
  hide: { readonly variables: readonly Variable[]; readonly body: Agent };
  /** In tcc a bare `p(…)` is parsed as a call; `check` makes it a tell if p is not declared. */
  call: { readonly name: string; readonly args: readonly Expression[] };
  /** One or more of `ask(c) -> A`; in tcc, of `when c do A`, which `now c then A` is too. */
  choice: { readonly branches: readonly Branch[] };
  /** `par I in D A` */
  'indexed-parallel': { readonly index: Variable; readonly domain: Domain; readonly body: Agent };
  /** `choice I in D (branch)` */
  'indexed-choice': { readonly index: Variable; readonly domain: Domain; readonly branch: Branch };
  /** `Y <- e` */
  evaluate: { readonly target: Expression; readonly expression: Expression };
  /** `Y <~ e` */
  timed: { readonly target: Expression; readonly expression: Expression };
  /** `now c then A else B`. In tcc, B starts in the next instant. */
  now: { readonly guard: Constraint; readonly then: Agent; readonly otherwise: Agent };

  // tccp alone.
  push: { readonly stream: Expression; readonly value: Expression };

  // tcc alone.
  /** `now {c; …} else A` and `unless c next A` */
  unless: { readonly guards: readonly Constraint[]; readonly body: Agent };
  /** `next A` and `next^count A` */
  next: { readonly count?: Expression; readonly body: Agent };
  /** `always A`, `!A` and `![i, j] A` */
  always: { readonly delays?: Delays; readonly body: Agent };
  /** `*A` and `*[i, j] A` */
  eventually: { readonly delays?: Delays; readonly body: Agent };
  whenever: { readonly guard: Constraint; readonly body: Agent };
  /** `do A watching c` */
  watching: { readonly guard: Constraint; readonly body: Agent };
  /** `time A on c` */
  time: { readonly guard: Constraint; readonly body: Agent };
  /** `with V = t do A` */
  with: { readonly variable: Variable; readonly term: Expression; readonly body: Agent };
  /** `mu p. A`. `check` replaces it with a declaration and a call. */
  mu: { readonly name: string; readonly body: Agent };
}

export interface Labelled extends Node {
  /** The labels that stand before it, outermost first, without their braces. */
  readonly labels?: readonly string[];
}

export type AgentOf<Kind extends keyof Agents> = {
  [K in Kind]: Labelled & { readonly kind: K } & Agents[K];
}[Kind];

export type Agent = AgentOf<keyof Agents>;

export interface Branch extends Labelled {
  readonly guard: Constraint;
  readonly body: Agent;
}

export interface Delays {
  readonly least: Expression;
  readonly most: Expression;
}
