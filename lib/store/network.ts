import { placed } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import {
  AND,
  atomsOf,
  EQUAL,
  isAllDifferent,
  isMembership,
  isPredicate,
  NOT,
  OR,
  partsOf,
} from '../terms/constraint';
import type { Num } from '../terms/number';
import { faultIn, simplify } from '../terms/operation';
import { isOperation, type Fact, type Struct, type Term, type Var } from '../terms/term';
import { sizeOf, variablesOf } from '../terms/walk';
import { Entry, entriesOn, regionOf } from './entry';
import { Tokens } from './gentzen/gentzen';
import { Graph } from './graph';
import { purify } from './purify';
import { Queue } from './queue';
import { Roster } from './roster';
import { TERMS, type ConstraintSystem, type Host, type Solver } from './system';
import { isLinearGiven, isOpenRange } from './waiting';

/** Routes each constraint to the solvers that own it, and passes their news on to a fixed point. */
export class Network extends Graph implements Host {
  readonly terms = TERMS;
  readonly roster: Roster;
  /** What was being worked on last, from which the explanation of a failure starts. */
  focus: Fact | undefined = undefined;
  /** Some entry was not linear when it was told. */
  hasProducts = false;
  /** Some entry was a range with an unknown end when it was told. */
  hasOpenRanges = false;
  /** The total size of the facts that suppositions have had it work on: a measure of time. */
  effort = 0;
  private readonly told = new Queue<Fact>();
  private readonly stale = new Queue<Entry>();
  private deferred = new Map<() => boolean, Fact | undefined>();
  private touched: Entry[] = [];
  private round = 1;
  private pending = false;

  constructor(
    readonly systems: readonly ConstraintSystem[],
    readonly limits: Limits,
  ) {
    super();
    this.roster = new Roster(systems, this);
  }

  get isQuiet(): boolean {
    return !this.pending && this.bound.length === 0 && this.touched.length === 0;
  }

  /** Binds at once. All else waits for `propagate`, by when its operands may well be known. */
  tell(constraint: Struct): boolean {
    const { name, args } = constraint;
    if (name === AND) return partsOf(constraint).every((part) => this.tell(part));
    if (name === EQUAL && !constraint.computes) return this.unify(args[0], args[1]);
    this.told.push({ constraint, origin: this.origin });
    return (this.pending = true);
  }

  propagate(): boolean {
    try {
      for (let consistent = true; consistent;) {
        if (this.bound.length > 0) consistent = this.announce(this.bound.pop()!);
        else if (!this.told.isEmpty) consistent = this.admit(this.told.shift());
        else if (!this.stale.isEmpty) consistent = this.revise(this.stale.shift());
        else if (this.deferred.size > 0) consistent = this.runDeferred();
        else return !(this.pending = false);
      }
      return false;
    } catch (thrown) {
      throw placed(thrown, this.origin[0]);
    }
  }

  assume(constraint: Struct): boolean {
    return this.tell(constraint) && this.propagate();
  }

  /** The entries that have changed since the last call, in regions that have cases. */
  takeTouched(): readonly Entry[] {
    const { touched } = this;
    if (touched.length > 0) this.touched = [];
    return touched;
  }

  isToken(constraint: Struct): boolean {
    return isPredicate(constraint.name) && this.roster.ownersOf(constraint)[0] instanceof Tokens;
  }

  /** Does some work on a quiet store, and then takes back all that it told. */
  suppose<T>(work: () => T): T {
    const { supposing, origin, focus } = this;
    const mark = this.trail.length;
    this.supposing = true;
    try {
      return work();
    } finally {
      this.backtrack(mark);
      this.supposing = supposing;
      this.origin = origin;
      this.focus = focus;
    }
  }

  /** Returns to a mark of the trail at which the store was quiet. */
  backtrack(mark: number): void {
    this.trail.undoTo(mark);
    if (this.isQuiet) return;
    while (this.bound.pop());
    this.takeTouched();
    this.told.clear();
    this.stale.clear();
    if (this.deferred.size > 0) this.deferred.clear();
    this.round++;
    this.pending = false;
  }

  /** Drops every fact, and leaves the variables as they are. */
  clear(): void {
    this.trail.forget();
    this.backtrack(0);
    this.roster.clear();
    this.splits = 0;
    if (this.zeroDivisions.length > 0) this.zeroDivisions.length = 0;
    if (this.entries.length > 0) [this.entries, this.linked, this.deferred] = [[], [], new Map()];
  }

  entails(constraint: Struct): boolean {
    if (constraint.name === AND) return partsOf(constraint).every((part) => this.entails(part));
    const simple = simplify(constraint, this.limits) as Struct;
    return this.roster.ownersOf(simple).some((solver) => solver.entails(simple));
  }

  share(constraint: Struct, from: Solver): boolean {
    const fact = { constraint, origin: this.origin };
    return this.roster.ownersOf(constraint).every((owner) => owner === from || owner.tell(fact));
  }

  sample(term: Term): Num | undefined {
    for (const solver of this.roster.solvers) {
      const value = solver.sample?.(term);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  narrowed(variable: Var, concerns?: (fact: Fact) => boolean): void {
    for (const entry of entriesOn(variable)) {
      if (!entry.live || entry.queued === this.round || concerns?.(entry) === false) continue;
      entry.queued = this.round;
      this.stale.push(entry);
      this.pending = true;
    }
  }

  defer(work: () => boolean): void {
    this.deferred.set(work, this.focus);
    this.pending = true;
  }

  /** A bound variable hands its facts on to the variables of its value. */
  private announce(variable: Var): boolean {
    const entries = entriesOn(variable);
    this.focus = entries[0];
    this.origin = variable.origin!;
    if (typeof variable.value === 'object') {
      for (const heir of variablesOf([variable])) {
        for (const entry of entries) if (entry.live) this.link(entry, heir);
      }
    }
    this.narrowed(variable);
    return this.roster.solvers.every((solver) => solver.bound?.(variable) ?? true);
  }

  /** Makes an entry of a told constraint, unless it comes down to bindings or to nothing new. */
  private admit(fact: Fact): boolean {
    this.focusOn(fact);
    const simple = simplify(fact.constraint, this.limits) as Struct;
    const { name, args } = simple;
    const fault = simple.computes ? faultIn(simple) : undefined;
    const isError = fault === 'division by zero' && this.dividesByZero(fact);
    if (isError && name === OR) return true;
    if (fault && !isError && name !== NOT && name !== OR) return false;
    if (name === EQUAL && !simple.computes) return this.unify(args[0], args[1]);
    if (simple.computes && needsPureTrees(simple)) {
      const { pure, definitions } = purify(simple);
      return this.tell(pure) && definitions.every((definition) => this.tell(definition));
    }
    const solvers = this.roster.ownersOf(simple);
    if (solvers.some((solver) => solver.entails(simple))) return true;
    // The constraint is kept as told where it can be, for explanations.
    const kept = isPredicate(name) ? simple : fact.constraint;
    const entry = new Entry(kept, fact.origin, solvers, this.roster.hubsOf(kept));
    this.enter((this.focus = entry));
    if (name === OR) this.foresee(entry);
    if (simple.computes) this.hasProducts ||= !isLinearGiven(simple, () => false);
    this.hasOpenRanges ||= isOpenRange(simple);
    for (const hub of entry.hubs) this.narrowed(hub);
    return solvers.every((solver) => solver.tell(entry)) && this.changed(entry);
  }

  private revise(entry: Entry): boolean {
    entry.queued = 0;
    if (!entry.live) return true;
    this.focusOn(entry);
    const { constraint, solvers } = entry;
    const mayErr = !this.supposing && constraint.computes;
    if (mayErr && faultIn(simplify(constraint, this.limits)) === 'division by zero') {
      this.dividesByZero(entry);
      if (entry.isSplit) this.retire(entry);
    }
    for (let i = 0; i < solvers.length && entry.live; i++) {
      if (solvers[i].revise?.(entry) === false) return false;
    }
    return this.changed(entry);
  }

  private runDeferred(): boolean {
    const [[work, focus]] = this.deferred;
    this.deferred.delete(work);
    this.focus = focus;
    return work();
  }

  private focusOn(fact: Fact): void {
    if (this.supposing) this.effort += sizeOf([fact.constraint]);
    this.focus = fact;
    this.origin = fact.origin;
  }

  private foresee(disjunction: Entry): void {
    for (const atom of atomsOf(disjunction.constraint)) {
      for (const solver of this.roster.ownersOf(atom)) solver.foresee?.(atom, disjunction);
    }
  }

  private changed(entry: Entry): true {
    const region = regionOf(entry);
    if (!region.hasCases && entry.width > 0) this.markCases(region);
    this.wake(region);
    if (region.hasCases) this.touched.push(entry);
    return true;
  }
}

/** Whether a constraint's solver knows no arithmetic. */
function needsPureTrees(constraint: Struct): boolean {
  if (constraint.name === EQUAL) return !constraint.args.some(isOperation);
  return isMembership(constraint) || (isPredicate(constraint.name) && !isAllDifferent(constraint));
}
