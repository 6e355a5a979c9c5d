// The machine of SIGNAL: each instant takes one of the reactions that fit its row.
import { equationsOf, namedSignals, type Equation } from '../../check/signal/kernel';
import { warning, type Diagnostic } from '../../source/diagnostic';
import { Store } from '../../store/store';
import { show } from '../../terms/show';
import { Var, type Struct, type Term } from '../../terms/term';
import type { Chooser, Question } from '../choice';
import { runTimeError } from '../failure';
import type { AgentView, Derivation, Machine, MachineOptions, Outcome, Signal } from '../machine';
import type { Input, Row } from '../row';
import type { State } from '../state';
import { clash } from './clash';
import { RespectfulEnvironment } from './environment';
import { Explanation, viewOf } from './explain';
import { Reactions, type Model, type Reaction, type Values } from './reactions';
import { Register } from './register';

const SILENCE: Values = [];

export class SignalMachine implements Machine {
  /** It stays empty: an instant is its values. Queries and properties compute in it. */
  readonly store: Store;
  readonly signals = new Map<string, Signal>();
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly registers = new Map<Equation, Register>();
  private readonly reactions: Reactions;
  private environment?: RespectfulEnvironment;
  /** The last instant. */
  private values = SILENCE;
  private hasFailed = false;
  private isExplained = false;
  /** The reactions with no input that the next instant has, once they are known. */
  private unprompted?: readonly Reaction[];

  constructor(
    private readonly model: Model,
    private readonly inputs: readonly Input[],
    private readonly options: Pick<MachineOptions, 'readings' | 'explain' | 'warn'>,
  ) {
    const { kernel, systems, limits } = model;
    this.store = new Store({ systems, limits, warn: options.warn });
    this.indexes = new Map(namedSignals(kernel).map((i) => [kernel.signals[i].name!, i]));
    for (const it of equationsOf(kernel)) {
      if (it.kind === 'delay') this.registers.set(it, new Register(it.length, it.initial));
    }
    this.reactions = new Reactions(model, this.registers);
    for (const name of options.readings.keys()) {
      const index = this.indexes.get(name)!;
      this.signals.set(
        name,
        signalOf(name, () => this.values[index]),
      );
    }
  }

  react(row: Row, chooser: Chooser): Outcome {
    this.isExplained = this.options.explain ?? false;
    const fitting = this.fitting(row);
    if (fitting.length > 0) return this.take(fitting, chooser, row) ?? 'running';
    if (row.length === 0) {
      [this.values, this.hasFailed] = [SILENCE, false];
      return 'running';
    }
    if (this.runsAhead()) return this.take(this.fitting([]), chooser, []) ?? 'inserted';
    const explain = (instant: number): Diagnostic =>
      clash(this.model, this.registers, [row, this.valuesOf(row)], instant);
    return { end: 'inconsistent', observable: false, explain };
  }

  /** The reactions of the next instant that fit a row, but for the silent one. */
  fitting(row: Row): readonly Reaction[] {
    if (row.length > 0) return this.reactions.fitting(this.valuesOf(row));
    return (this.unprompted ??= this.reactions.fitting(SILENCE));
  }

  runsAhead(): boolean {
    return this.fitting([]).length > 0;
  }

  chooseRow(chooser: Chooser): Row {
    const { model, inputs } = this;
    if (!this.environment) {
      this.environment = new RespectfulEnvironment(model.kernel, inputs, this.reactions);
      inputs.forEach(({ name, domain }, i) => {
        if (domain) return;
        const hint = `give rows with --input, or write ${name} in 0..3 or ${name} in {true, false}`;
        const message = `the input ${name} has no domain to choose from, so it stays absent`;
        this.options.warn(warning(message, model.kernel.signals[i].span, hint));
      });
    }
    return this.environment.row(chooser);
  }

  ticks(): Signal[] {
    return [...this.signals.values()].filter(({ tick }) => tick !== undefined);
  }

  tokens(): readonly Struct[] {
    return [];
  }

  /** Every signal that is present, the local ones too. */
  told(): string[] {
    return this.describe(this.values);
  }

  derivations(): readonly Derivation[] {
    const { kernel } = this.model;
    if (!this.isExplained || this.hasFailed) return [];
    const explanation = new Explanation(kernel, this.values);
    return kernel.statements.map((statement) => explanation.of(statement));
  }

  agents(): AgentView[] {
    return this.model.kernel.statements.map((statement) => viewOf(statement, this.registers));
  }

  save(): State {
    const parts = Array.from(this.registers.values(), (register) => register.save());
    return { parts, agents: [], facts: [] };
  }

  restore({ parts }: State): void {
    let i = 0;
    for (const register of this.registers.values()) register.restore(parts[i++]);
    this.values = SILENCE;
    this.unprompted = undefined;
  }

  /** Performs one of some reactions. Gives the failure, if it is one. */
  private take(reactions: readonly Reaction[], chooser: Chooser, row: Row): Outcome | undefined {
    const option = (i: number): string =>
      reactions[i].error?.diagnostics[0].message ?? this.describe(reactions[i].values).join(', ');
    const describe = (): Question => ({ subject: 'the reaction', option });
    const count = reactions.length;
    const { values, error } = reactions[count > 1 ? chooser.choose({ count, describe }) : 0];
    this.hasFailed = error !== undefined;
    this.values = error ? this.valuesOf(row) : values;
    if (error) return runTimeError(error);
    this.registers.forEach((register, { args }) => {
      const value = values[args[0]];
      if (value !== undefined) register.shift(value);
    });
    this.unprompted = undefined;
    return undefined;
  }

  private valuesOf(row: Row): Values {
    const values: (Term | undefined)[] = this.inputs.map(() => undefined);
    for (const it of row) if (it.kind === 'value') values[this.indexes.get(it.name)!] = it.value;
    return values;
  }

  private describe(values: Values): string[] {
    const texts: string[] = [];
    this.indexes.forEach((index, name) => {
      if (values[index] !== undefined) texts.push(`${name} = ${show(values[index])}`);
    });
    return texts;
  }
}

function signalOf(name: string, value: () => Term | undefined): Signal {
  return {
    name,
    value,
    term: () => value() ?? new Var(),
    get tick() {
      return value();
    },
  };
}
