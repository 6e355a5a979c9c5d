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
  /** The tokens that some guard or clock reads. */
  readonly asked = new Set<string>();
  readonly atoms = new Set<string>();

  constructor(private readonly isSystemPredicate?: PredicateTest) {}

  addToken(name: string, arity: number): void {
    if (!isToken(name, arity, this.isSystemPredicate)) return;
    this.tokens.set(name, (this.tokens.get(name) ?? new Set<number>()).add(arity));
  }

  addAgent(root: Agent): void {
    const clocks = new Set<Tree>();
    for (const agent of agentsIn(root)) {
      const asked = guardsOf(agent).flatMap(tokensIn);
      if (agent.kind === 'timed') {
        for (const clock of descendants(agent.expression).flatMap(clocksOf)) {
          clocks.add(clock);
          asked.push(...tokenOfClock(clock));
        }
      }
      const told = agent.kind === 'tell' ? tokensIn(agent.constraint) : [];
      for (const { name, args } of [...asked, ...told]) this.addToken(name, args.length);
      for (const { name } of asked) this.asked.add(name);
    }
    this.addAtoms(root, clocks);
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
