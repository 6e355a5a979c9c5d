import type { RewriteProgram } from '../../check/rewrite/program';
import { isFault, packed, raised, unpacked } from '../../fold/fault';
import type { Past } from '../../fold/timeline';
import type { Value } from '../../functions/calls';
import type { ExternalFunctions } from '../../functions/functions';
import { Store } from '../../store/store';
import { show } from '../../terms/show';
import { Var, type Struct, type Term } from '../../terms/term';
import type { Setting } from '../executable';
import { runTimeError } from '../failure';
import type { AgentView, Derivation, Machine, MachineOptions, Outcome, Signal } from '../machine';
import type { Row } from '../row';
import type { State } from '../state';
import type { Cell } from './cell';
import { derivationsOf } from './explain';
import { RewriteSystem } from './system';

class CellSignal implements Signal {
  tick: Value = undefined;
  private current: Value = undefined;

  constructor(
    readonly name: string,
    readonly cell: Cell,
  ) {}

  /** A signal shows when it ticks, and any other operator whenever it has a value. */
  update(): void {
    const { cell } = this;
    const value = cell.current();
    this.current = isFault(value) ? undefined : value;
    this.tick = !cell.isSignal || cell.ticks() ? this.current : undefined;
  }

  term(): Term {
    return this.current ?? new Var();
  }

  value(): Term {
    return this.term();
  }
}

/** All operators are evaluated in the same instant. There are no agents, and the store stays empty. */
export class RewriteMachine implements Machine {
  readonly store: Store;
  readonly signals = new Map<string, CellSignal>();
  private readonly system: RewriteSystem;
  private readonly inputs: readonly Cell[];
  private readonly strata: readonly (() => unknown)[];
  /** An error in one of these ends the run, whether or not a rule reads it. */
  private readonly outputs: readonly Cell[];
  /** Those whose values may be needed in an instant in which they do not tick. */
  private readonly remanent: readonly Cell[];
  private past: Past;
  private explained: readonly Derivation[] = [];

  constructor(
    private readonly program: RewriteProgram,
    external: ExternalFunctions,
    { systems, limits }: Setting,
    private readonly options: MachineOptions,
  ) {
    const { readings } = options;
    this.store = new Store({ systems, limits, warn: options.warn });
    this.system = new RewriteSystem(program, external, limits);
    const cellOf = (name: string): Cell => this.system.cells.get(name)!;
    for (const name of readings.keys()) this.signals.set(name, new CellSignal(name, cellOf(name)));
    this.inputs = program.inputs.map(({ name }) => cellOf(name));
    this.strata = program.strata.map(({ name, part }) =>
      part === 'tails' ? cellOf(name).ticks : cellOf(name).current,
    );
    this.outputs = program.outputs.map(cellOf);
    this.remanent = [...this.system.cells.values()].filter((cell) => {
      const reading = readings.get(cell.name);
      const isObserved = reading !== undefined && (reading !== 'ticks' || !cell.isSignal);
      return !cell.alwaysTicks && (cell.isRead || isObserved);
    });
    this.past = this.system.timeline.start();
  }

  react(row: Row): Outcome {
    const { cells, timeline } = this.system;
    for (const input of this.inputs) input.given = undefined;
    for (const entry of row) if (entry.kind === 'value') cells.get(entry.name)!.given = entry.value;
    timeline.begin(this.past);
    try {
      for (const evaluate of this.strata) evaluate();
      for (const cell of this.outputs) raised(cell.current());
      if (this.options.explain)
        this.explained = derivationsOf(this.program, this.system, this.past);
      for (const cell of this.remanent) if (cell.ticks()) cell.held = cell.toHold();
      timeline.end();
    } catch (thrown) {
      return { ...runTimeError(thrown), observable: false };
    }
    for (const signal of this.signals.values()) signal.update();
    return 'running';
  }

  ticks(): readonly Signal[] {
    return [...this.signals.values()].filter(({ tick }) => tick !== undefined);
  }

  tokens(): readonly Struct[] {
    return [];
  }

  told(): string[] {
    const isShown = ({ name }: { readonly name: string }): boolean =>
      this.signals.has(name) && !this.options.unshown?.has(name);
    const given = this.inputs.filter((input) => input.given !== undefined && !isShown(input));
    return [
      ...given.map(({ name, given }) => `${name} = ${show(given!)}`),
      ...this.ticks()
        .filter(isShown)
        .map(({ name, tick }) => `${name} = ${show(tick!)}`),
    ];
  }

  derivations(): readonly Derivation[] {
    return this.explained;
  }

  agents(): AgentView[] {
    return [];
  }

  save(): State {
    const held = this.remanent.map((cell) => packed(cell.held));
    return { parts: [this.system.timeline.save(this.past), ...held], agents: [], facts: [] };
  }

  restore({ parts }: State): void {
    this.past = this.system.timeline.revive(parts[0]);
    this.remanent.forEach((cell, i) => (cell.held = unpacked(parts[i + 1])));
  }
}
