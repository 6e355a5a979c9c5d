// Tokens: atomic formulas, which entail only themselves, up to the equalities of the store.
import { isPredicate } from '../../terms/constraint';
import { ANY, type Fact, type Struct, type Var, type Watcher } from '../../terms/term';
import { findVariable, resolve, sameShape, unknownIn } from '../../terms/walk';
import { matches, mayMatch } from '../herbrand/herbrand';
import type { ConstraintSystem, Host, Solver } from '../system';
import { PathIndex } from './path-index';
import { Sleepers } from './sleepers';

export const GENTZEN: ConstraintSystem = {
  name: 'gentzen',
  local: true,
  owns: ({ name }) => isPredicate(name),
  create: (host) => new Tokens(host),
};

/** A token, and the fact that holds it: the token itself, or a disjunction. */
interface Mention {
  readonly token: Struct;
  readonly fact: Fact;
}

const NONE: readonly Struct[] = [];

export class Tokens implements Solver {
  /** The fully known tokens, oldest first. */
  readonly known: Struct[] = [];
  private reported = 0;
  private readonly index = new PathIndex<Mention>();
  /** For each token that is not fully known, what takes it out of the index. */
  private readonly partial = new Map<Fact, () => void>();
  private sleepers?: Sleepers;

  constructor(private readonly host: Host) {}

  /** The known tokens that no earlier call gave. */
  takeNew(): readonly Struct[] {
    const from = this.reported;
    this.reported = this.known.length;
    return from === this.reported ? NONE : this.known.slice(from);
  }

  tell(fact: Fact): boolean {
    const { constraint } = fact;
    if (constraint.ground || !unknownIn(constraint)) this.learn(fact);
    else {
      this.partial.set(fact, this.mention(constraint, fact));
      this.host.onUndo(() => this.partial.delete(fact));
    }
    return true;
  }

  revise(fact: Fact): boolean {
    const withdraw = this.partial.get(fact);
    if (!withdraw || unknownIn(fact.constraint)) return true;
    withdraw();
    this.partial.delete(fact);
    this.host.onUndo(() => this.partial.set(fact, withdraw));
    if (this.entails(fact.constraint)) this.host.retire(fact);
    else this.learn(fact);
    return true;
  }

  entails(guard: Struct): boolean {
    const holds = (token: Struct): boolean =>
      sameShape(guard, token) && matches(this.host, guard, token);
    // A token can match a variable only by mentioning it.
    const variable = this.variableIn(guard, () => true);
    if (variable) return variable.facts?.some(({ constraint }) => holds(constraint)) ?? false;
    return this.index
      .candidates(guard)
      .some(({ token, fact }) => token === fact.constraint && holds(token));
  }

  foresee(token: Struct, disjunction: Fact): void {
    this.mention(token, disjunction);
  }

  related(guard: Struct): Fact[] {
    if (this.isRigid(guard)) return [];
    return this.index
      .candidates(guard)
      .filter(({ token }) => mayMatch(guard, token))
      .map(({ fact }) => fact);
  }

  watch(guard: Struct, watcher: Watcher): void {
    if (!this.isRigid(guard)) (this.sleepers ??= new Sleepers()).add(guard, watcher);
  }

  /** The guard has a variable that no search can bind, so only that variable's facts matter. */
  private isRigid(guard: Struct): boolean {
    return this.variableIn(guard, (variable) => !this.host.hasCases(variable)) !== undefined;
  }

  private variableIn(guard: Struct, test: (variable: Var) => boolean): Var | undefined {
    if (guard.ground || guard.computes) return undefined;
    return findVariable([guard], (variable) => variable !== ANY && test(variable));
  }

  private learn(fact: Fact): void {
    this.mention(fact.constraint, fact);
    this.known.push(resolve(fact.constraint) as Struct);
    this.host.onUndo(() => {
      this.known.pop();
      this.reported = Math.min(this.reported, this.known.length);
    });
  }

  /** Files a token, and returns what takes it out again. */
  private mention(token: Struct, fact: Fact): () => void {
    const { host, index } = this;
    const mention = { token, fact };
    const keys = index.add(token, mention);
    host.onUndo(() => index.remove(keys, mention));
    if (!host.supposing) this.sleepers?.wake(token);
    return () => {
      index.remove(keys, mention);
      host.onUndo(() => index.file(keys, mention));
    };
  }
}
