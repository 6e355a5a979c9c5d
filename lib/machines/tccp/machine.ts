import { Store } from '../../store/store';
import type { Agent } from '../../syntax/agent';
import { isNil, listOf, NIL, unlist } from '../../terms/list';
import { show } from '../../terms/show';
import { Struct, Var, type Term } from '../../terms/term';
import { findVariable, variablesOf } from '../../terms/walk';
import { Additions } from '../agents/additions';
import type { Sources } from '../agents/compiler';
import { compileTell } from '../agents/constraints';
import { Cursor } from '../agents/cursor';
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
  Reading,
} from '../machine';
import type { Row } from '../row';
import { restoreFacts, type State } from '../state';
import { choosingTest } from './choosing';
import { TccpCompiler } from './compiler';
import { Feed } from './feed';
import { Instant } from './instant';
import { awaited } from './waiting';

/** The fewest instants between two sweeps over the agents that wait. */
const TIDY_PERIOD = 1024;

const NO_TOKENS: readonly Struct[] = [];

/** In each instant, what was told reaches the store, and then all agents step on that store. */
export class TccpMachine implements Machine {
  readonly store: Store;
  readonly signals = new Map<string, Cursor>();
  private readonly compiler: TccpCompiler;
  private readonly instant: Instant;
  private readonly feed: Feed;
  private added = new Additions();
  /** The signals that have reason to advance, and those that tick. */
  private stirred: Cursor[] = [];
  private ticking: Cursor[] = [];
  private newTokens = NO_TOKENS;
  /** `save` has already added the tells for the next instant, and perhaps found that it fails. */
  private isAhead = false;
  private doom: Failure | undefined = undefined;
  private readonly isChoosing: ReturnType<typeof choosingTest>;
  private untilTidy = TIDY_PERIOD;

  constructor(
    sources: Sources,
    { systems, limits }: Setting,
    private readonly options: MachineOptions,
  ) {
    const { program, uses } = sources;
    this.store = new Store({ systems, limits, warn: options.warn });
    const world: World = { store: this.store, limits, hasStreams: true };
    const globals = new Map(program.globals.map((name) => [name, new Var(name)]));
    for (const [name, variable] of globals) variable.label = name;
    const declared = new Set(program.inputs.map(({ name }) => name));
    this.feed = new Feed(globals, options.fed, declared, world, uses);
    for (const [name, reading] of options.readings) this.follow(name, globals.get(name)!, reading);
    this.instant = new Instant(limits, options.naming);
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
    if (compiler.tracer) compiler.tracer.derivations = [];
    const failure = this.doom ?? this.commit(row);
    this.isAhead = false;
    if (failure) return failure;
    if (--this.untilTidy === 0) this.tidy();
    instant.run(chooser, this.options.explain === true && !this.options.watches);
    if (instant.failure) return instant.failure;
    if (instant.moves > 0) return 'running';
    return instant.population > 0 ? 'suspended' : 'terminated';
  }

  ticks(): readonly Cursor[] {
    return this.ticking;
  }

  tokens(): readonly Struct[] {
    return this.newTokens;
  }

  told(): string[] {
    return this.added.show(this.options.naming);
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
    if (this.doom) return { parts: [this.doom.end], agents: [], facts: [] };
    const { instant } = this;
    const agents = instant.waiting().map((process) => process.save());
    for (const process of instant.moving()) agents.push(process.save());
    const pending = this.isAhead ? undefined : instant.additions.facts();
    const ports = this.feed.save();
    const parts: Term[] = [this.isAhead ? sorted(this.newTokens) : NIL];
    const isLive = this.isAhead ? liveness([agents, ports]) : undefined;
    for (const cursor of this.signals.values()) parts.push(cursor.save(isLive));
    for (const port of ports) parts.push(port);
    const told = pending ? pending.map(({ constraint }) => constraint) : [];
    return { parts, agents, pending, facts: this.store.project(parts.concat(agents, told)) };
  }

  restore({ parts, agents, facts, pending }: State): void {
    const { instant, compiler } = this;
    instant.clear();
    restoreFacts(this.store, facts);
    this.isAhead = pending === undefined;
    this.doom = typeof parts[0] === 'string' ? doomed(parts[0] as Failure['end']) : undefined;
    this.stirred = [];
    this.ticking = [];
    this.newTokens = NO_TOKENS;
    if (this.doom) return;
    if (!isNil(parts[0])) this.newTokens = unlist(parts[0]).items as Struct[];
    let next = 1;
    for (const cursor of this.signals.values()) {
      cursor.restore(parts[next++] as Struct);
      if (cursor.tick !== undefined) this.ticking.push(cursor);
    }
    this.feed.restore(parts.slice(next));
    for (const agent of agents) instant.later(compiler.codes.restore(agent));
    pending?.forEach(({ constraint, origin }) => instant.additions.tell(constraint, origin));
  }

  private follow(name: string, variable: Var, reading: Reading): void {
    const saves = this.options.saves !== undefined;
    const cursor = new Cursor(name, variable, reading, saves, (it) => this.stirred.push(it));
    this.signals.set(name, cursor);
    cursor.advance();
  }

  /** The store gains what the agents told in the last instant, and what the row tells. */
  private commit(row: Row): Failure | undefined {
    const { store, instant } = this;
    if (!this.isAhead) this.forgetTicks();
    this.added = instant.additions;
    instant.additions = new Additions();
    const failure = this.add(row);
    if (failure) {
      store.undo();
      return failure;
    }
    store.keep();
    const tokens = store.newTokens();
    if (tokens.length > 0) this.newTokens = this.newTokens.concat(tokens);
    while (this.stirred.length > 0) {
      const cursor = this.stirred.pop()!;
      const ticked = cursor.tick !== undefined;
      cursor.advance();
      if (!ticked && cursor.tick !== undefined) this.ticking.push(cursor);
    }
    store.compact(this.roots);
    return undefined;
  }

  private add(row: Row): Failure | undefined {
    const { store, added, options } = this;
    try {
      if (row.length > 0) this.feed.tell(row, added);
      if (added.tellTo(store) && store.settle()) return undefined;
      return inconsistency(options.saves === 'keys' ? [] : store.clash(), options.naming);
    } catch (thrown) {
      return runTimeError(thrown);
    }
  }

  private forgetTicks(): void {
    while (this.ticking.length > 0) this.ticking.pop()!.tick = undefined;
    this.newTokens = NO_TOKENS;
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

  /** Those who do not move let go of the streams that have grown past them. */
  private tidy(): void {
    const { instant, feed, signals } = this;
    for (const process of instant.waiting()) process.tidy();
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
