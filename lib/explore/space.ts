// A program with its environment, as a search sees it: something to restore, advance and save.
import type { Chooser } from '../machines/choice';
import type { Executable } from '../machines/executable';
import type { Machine, MachineOptions, Reading } from '../machines/machine';
import { Names } from '../machines/names';
import type { Row } from '../machines/row';
import type { State } from '../machines/state';
import { ChosenEnvironment } from '../simulate/environment';
import type { ObserverOptions } from '../simulate/observer';
import type { End } from '../simulate/records';
import { Schedule, type Rows } from '../simulate/schedule';
import { once, type Warn } from '../simulate/warnings';
import { warning } from '../source/diagnostic';
import { freeVariables } from '../syntax/walk';
import type { Term } from '../terms/term';

export interface SearchOptions extends ObserverOptions {
  /** Looks at the instants 0 to N-1 alone. */
  readonly instants?: number;
  /** The environment's rows. With none, every declared input is tried. */
  readonly rows?: readonly Row[];
  readonly warn?: Warn;
}

/** Something that watches a run, and whose memory is part of the state. */
export interface Memory {
  save(): Term;
  restore(saved: Term): void;
}

/** The position of a run that has no more input to come. */
const SILENCE = -1;

const NO_INPUT: Row = [];

export class Space {
  readonly machine: Machine;
  memory: Memory | undefined = undefined;
  /** The last instant has a record. */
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

  /** Performs an instant, and says whether the run ends with it. */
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

  /** False only if the next instant is sure to make no choice. */
  mayChoose(): boolean {
    const choosesInputs = !this.options.rows && this.environment.inputs.length > 0;
    return choosesInputs || (this.machine.mayChoose?.() ?? true);
  }

  save(): State {
    const state = this.machine.save();
    if (!this.hasPosition && !this.memory) return state;
    return { ...state, parts: [...state.parts, this.position, this.memory?.save() ?? 0] };
  }

  restore(state: State): void {
    this.position = 0;
    if (!this.hasPosition && !this.memory) return this.machine.restore(state);
    const { parts } = state;
    this.position = parts[parts.length - 2] as number;
    this.memory?.restore(parts[parts.length - 1]);
    this.machine.restore({ ...state, parts: parts.slice(0, -2) });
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
