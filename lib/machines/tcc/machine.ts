import { Store } from '../../store/store';
import type { Constraint } from '../../syntax/expression';
import { freeVariables } from '../../syntax/walk';
import { Struct, Var, type Term } from '../../terms/term';
import type { Process } from '../agents/code';
import type { Sources } from '../agents/compiler';
import { compileTell, type Tell } from '../agents/constraints';
import { domainConstraints, membership } from '../agents/domains';
import { Layout, type World } from '../agents/frame';
import { compiledOnce, originOf, withHoles } from '../agents/rows';
import { FOLDED_LATER } from '../agents/uses';
import type { Chooser } from '../choice';
import type { Setting } from '../executable';
import { inconsistency, moreSevere, runTimeError } from '../failure';
import type { AgentView, Derivation, Failure, Machine, MachineOptions } from '../machine';
import type { Outcome, Signal } from '../machine';
import type { Row } from '../row';
import type { State } from '../state';
import { TccCompiler } from './compiler';
import { Determinacy } from './determinacy';
import { Fairness } from './fairness';
import { INCONSISTENT, Instant, type Step } from './instant';
import { Remanence } from './remanence';
import { OUTERMOST, SCOPE, Scopes } from './scopes';

class GlobalSignal implements Signal {
  tick: Term | undefined = undefined;

  constructor(
    readonly name: string,
    readonly variable: () => Term,
  ) {}

  term(): Term {
    return this.tick ?? this.variable();
  }

  value(): Term {
    return this.term();
  }
}

/** Each instant starts on an empty store, and runs until nothing more can happen. */
export class TccMachine implements Machine {
  readonly store: Store;
  readonly signals = new Map<string, GlobalSignal>();
  private readonly globals: Term[];
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly compiler: TccCompiler;
  private readonly instant: Instant;
  private readonly determinacy: Determinacy;
  private readonly remanence: Remanence;
  private readonly fairness: Fairness | undefined;
  private readonly domains: readonly Tell[];
  private readonly compiled: ReturnType<typeof compiledOnce<Tell>>;
  private readonly inputDomains = new Map<string, Tell>();
  private readonly remembers: boolean;
  private ticking: Signal[] = [];
  private entailed: readonly Struct[] = [];
  /** Copies of an agent are looked for when the agents have doubled since the last look. */
  private crowd = 0;

  constructor(
    sources: Sources,
    { systems, limits }: Setting,
    private readonly options: MachineOptions,
  ) {
    const { program, uses } = sources;
    this.store = new Store({ systems, limits, warn: options.warn });
    this.globals = program.globals.map((name) => new Var(name));
    this.indexes = new Map(program.globals.map((name, index) => [name, index]));
    const global = (name: string): (() => Term) | undefined => {
      const index = this.indexes.get(name);
      return index === undefined ? undefined : () => this.globals[index];
    };
    const world: World = {
      store: this.store,
      limits,
      hasStreams: false,
      global,
      names: options.names,
    };
    for (const name of options.readings.keys()) {
      this.signals.set(name, new GlobalSignal(name, global(name)!));
    }
    const folded = [...uses.of(program.goal)].filter(([, use]) => use & FOLDED_LATER);
    this.remanence = new Remanence(() => folded.map(([name]) => global(name)!()), limits);
    this.remembers = uses.hasFolds;
    this.determinacy = new Determinacy(program);
    this.fairness = options.fairness ? new Fairness() : undefined;
    const scopes = new Scopes(world, uses, options.saves === 'keys');
    const { determinacy, remanence } = this;
    this.compiler = new TccCompiler(sources, world, options, scopes, { determinacy, remanence });
    this.instant = new Instant(
      this.store,
      scopes,
      (it) => this.view(it),
      limits,
      options.names.naming,
    );
    this.compiled = compiledOnce((constraint) => compileTell(constraint, new Layout(world, [])));
    this.domains = domainConstraints(program).map(this.compiled);
    for (const { name, domain } of program.inputs) {
      if (domain) this.inputDomains.set(name, this.compiled(membership(name, domain)));
    }
    this.instant.later(this.compiler.goal([SCOPE], [OUTERMOST]));
  }

  get fair(): boolean {
    return this.fairness?.fair ?? true;
  }

  react(row: Row, chooser: Chooser): Outcome {
    const { instant, compiler, store, fairness } = this;
    store.undo();
    if (compiler.tracer) compiler.tracer.derivations = [];
    fairness?.open(instant.future);
    const failure = this.run(row, chooser);
    if (failure) {
      instant.clear();
      if (failure.observable) this.observe();
      else store.undo();
      return failure;
    }
    this.observe();
    if (this.remembers) this.remanence.record(instant.future);
    fairness?.close(instant.future);
    if (instant.future.length > 2 * this.crowd + 8) this.dropCopies();
    return instant.future.length > 0 ? 'running' : 'terminated';
  }

  ticks(): readonly Signal[] {
    return this.ticking;
  }

  tokens(): readonly Struct[] {
    return this.entailed;
  }

  told(): string[] {
    return this.instant.additions.show(this.options.names.naming);
  }

  derivations(): readonly Derivation[] {
    return this.compiler.tracer?.derivations ?? [];
  }

  agents(): AgentView[] {
    this.dropCopies();
    return this.instant.future.map((process) => this.view(process));
  }

  save(): State {
    this.store.undo();
    // A snapshot keeps the copies, since the run that it continues would still show their tells.
    const isKey = this.options.saves === 'keys';
    if (isKey) this.dropCopies();
    const { future } = this.instant;
    const last = this.remembers ? this.remanence.save(future) : 0;
    const more = isKey ? Number(this.fairness?.misguessed ?? false) : this.saveShown();
    return {
      parts: [...this.globals, last, more],
      agents: future.map((process) => process.save()),
      facts: [],
    };
  }

  restore({ parts, agents }: State): void {
    const { globals, instant, compiler } = this;
    instant.clear();
    this.store.clear();
    for (let i = 0; i < globals.length; i++) globals[i] = parts[i];
    if (this.remembers) this.remanence.restore(parts[globals.length]);
    if (this.fairness) this.fairness.misguessed = parts[globals.length + 1] === 1;
    if (this.options.saves !== 'keys') this.restoreShown(parts[globals.length + 1] as Struct);
    instant.future = agents.map((agent) => compiler.codes.restore(agent));
  }

  /** If the next instant fails with no store, the final store is that of the last ticks. */
  private saveShown(): Struct {
    const ticks = Array.from(this.signals.values(), ({ tick }) => tick ?? new Var());
    return Struct.of('shown', [this.crowd, ...ticks]);
  }

  private restoreShown({ args: [crowd, ...ticks] }: Struct): void {
    this.crowd = crowd as number;
    [...this.signals.values()].forEach((signal, i) => {
      signal.tick = ticks[i] instanceof Var ? undefined : ticks[i];
    });
  }

  private run(row: Row, chooser: Chooser): Failure | undefined {
    const { instant, fairness, store, options } = this;
    try {
      instant.open(chooser);
      for (const domain of this.domains) domain([], instant);
      instant.additions.clear();
      this.tellRow(row);
      instant.quiesce();
      if (instant.failure?.end === 'aborted') return instant.failure;
      instant.close(fairness && ((process) => fairness.freeze(process, chooser)));
      return instant.failure;
    } catch (thrown) {
      if (thrown !== INCONSISTENT) return moreSevere(instant.failure, runTimeError(thrown));
      return inconsistency(options.saves === 'keys' ? [] : store.clash(), options.names.naming);
    }
  }

  private tellRow(row: Row): void {
    const { instant, globals, indexes } = this;
    for (const entry of row) {
      if (entry.kind === 'token') instant.tell(withHoles(entry.token), originOf(entry));
      else if (entry.kind === 'constraint') this.tellInput(entry.constraint);
      else
        instant.equate(globals[indexes.get(entry.name)!], withHoles(entry.value), originOf(entry));
    }
  }

  /** An input of which a row says something is present, and so lies in its domain. */
  private tellInput(constraint: Constraint): void {
    const { instant, inputDomains } = this;
    for (const { name } of freeVariables(constraint)) inputDomains.get(name)?.([], instant);
    this.compiled(constraint)([], instant);
  }

  private observe(): void {
    this.entailed = this.store.newTokens();
    this.ticking = [];
    for (const signal of this.signals.values()) {
      signal.tick = this.remanence.tickOf(signal.variable());
      if (signal.tick !== undefined) this.ticking.push(signal);
    }
  }

  private dropCopies(): void {
    this.instant.future = this.determinacy.withoutCopies(this.instant.future);
    this.crowd = this.instant.future.length;
  }

  private view(process: Process<Step>): AgentView {
    const { compiler, instant } = this;
    const view = compiler.view(process);
    return { ...view, text: instant.scopes.around(view.text, process, compiler.display) };
  }
}
