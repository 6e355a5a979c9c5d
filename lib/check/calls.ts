// Finds the procedure of each call, and lifts each `mu` to a declaration.
import type { Agent, AgentOf } from '../syntax/agent';
import type { Token, Variable } from '../syntax/expression';
import type { Declaration } from '../syntax/item';
import { freeVariables, hasKind, mapChildren, type Tree } from '../syntax/walk';
import type { Context } from './declarations';
import * as say from './messages/agents';
import { mapSubagents } from './parts';

type Call = AgentOf<'call'>;

export class Calls {
  /** The tokens that were written like calls, as tcc allows. */
  readonly bareTokens: Token[] = [];
  /** The declarations that stand for `mu` agents. */
  readonly lifted: Declaration[] = [];
  /** The numbers of parameters with which each procedure is declared. */
  readonly arities = new Map<string, Set<number>>();
  /** For the name of each `mu`, how many have borne it. */
  private readonly namesakes = new Map<string, number>();
  private readonly liftedNames = new Set<string>();

  constructor(
    declarations: readonly Declaration[],
    private readonly context: Context,
  ) {
    for (const { name, parameters } of declarations) {
      this.arities.set(name, (this.arities.get(name) ?? new Set<number>()).add(parameters.length));
    }
  }

  /** Makes a tell of each call that is a token, and gives each `mu` a name of its own. */
  link(agent: Agent, recursions: ReadonlyMap<string, string> = new Map()): Agent {
    if (agent.kind === 'call') return this.linkCall(agent, recursions);
    if (agent.kind !== 'mu') return mapSubagents(agent, (inner) => this.link(inner, recursions));
    const name = this.nameFor(agent.name);
    const body = this.link(agent.body, new Map(recursions).set(agent.name, name));
    return { ...agent, name, body };
  }

  /** Replaces each `mu` of a linked agent with a call, which passes its free local variables. */
  lift(agent: Agent): Agent {
    if (this.liftedNames.size === 0) return agent;
    if (agent.kind !== 'mu') return mapSubagents(agent, (inner) => this.lift(inner));
    const { name, span, body, labels } = agent;
    const args = freeVariables(body).filter(({ binder }) => binder !== undefined);
    const parameters = args.map((variable) => this.context.scope.renumbered(variable));
    // The recursive calls get their arguments first, so an inner `mu` sees that it needs them.
    const closed = this.lift(rebound(body, name, args, parameters));
    this.lifted.push({ kind: 'declaration', name, parameters, body: closed, span });
    return { kind: 'call', name, args, span, ...(labels && { labels }) };
  }

  private linkCall(call: Call, recursions: ReadonlyMap<string, string>): Agent {
    const { findings, language } = this.context;
    const { name, args, span, labels } = call;
    if (recursions.has(name) && args.length === 0) return { ...call, name: recursions.get(name)! };
    const arities = this.arities.get(name) ?? (recursions.has(name) ? new Set([0]) : undefined);
    if (arities) {
      if (!arities.has(args.length)) findings.add(say.wrongArity(call, arities));
      return call;
    }
    if (language === 'tccp') {
      findings.add(say.unknownProcedure(call, findings.suggest(name, this.arities.keys())));
      return call;
    }
    const constraint: Token = { kind: 'token', name, args, span };
    this.bareTokens.push(constraint);
    return { kind: 'tell', constraint, span, ...(labels && { labels }) };
  }

  /** `μp`, then `μp_2`, and so on, passing over any that the program declares. */
  private nameFor(written: string): string {
    for (;;) {
      const count = (this.namesakes.get(written) ?? 0) + 1;
      this.namesakes.set(written, count);
      const name = count === 1 ? `μ${written}` : `μ${written}_${count}`;
      if (this.arities.has(name) || this.liftedNames.has(name)) continue;
      this.liftedNames.add(name);
      return name;
    }
  }
}

/** The body of a `mu`, with parameters for its free variables, which its recursive calls pass on. */
function rebound(
  body: Agent,
  name: string,
  free: readonly Variable[],
  parameters: readonly Variable[],
): Agent {
  const binders = new Map(free.map(({ binder }, i) => [binder, parameters[i].binder]));
  const visit = (tree: Tree): Tree => {
    if (hasKind(tree, 'call') && tree.name === name) return { ...tree, args: parameters };
    if (!hasKind(tree, 'variable')) return mapChildren(tree, visit);
    return binders.has(tree.binder) ? { ...tree, binder: binders.get(tree.binder) } : tree;
  };
  return visit(body) as Agent;
}
