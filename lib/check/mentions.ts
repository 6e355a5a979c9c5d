// The tokens and atoms that a program mentions.
import type { Agent } from '../syntax/agent';
import type { Expression, Token } from '../syntax/expression';
import { descendants, hasKind, type Tree } from '../syntax/walk';
import { clocksOf } from './folds';
import { isRef } from './operands';
import { agentsIn, guardsOf } from './parts';
import { isToken, type PredicateTest } from './setting';

export class Mentions {
  /** The arities of each token. */
  readonly tokens = new Map<string, Set<number>>();
  readonly atoms = new Set<string>();
  /** Each use of a token, by its role. */
  readonly told: Token[] = [];
  readonly asked: Token[] = [];
  readonly clocks: Token[] = [];

  constructor(private readonly isSystemPredicate?: PredicateTest) {}

  addToken(name: string, arity: number): void {
    if (!isToken(name, arity, this.isSystemPredicate)) return;
    this.tokens.set(name, (this.tokens.get(name) ?? new Set<number>()).add(arity));
  }

  addAgent(root: Agent): void {
    const agents = agentsIn(root);
    const tells = agents.filter((agent) => agent.kind === 'tell');
    const timed = agents.filter((agent) => agent.kind === 'timed');
    const clocks = timed.flatMap(({ expression }) => descendants(expression)).flatMap(clocksOf);
    this.addUses(this.told, tells.flatMap(tokensIn));
    this.addUses(this.asked, agents.flatMap(guardsOf).flatMap(tokensIn));
    this.addUses(this.clocks, clocks.flatMap(tokenOfClock));
    this.addAtoms(root, new Set(clocks));
  }

  private addUses(role: Token[], uses: readonly Token[]): void {
    for (const use of uses) {
      role.push(use);
      this.addToken(use.name, use.args.length);
    }
  }

  addAtoms(tree: Tree, except?: ReadonlySet<Tree>): void {
    for (const part of descendants(tree)) {
      if (hasKind(part, 'atom') && !except?.has(part)) this.atoms.add(part.name);
    }
  }
}

export function tokensIn(tree: Tree): Token[] {
  return descendants(tree).filter((part) => hasKind(part, 'token'));
}

/** The token that a clock is, unless it is a variable or `ref`. */
export function tokenOfClock(clock: Expression): Token[] {
  if (clock.kind === 'application') return [{ ...clock, kind: 'token' }];
  if (clock.kind !== 'atom' || isRef(clock)) return [];
  return [{ kind: 'token', name: clock.name, args: [], span: clock.span }];
}
