import { Store } from '../../store/store';
import type { Agent } from '../../syntax/agent';
import { isNil, listOf, NIL, unlist } from '../../terms/list';
import { show } from '../../terms/show';
import { Struct, Var, type Fact, type Term } from '../../terms/term';
import { findVariable, variablesOf } from '../../terms/walk';
import { Additions } from '../agents/additions';
import type { Sources } from '../agents/compiler';
import { compileTell } from '../agents/constraints';
import { domainConstraints } from '../agents/domains';
import { Layout, type World } from '../agents/frame';
import type { Chooser } from '../choice';
import type { Setting } from '../executable';
import { inconsistency, runTimeError } from '../failure';
import type {
  AgentView,
  Derivation,
  Failure,
  Machine,
  MachineOptions,
  Outcome,
  Signal,
} from '../machine';
import type { Row } from '../row';
import { restoreFacts, type State } from '../state';
import { COMMON, type Topics } from '../topics';
import { TccpCompiler } from './compiler';
import { Feed } from './feed';
import { Instant } from './instant';
import { choosingTest, predicateTest } from './outlook';
import { Pruner } from './pruner';
import { Signals } from './signals';
import { awaited } from './waiting';

/** The fewest instants between two sweeps over the agents that wait. */
const TIDY_PERIOD = 1024;
/** So many agents are too many to show, or to walk often. */
const CROWD = 1000;

const NO_TOKENS: readonly Struct[] = [];
const NO_FACTS: readonly Fact[] = [];

/** In each instant, what was told reaches the store, and then all agents step on that store. */
export class TccpMachine implements Machine {
  readonly store: Store;
  readonly signals: ReadonlyMap<string, Signal>;
  private readonly observed: Signals;
  private readonly compiler: TccpCompiler;
  private readonly instant: Instant;
  private readonly feed: Feed;
  private added = new Additions();
  private newTokens = NO_TOKENS;
  /** `save` has already added the tells for the next instant, and perhaps found that it fails. */
  private isAhead = false;
  private doom: Failure | undefined = undefined;
  private readonly isChoosing: ReturnType<typeof choosingTest>;
  private untilTidy = TIDY_PERIOD;
  private readonly pruner = new Pruner(() => this.allRoots());

  constructor(
    private readonly sources: Sources,
    { systems, limits }: Setting,
    private readonly options: MachineOptions,
  ) {
    const { program, uses } = sources;
    this.store = new Store({ systems, limits, warn: options.warn });
    const world: World = { store: this.store, limits, hasStreams: true, names: options.names };
    const globals = new Map(program.globals.map((name) => [name, new Var(name)]));
    const declared = new Set(program.inputs.map(({ name }) => name));
    this.feed = new Feed(globals, options.fed, declared, world, uses);
    this.observed = new Signals(globals, options);
    this.signals = this.observed.byName;
    this.instant = new Instant(limits, options.names.naming);
    if (options.isUnwatched) this.instant.crowd = CROWD;
    this.compiler = new TccpCompiler(sources, world, options);
    this.isChoosing = choosingTest(program);
    const [layout, frame] = [new Layout(world, program.globals), [...globals.values()]];
    for (const domain of domainConstraints(program)) {
      compileTell(domain, layout)(frame, this.instant.additions);
    }
    this.instant.later(this.compiler.goal(program.globals, frame));
  }

  react(row: Row, chooser: Chooser): Outcome {
    const { instant, compiler } = this;
    if (compiler.tracer !== undefined) compiler.tracer.derivations = [];
    const failure = this.doom ?? (this.isAhead && row.length === 0 ? undefined : this.commit(row));
    this.isAhead = false;
    if (failure !== undefined) return failure;
    if (--this.untilTidy === 0) this.tidy();
    instant.run(chooser, this.options.explain === true && !this.options.watches);
    if (instant.failure !== undefined) return instant.failure;
    if (instant.moves > 0) return 'running';
    return instant.population > 0 ? 'suspended' : 'terminated';
  }

  ticks(): readonly Signal[] {
    return this.observed.ticking;
  }

  tokens(): readonly Struct[] {
    return this.newTokens;
  }

  told(): string[] {
    return this.added.show(this.options.names.naming);
  }

  derivations(): readonly Derivation[] {
    return this.compiler.tracer?.derivations ?? [];
  }

  agents(): AgentView[] {
    const { compiler, instant } = this;
    const waiting = instant.waiting().map((process) => ({
      ...compiler.view(process),
      waitsFor: awaited(process.code.node as Agent, process, compiler.display),
    }));
    return [...waiting, ...instant.moving().map((process) => compiler.view(process))];
  }

  mayChoose(): boolean {
    return this.instant.some(this.isChoosing);
  }

  /** A key is taken once the tells are in the store, where most of them turn out to be dead. */
  save(): State {
    if (this.options.saves === 'keys' && !this.isAhead) {
      this.doom = this.commit([]);
      this.isAhead = true;
    }
    // An instant that ends in an error can still be observed, on the store before it.
    const isDoomed = this.doom !== undefined;
    if (this.doom?.observable === false) {
      return { parts: [this.doom.end], agents: [], facts: NO_FACTS, isDoomed };
    }
    const { instant } = this;
    const agents = instant.save();
    const pending = this.isAhead ? undefined : instant.additions.facts();
    const ports = this.feed.save();
    const parts: Term[] = [this.doom?.end ?? (this.isAhead ? sorted(this.newTokens) : NIL)];
    const isLive = this.isAhead ? liveness([agents, ports]) : undefined;
    this.observed.save(parts, isLive);
    for (const port of ports) parts.push(port);
    if (this.store.isPlain) return { parts, agents, pending, facts: NO_FACTS, isDoomed };
    const told = pending ? pending.map(({ constraint }) => constraint) : [];
    const facts = this.store.project(parts.concat(agents, told));
    return { parts, agents, pending, facts, isDoomed };
  }

  restore({ parts, agents, facts, pending }: State): void {
    const { instant, compiler } = this;
    instant.clear();
    restoreFacts(this.store, facts);
    this.isAhead = pending === undefined;
    this.doom = typeof parts[0] === 'string' ? doomed(parts[0] as Failure['end']) : undefined;
    this.observed.forgetTicks();
    this.newTokens = NO_TOKENS;
    if (this.doom?.observable === false) return;
    if (!this.doom && !isNil(parts[0])) this.newTokens = unlist(parts[0]).items as Struct[];
    this.observed.restore(parts, 1);
    this.feed.restore(parts, 1 + this.signals.size);
    for (const agent of agents) instant.later(compiler.codes.restore(agent));
    pending?.forEach(({ constraint, origin }) => instant.additions.tell(constraint, origin));
  }

  topics(): Topics {
    const hasPredicates = predicateTest(this.sources.program);
    return {
      parts: [COMMON, ...this.signals.keys(), ...this.feed.names()],
      isCommon: ({ name }) => hasPredicates(this.compiler.codes.named(name)),
    };
  }

  /** The store gains what the agents told in the last instant, and what the row tells. */
  private commit(row: Row): Failure | undefined {
    const { store, instant } = this;
    if (!this.isAhead) {
      this.observed.forgetTicks();
      this.newTokens = NO_TOKENS;
    }
    const added = instant.additions;
    if (!this.options.isUnwatched) this.added = added;
    instant.additions = new Additions();
    const failure = this.add(added, row);
    if (failure !== undefined) {
      store.undo();
      return failure;
    }
    store.keep();
    this.observed.advance();
    if (!store.isPlain) {
      const tokens = store.newTokens();
      if (tokens.length > 0) this.newTokens = this.newTokens.concat(tokens);
      store.compact(this.roots);
    }
    if (this.options.saves !== undefined) return undefined;
    // A store that fails is shown as it was, but only as the globals reach it.
    store.dispose();
    this.pruner.tick();
    return undefined;
  }

  private add(added: Additions, row: Row): Failure | undefined {
    const { store, options } = this;
    try {
      if (row.length > 0) this.feed.tell(row, added);
      const isConsistent = added.tellTo(store) && store.settle();
      if (isConsistent && (row.length === 0 || this.feed.follow(row, added))) return undefined;
      return inconsistency(options.saves === 'keys' ? [] : store.clash(), options.names.naming);
    } catch (thrown) {
      return runTimeError(thrown);
    }
  }

  /** All that an agent, an observer or the environment can still reach. */
  private readonly roots = (): Term[] => {
    const { instant, signals, feed } = this;
    return [
      ...[...instant.waiting(), ...instant.moving()].flatMap((process) => process.terms()),
      ...Array.from(signals.values(), (cursor) => cursor.term()),
      ...feed.save(),
    ];
  };

  /** The roots, with what the store and the record hold. Nothing, in a crowd or if a signal needs more. */
  private allRoots(): Term[] | undefined {
    if (this.instant.population > CROWD) return undefined;
    const roots = this.roots();
    for (const cursor of this.observed.byName.values()) if (cursor.hasDoubts) return undefined;
    const told = this.added.facts().map(({ constraint }) => constraint);
    return [...roots, ...told, ...this.store.constraints()];
  }

  private tidy(): void {
    const { instant, feed, signals } = this;
    instant.tidy();
    feed.tidy();
    this.untilTidy = TIDY_PERIOD + 16 * instant.population + signals.size;
  }
}

function sorted(tokens: readonly Struct[]): Term {
  return tokens.length === 0
    ? NIL
    : listOf(tokens.toSorted((a, b) => (show(a) < show(b) ? -1 : 1)));
}

/** An element can still become known only if each of its variables is within someone's reach. */
function liveness(holders: readonly (readonly Term[])[]): (element: Term) => boolean {
  let reached: Set<Var> | undefined;
  return (element) => {
    reached ??= variablesOf(holders.flat());
    return !findVariable([element], (variable) => !variable.facts && !reached!.has(variable));
  };
}

/** A key keeps only how the run ends. A replay gives the reason. */
function doomed(end: Failure['end']): Failure {
  return { ...inconsistency([], () => undefined), end, observable: end !== 'inconsistent' };
}
