import { runError, type Diagnostic } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import { AND, equal, isComparison, isMembership, partsOf } from '../terms/constraint';
import { cons } from '../terms/list';
import { divisionByZero } from '../terms/operation';
import {
  computes,
  isUnbound,
  nextId,
  ANY,
  deref,
  type Struct,
  type Fact,
  type Origin,
  type Term,
  Var,
  type Watcher,
} from '../terms/term';
import { findVariable, sizeOf } from '../terms/walk';
import { withNeeds, withoutNeeds } from './defined';
import { entriesOn } from './entry';
import { clashIn, supportIn } from './explain';
import { Network } from './network';
import { unowned } from './ownership';
import { project } from './projection/project';
import { Question, watchGuard } from './question';
import { settle } from './settle';
import type { ConstraintSystem } from './system';
import { atWork, BUILT_IN_SYSTEMS } from './systems';
import { Thresholds } from './thresholds';
import { waitingWarning } from './waiting';
import { wake, watch, type Watched } from './watch';

interface StoreOptions {
  readonly systems: readonly ConstraintSystem[];
  readonly limits: Limits;
  readonly warn: (diagnostic: Diagnostic) => void;
}

/** A store with fewer entries than this is not worth compacting. */
const FEW = 8;
const NONE: readonly Struct[] = [];

/** A variable that may still be an atom, of which no comparison holds. */
const isFree = (variable: Var): boolean => variable.facts === undefined && variable !== ANY;

const hasDomain = (variable: Var): boolean =>
  entriesOn(variable).some(
    ({ constraint }) => isMembership(constraint) && deref(constraint.args[0]) === variable,
  );

/** The constraint store: all that the agents have told, and the guards that follow from it. */
export class Store {
  private readonly network: Network;
  /** Those who asked before the store was settled, and may get another answer after. */
  private readonly early: Watched = { watchers: undefined };
  /** All who sleep on facts, which a compaction replaces. */
  private readonly sleepers: Watched = { watchers: undefined };
  private readonly thresholds: Thresholds;
  private readonly isRestricted: boolean;
  private failed?: Fact;
  private hasWarned = false;
  private compactAt = FEW;
  /** Tokens that were still new when the store was compacted. */
  private unreported = NONE;

  constructor(private readonly options: StoreOptions) {
    this.network = new Network(atWork(options.systems), options.limits);
    this.thresholds = new Thresholds(options.limits);
    this.isRestricted = !BUILT_IN_SYSTEMS.every((system) => options.systems.includes(system));
  }

  /** Some told disjunction is still open. */
  get isSplit(): boolean {
    return this.network.splits > 0;
  }

  /** It has worked through all that it was told, so that its answers are exact. */
  get isSettled(): boolean {
    return this.network.isQuiet;
  }

  /** It holds nothing but bindings. */
  get isPlain(): boolean {
    return this.network.entries.length === 0;
  }

  /** False once the store is found inconsistent. Only `settle` is sure to find that. */
  tell(constraint: Struct, origin: Origin): boolean {
    if (constraint.name === AND)
      return partsOf(constraint).every((part) => this.tell(part, origin));
    this.network.origin = origin;
    return this.network.tell(withNeeds(constraint)) || this.fail({ constraint, origin });
  }

  /** Tells `a = b`. */
  equate(a: Term, b: Term, origin: Origin): boolean {
    this.network.origin = origin;
    if (typeof b !== 'object' && isUnbound(a)) return this.network.bind(a, b);
    if (computes(a) || computes(b)) return this.tell(equal(a, b), origin);
    return this.network.unify(a, b) || this.fail({ constraint: equal(a, b), origin });
  }

  /**
   * Tells `list = [head|tail]`, by which agents both write and read a stream. No `head` stands for
   * `_`. Only the head may hold arithmetic.
   */
  equateCell(list: Term, head: Term | undefined, tail: Term, origin: Origin): boolean {
    if (head !== undefined && computes(head)) return this.equate(list, cons(head, tail), origin);
    this.network.origin = origin;
    return this.network.unifyCell(list, head, tail) || this.failCell(list, head, tail, origin);
  }

  /**
   * Decides whether the store is consistent, and binds every variable that it fixes. If it is, a
   * tell that divides by zero is thrown as an error, and the store goes on without it.
   */
  settle(): boolean {
    if (this.failed !== undefined) return false;
    const isSettled =
      this.network.isQuiet && this.early.watchers === undefined && this.thresholds.isIdle;
    return isSettled || this.settleFacts();
  }

  /**
   * Whether a guard holds: exact after `settle`, and never wrongly true before. If it does not,
   * the watcher is woken when that may have changed.
   */
  entails(guard: Struct, watcher?: Watcher): boolean {
    return this.decide(withNeeds(guard), watcher);
  }

  /**
   * Whether a guard is true in every solution, though no one side of its `or` need be. That is what
   * `not (c and d)` asks, once the negation is pushed down.
   */
  entailsClassically(guard: Struct, watcher?: Watcher): boolean {
    if (this.entails(guard, watcher)) return true;
    return this.isSettled && !new Question(this.network).findsCounterexample(withNeeds(guard));
  }

  /** Makes the changes so far permanent. */
  keep(): void {
    this.network.trail.forget();
  }

  /**
   * After `keep`: promises that an `undo` will be followed by no use of the variables made from now
   * on, but through older ones. Their bindings then need no trail.
   */
  dispose(): void {
    this.network.disposableFrom = nextId();
  }

  /** Returns to the last `keep`. Whoever sleeps on a guard must ask again. */
  undo(): void {
    this.network.backtrack(0);
    this.failed = undefined;
    this.thresholds.clear();
  }

  /** Empties the store. The variables that it knew must not be used again. */
  clear(): void {
    this.network.clear();
    this.thresholds.clear();
    this.failed = this.early.watchers = this.sleepers.watchers = undefined;
    this.unreported = NONE;
    this.compactAt = FEW;
  }

  /** The fully known tokens that have become entailed since the last call. */
  newTokens(): readonly Struct[] {
    const { unreported } = this;
    const fresh = this.network.roster.tokens?.takeNew() ?? NONE;
    if (unreported.length === 0) return fresh;
    this.unreported = NONE;
    return [...unreported, ...fresh];
  }

  /** All fully known tokens that the store entails. */
  tokens(): Struct[] {
    return [...(this.network.roster.tokens?.known ?? NONE)];
  }

  /** All that the solvers have been told since the last compaction. */
  constraints(): Struct[] {
    return this.network.entries.map(({ constraint }) => constraint);
  }

  /** The store beyond its bindings, as it concerns the variables of the roots and any token. */
  project(roots: readonly Term[]): Fact[] {
    return this.network.entries.length === 0 ? [] : withoutNeeds(project(this.network, roots));
  }

  /** After `keep`: once the facts have doubled, replaces them by their projection on the roots. */
  compact(roots: () => readonly Term[]): void {
    if (this.network.entries.length >= this.compactAt) this.rebuild(roots());
  }

  /** After a false answer and before `undo`: the tells that clash. */
  clash(): Fact[] {
    return this.failed ? clashIn(this.network, this.failed) : [];
  }

  /** The told constraints that entail a guard. */
  support(guard: Struct): Fact[] {
    return supportIn(this.network, guard);
  }

  /** The message for a constraint that no chosen system can own, whatever its variables become. */
  unowned(constraint: Struct): string | undefined {
    return this.isRestricted ? unowned(this.options.systems, constraint) : undefined;
  }

  private decide(guard: Struct, watcher?: Watcher): boolean {
    const { network } = this;
    if (guard.name === AND) return partsOf(guard).every((part) => this.decide(part, watcher));
    if (!network.isQuiet) {
      if (network.entails(guard)) return true;
      if (watcher) watch(this.early, watcher);
      return false;
    }
    const free = isComparison(guard) && findVariable(guard.args, isFree);
    if (free) {
      if (watcher) watch(free, watcher);
      return false;
    }
    if (new Question(network).holds(guard)) return true;
    if ((network.hasProducts || network.hasOpenRanges) && !this.hasWarned)
      this.warnOfWaiting(guard);
    const deputy = watcher && this.thresholds.watcherFor(guard, watcher);
    if (deputy) this.sleep(guard, deputy);
    return false;
  }

  private fail(fact: Fact): false {
    this.failed ??= fact;
    return false;
  }

  private failCell(list: Term, head: Term | undefined, tail: Term, origin: Origin): false {
    return this.fail({ constraint: equal(list, cons(head ?? new Var(), tail)), origin });
  }

  private warnOfWaiting(guard: Struct): void {
    const warning = waitingWarning(guard, (other) => new Question(this.network).holds(other));
    this.hasWarned = warning !== undefined;
    if (warning) this.options.warn(warning);
  }

  private settleFacts(): boolean {
    const { network } = this;
    const firstNew = network.entries.length;
    if (!settle(network)) return this.fail(network.focus!);
    if (this.isRestricted) this.checkOwners(firstNew);
    wake(this.early);
    this.thresholds.climb(
      (guard) => this.decide(guard),
      (guard, ladder) => this.sleep(guard, ladder),
    );
    const [faulty] = network.zeroDivisions.splice(0);
    if (faulty) throw divisionByZero().at(faulty.origin[0]);
    return true;
  }

  private sleep(guard: Struct, watcher: Watcher): void {
    watchGuard(this.network, guard, watcher);
    watch(this.sleepers, watcher);
  }

  private checkOwners(firstNew: number): void {
    const { network, options } = this;
    for (const { constraint, origin, live } of network.entries.slice(firstNew)) {
      const message = live && unowned(options.systems, constraint, hasDomain);
      if (message) throw runError(message, origin[0]);
    }
  }

  private rebuild(roots: readonly Term[]): void {
    const { network } = this;
    const facts = this.project(roots);
    const unreported = this.newTokens();
    network.unlinkAll();
    network.clear();
    for (const { constraint, origin } of facts) this.tell(constraint, origin);
    if (!settle(network)) this.fail(network.focus!);
    this.keep();
    this.newTokens();
    this.unreported = unreported;
    this.compactAt = FEW + 2 * network.entries.length + (sizeOf(roots) >> 2);
    wake(this.sleepers);
  }
}
