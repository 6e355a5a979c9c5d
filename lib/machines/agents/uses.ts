// Finds how an agent, and all that it may call, uses each variable. An agent holds on to no more
// than it needs, which keeps memory flat on endless runs and state graphs finite.
import { signatureOf } from '../../check/program';
import type { AgentOf } from '../../syntax/agent';
import { keyOf, type Variable } from '../../syntax/expression';
import type { Declaration } from '../../syntax/item';
import { bindersOf, childrenOf, descendants, hasKind, type Tree } from '../../syntax/walk';
import { isStreamRead } from './streams';

/** A set of the flags below. */
export type Use = number;

/** Read or extended at its end alone: by `cur`, `rest`, `push` or a fold. */
const AT_END = 1;
export const WHOLE = 2;
/** Read by a fold that may start in the agent's first instant, or in a later one. */
export const FOLDED_NOW = 4;
export const FOLDED_LATER = 8;
/** Read by `cur`. */
const CURRENT = 16;

const DELAYING = new Set(['next', 'unless', 'always', 'eventually', 'whenever', 'time']);

export function isCursor(use: Use): boolean {
  return (use & WHOLE) === 0;
}

/** Whether a stream is only extended, so that even its current value is of no use. */
export function needsOnlyTail(use: Use): boolean {
  return use === AT_END;
}

/** How a procedure uses its parameters, by position, and the globals, by name. */
type Summary = Map<number | string, Use>;

export class Uses {
  /** Some tree that was looked at holds a fold. */
  hasFolds = false;
  private readonly summaries = new Map<string, Summary>();

  constructor(
    private readonly procedures: ReadonlyMap<string, readonly Declaration[]>,
    private readonly hasStreams: boolean,
  ) {
    const callers = callersIn(procedures);
    const stale = new Set(procedures.keys());
    for (const signature of stale) {
      stale.delete(signature);
      if (this.summarise(signature)) callers.get(signature)?.forEach((caller) => stale.add(caller));
    }
  }

  /** The free variables that a tree can use, by key, as they first occur. */
  of(tree: Tree): Map<string, Use> {
    const uses = new Map<string, Use>();
    const bound: Variable[] = [];
    const visit = (part: Tree, later: boolean, use: Use): void => {
      const add = (key: string, how: Use): void => {
        const delayed = later && how & FOLDED_NOW ? FOLDED_LATER : 0;
        if (how) uses.set(key, (uses.get(key) ?? 0) | how | delayed);
      };
      for (const variable of bindersOf(part)) bound.push(variable);
      if (hasKind(part, 'variable')) {
        if (!part.freshTail) add(keyOf(part), use);
      } else if (hasKind(part, 'call')) {
        const summary = this.summaries.get(signatureOfCall(part));
        part.args.forEach((arg, i) => {
          const passed = summary?.get(i) ?? 0;
          visit(arg, later, arg.kind === 'variable' ? passed : passed | WHOLE);
        });
        summary?.forEach((how, name) => typeof name === 'string' && add(name, how));
      } else {
        for (const child of childrenOf(part)) {
          visit(child, later || delays(part, child), this.useIn(part, child, use));
        }
      }
    };
    visit(tree, false, WHOLE);
    for (const variable of bound) uses.delete(keyOf(variable));
    return uses;
  }

  private useIn(parent: Tree, child: Tree, use: Use): Use {
    const atEnd = hasKind(child, 'variable') ? AT_END : WHOLE;
    if (hasKind(parent, 'timed')) {
      this.hasFolds = true;
      return child === parent.target ? atEnd : AT_END | FOLDED_NOW;
    }
    if (hasKind(parent, 'push') && child === parent.stream) return atEnd;
    if (!this.hasStreams || !isStreamRead(parent)) return use;
    if (parent.name === 'values') return WHOLE;
    return parent.name === 'cur' ? AT_END | CURRENT : AT_END;
  }

  /** Whether the procedure's summary grew. */
  private summarise(signature: string): boolean {
    const summary: Summary = this.summaries.get(signature) ?? new Map();
    this.summaries.set(signature, summary);
    let grew = false;
    for (const declaration of this.procedures.get(signature)!) {
      const positions = positionsOf(declaration);
      for (const [key, use] of this.of(declaration.body)) {
        const place = positions.get(key) ?? key;
        const before = summary.get(place) ?? 0;
        summary.set(place, before | use);
        grew ||= (before | use) !== before;
      }
    }
    return grew;
  }
}

export function signatureOfCall({ name, args }: AgentOf<'call'>): string {
  return signatureOf(name, args.length);
}

/** The position of each parameter, by key. */
export function positionsOf({ parameters }: Declaration): Map<string, number> {
  return new Map(parameters.map((parameter, i) => [keyOf(parameter as Variable), i]));
}

/** For each procedure, those that call it. */
export function callersIn(
  procedures: ReadonlyMap<string, readonly Declaration[]>,
): Map<string, Set<string>> {
  const callers = new Map<string, Set<string>>();
  for (const [caller, declarations] of procedures) {
    for (const part of declarations.flatMap(({ body }) => descendants(body))) {
      if (!hasKind(part, 'call')) continue;
      const callee = signatureOfCall(part);
      callers.set(callee, (callers.get(callee) ?? new Set<string>()).add(caller));
    }
  }
  return callers;
}

/** Whether a part of a tcc agent may start in a later instant than the agent. */
function delays(parent: Tree, child: Tree): boolean {
  if (hasKind(parent, 'now')) return child === parent.otherwise;
  return 'kind' in parent && DELAYING.has(parent.kind);
}
