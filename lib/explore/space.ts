// A program with its environment, as a search sees it: something to restore, advance and save.
import type { Chooser } from '../machines/choice';
import type { Executable } from '../machines/executable';
import type { Machine, MachineOptions, Reading, Status } from '../machines/machine';
import { Names } from '../machines/names';
import type { Input, Row } from '../machines/row';
import type { State } from '../machines/state';
import { COMMON, type Topic } from '../machines/topics';
import { ChosenEnvironment } from '../simulate/environment';
import type { ObserverOptions } from '../simulate/observer';
import type { End } from '../simulate/records';
import { Schedule, type Rows } from '../simulate/schedule';
import { once, type Warn } from '../simulate/warnings';
import { warning } from '../source/diagnostic';
import { freeVariables } from '../syntax/walk';
import type { Term } from '../terms/term';
import type { Course } from './course';
import type { Linkage } from './groups/partition';
import type { Manner } from './manner';
import { MOST_BITS, type Valuation } from './valuation';

export interface SearchOptions extends ObserverOptions {
  /** Looks at the instants 0 to N-1 alone. */
  readonly instants?: number;
  /** The environment's rows. With none, every declared input is tried. */
  readonly rows?: readonly Row[];
  readonly warn?: Warn;
  /** How the search begins. */
  readonly manner?: Manner;
}

/** Reads the atoms of a formula in each instant. */
export interface Gauge {
  read(): Valuation;
  /** What each atom speaks of. */
  readonly topics: readonly (readonly Topic[])[];
  /** What it remembers, which is then part of the state. */
  readonly memory?: { save(): Term; restore(saved: Term): void };
}

const NO_ATOMS: Gauge = { read: () => 0, topics: [] };

/** The position of a run that has no more input to come. */
const SILENCE = -1;

const NO_INPUT: Row = [];

export class Space implements Course {
  readonly machine: Machine;
  gauge = NO_ATOMS;
  isObservable = true;
  private readonly environment: ChosenEnvironment;
  private readonly schedule: Schedule;
  /** The row that comes next. */
  private position = 0;
  private readonly hasPosition: boolean;

  /** If `isEndless`, only a failure ends a run: after any other end it goes on, as properties read it. */
  constructor(
    private readonly program: Executable,
    readings: ReadonlyMap<string, Reading>,
    private readonly options: SearchOptions,
    private readonly isEndless = false,
  ) {
    const { rows, instants } = options;
    this.environment = new ChosenEnvironment(program.inputs);
    this.machine = program.start({
      readings,
      fed: rows ? fedBy(rows) : this.environment.fed,
      saves: 'keys',
      fairness: isEndless,
      names: new Names(program.vocabulary.variables),
      warn: once(options.warn),
    });
    if (!rows && !this.machine.chooseRow) warnOfAbsentInputs(program, options.warn);
    const reader: Rows | undefined = rows && {
      peek: () => rows[this.position],
      drop: () => void this.position++,
    };
    // Depth is the search's concern, so the schedule has no limit but the input's end.
    const outlastsInput = !rows || instants !== undefined || isEndless;
    const limit = outlastsInput ? Infinity : undefined;
    this.schedule = new Schedule(this.machine, this.environment, reader, limit);
    this.hasPosition = rows !== undefined || (isEndless && this.environment.inputs.length > 0);
  }

  /** Those that are chosen. */
  get inputs(): readonly Input[] {
    return this.environment.inputs;
  }

  advance(chooser: Chooser): End | undefined {
    const { machine, schedule } = this;
    const isSilent = this.position === SILENCE;
    const row = isSilent ? NO_INPUT : (schedule.row() ?? this.environment.row(chooser, machine));
    const outcome = machine.react(row, chooser);
    this.isObservable = typeof outcome === 'string' || outcome.observable;
    if (typeof outcome !== 'string') return outcome.end;
    schedule.inserted = 0;
    const end = schedule.endAfter(0, outcome);
    if (!this.isEndless) return end;
    if (end === 'terminated' && this.program.keepsStore) this.position = SILENCE;
    return undefined;
  }

  /** With no rows: whether the run is sure to outlast an instant in which some agents have this status. */
  goesOnAfter(status: Status): boolean {
    if (status !== 'suspended') return status === 'running';
    return this.isEndless || this.inputs.some(({ isToken }) => !isToken);
  }

  valuation(): Valuation {
    return this.gauge.read();
  }

  mayChoose(): boolean {
    const choosesInputs = !this.options.rows && this.environment.inputs.length > 0;
    return choosesInputs || (this.machine.mayChoose?.() ?? true);
  }

  save(): State {
    const state = this.machine.save();
    if (!this.hasParts) return state;
    return { ...state, parts: [...state.parts, this.position, this.gauge.memory?.save() ?? 0] };
  }

  restore(state: State): void {
    this.position = 0;
    if (!this.hasParts) return this.machine.restore(state);
    const { parts } = state;
    this.position = parts[parts.length - 2] as number;
    this.gauge.memory?.restore(parts[parts.length - 1]);
    this.machine.restore({ ...state, parts: parts.slice(0, -2) });
  }

  /** What links the pieces of a state. Nothing, if states must be taken whole. */
  linkage(): Linkage | undefined {
    const ties = this.gauge.topics;
    const topics =
      this.options.rows || ties.length > MOST_BITS ? undefined : this.machine.topics?.();
    if (!topics) return undefined;
    return {
      ...topics,
      parts: [...topics.parts, ...(this.hasParts ? [COMMON, COMMON] : [])],
      ties,
    };
  }

  /** It adds two parts of its own to the machine's state. */
  private get hasParts(): boolean {
    return this.hasPosition || this.gauge.memory !== undefined;
  }
}

/** A verdict would otherwise seem to cover all values of such an input. */
function warnOfAbsentInputs({ inputs }: Executable, warn: Warn | undefined): void {
  for (const { name, isToken, domain, span } of inputs) {
    if (isToken || domain) continue;
    const message = `the input ${name} has no domain to choose from, so only runs without it are tried`;
    warn?.(warning(message, span, `give rows with --input, or write ${name} in 0..3`));
  }
}

function fedBy(rows: readonly Row[]): MachineOptions['fed'] {
  const fed = new Map<string, 'value' | 'whole'>();
  for (const entry of rows.flat()) {
    if (entry.kind === 'value' && !fed.has(entry.name)) fed.set(entry.name, 'value');
    if (entry.kind !== 'constraint') continue;
    for (const { name } of freeVariables(entry.constraint)) fed.set(name, 'whole');
  }
  return fed;
}
