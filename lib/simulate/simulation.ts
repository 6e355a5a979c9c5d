// One run of a program: it performs instants, observes them, and knows when and why it ends.
import type { Choice, Chooser } from '../machines/choice';
import type { Executable } from '../machines/executable';
import type { AgentView, Failure, Machine, MachineOptions } from '../machines/machine';
import type { Status, Watch } from '../machines/machine';
import { Names } from '../machines/names';
import type { Row } from '../machines/row';
import { Copier, type State } from '../machines/state';
import { headline } from '../source/diagnostic';
import { chooserFor, type ChoiceOptions } from './choosers';
import { ChosenEnvironment } from './environment';
import { storeOf } from './final-store';
import { joinReadings, Observer, type ObserverOptions } from './observer';
import type { End, EndRecord, InstantRecord, Observation } from './records';
import { once, type Warn } from './warnings';

export interface SimulationOptions extends ChoiceOptions, ObserverOptions {
  /** Adds its agents to each record. */
  readonly agents?: boolean;
  /** Adds to each record the rule that each agent applied. */
  readonly explain?: boolean;
  readonly warn?: Warn;
}

interface Abilities {
  /** It will be given rows, which may mention any global. Otherwise it chooses its inputs. */
  readonly takesRows?: boolean;
  /** It will be asked for snapshots, and for guards on any variable. */
  readonly isStepped?: boolean;
  /** It will be asked for its end alone, and for no record. */
  readonly isUnwatched?: boolean;
}

/** A run between two instants. It can be restored any number of times. */
export interface Snapshot {
  readonly t: number;
  readonly state: State;
  readonly names: ReadonlyMap<string, number>;
}

const NO_CHOICES: readonly number[] = [];

export class Simulation {
  readonly machine: Machine;
  readonly observer: Observer;
  readonly environment: ChosenEnvironment;
  /** Makes the choices of the coming instants. */
  chooser: Chooser;
  /** The number of the last instant: -1 before the first. */
  t = -1;
  status: Status = 'running';
  failure: Failure | undefined = undefined;
  /** What the environment gave in the last instant. */
  given: Row = [];

  private readonly settings: { -readonly [Key in keyof MachineOptions]: MachineOptions[Key] };
  private readonly names: Names;
  private readonly observe: () => Observation;
  private choices = NO_CHOICES;
  private agents: AgentView[] | undefined = undefined;
  private readonly recorder: Chooser = { choose: (choice) => this.choose(choice) };

  constructor(
    readonly program: Executable,
    private readonly options: SimulationOptions = {},
    { takesRows, isStepped, isUnwatched }: Abilities = {},
  ) {
    const { variables } = program.vocabulary;
    this.observer = new Observer(program, options);
    this.environment = new ChosenEnvironment(program.inputs);
    this.chooser = chooserFor(options, program.inputs);
    this.names = new Names(variables);
    const shown = this.observer.readings('recent');
    const askable = isStepped ? [...variables] : [];
    this.settings = {
      readings: joinReadings([shown, askable.map((name) => [name, 'long'] as const)]),
      unshown: new Set(askable.filter((name) => !shown.has(name))),
      fed: takesRows || isStepped ? undefined : this.environment.fed,
      saves: isStepped ? 'snapshots' : undefined,
      isUnwatched,
      explain: options.explain || isStepped,
      names: this.names,
      warn: once(options.warn),
    };
    this.machine = program.start(this.settings);
    this.explain(options.explain ?? false);
    this.observe = this.observer.on(this.machine);
  }

  /** Performs the next instant, on a row or else on chosen inputs. Says whether it has a record. */
  advance(row?: Row): boolean {
    const { machine, recorder } = this;
    this.t++;
    this.choices = NO_CHOICES;
    if (this.options.agents) this.agents = machine.agents();
    const given = row ?? this.environment.row(recorder, machine);
    const outcome = machine.react(given, recorder);
    this.given = outcome === 'inserted' ? [] : given;
    if (typeof outcome === 'string') {
      this.status = outcome;
      return true;
    }
    this.failure = outcome;
    return outcome.observable;
  }

  /** Says whether a stepped run explains its coming instants, or which agents in them. */
  explain(what: boolean | Watch): void {
    this.settings.explain = what !== false;
    this.settings.watches = typeof what === 'function' ? what : undefined;
  }

  /** The program itself has ended the run. */
  get ownEnd(): End | undefined {
    return this.failure?.end ?? (this.status === 'terminated' ? 'terminated' : undefined);
  }

  /** The last instant. Nothing is formatted until this is called. */
  record(): InstantRecord {
    const { t, machine, choices, agents } = this;
    const { signals, tokens, holds } = this.observe();
    const record = { t, told: machine.told(), signals, tokens, holds, choices };
    if (!agents && !this.settings.explain) return record;
    const derivations = this.settings.explain ? machine.derivations() : undefined;
    return { ...record, ...(agents && { agents }), ...(derivations && { derivations }) };
  }

  /** The record of a run that ends with the last instant. */
  conclude(end: End): EndRecord {
    const { t, machine, failure, choices } = this;
    const diagnostic = failure?.explain(t);
    return {
      end,
      t,
      seed: this.options.seed ?? 0,
      ...storeOf(machine, this.observer.variables),
      ...(diagnostic && { diagnostic, message: headline(diagnostic) }),
      ...(failure?.observable === false && choices.length > 0 && { choices }),
      ...(end === 'suspended' && { waiting: machine.agents() }),
    };
  }

  /** Take it just before `advance`: afterwards the last instant can no longer be observed. */
  snapshot(): Snapshot {
    const state = new Copier().state(this.machine.save());
    return { t: this.t, state, names: this.names.save() };
  }

  /** The run is then ready for instant `snapshot.t + 1`. */
  restore({ t, state, names }: Snapshot): void {
    this.machine.restore(new Copier().state(state));
    this.names.restore(names);
    this.t = t;
    this.status = 'running';
    this.failure = undefined;
  }

  private choose(choice: Choice): number {
    const index = this.chooser.choose(choice);
    if (this.choices === NO_CHOICES) this.choices = [index];
    else (this.choices as number[]).push(index);
    return index;
  }
}
