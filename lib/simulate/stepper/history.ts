// The instants of a stepped run, and one simulation that can be brought to any of them.
import type { Chooser } from '../../machines/choice';
import type { Executable } from '../../machines/executable';
import type { Watch } from '../../machines/machine';
import type { Row } from '../../machines/row';
import { chooserFor } from '../choosers';
import type { End, InstantRecord } from '../records';
import { Schedule, type Rows } from '../schedule';
import { Simulation, type SimulationOptions } from '../simulation';
import { Checkpoints } from './checkpoints';
import { rowWith } from './inputs';

export interface StepperOptions extends Omit<SimulationOptions, 'agents' | 'explain'> {
  /** The environment's rows. With none, the declared inputs are chosen. */
  readonly rows?: readonly Row[];
  /** The run ends with instant N-1. By default it has no limit. */
  readonly instants?: number;
}

/** All that it takes to do an instant again, and how it turned out. */
interface Move {
  readonly row: Row;
  readonly isByHand: boolean;
  /** The first `forInputs` of them chose the row. */
  readonly choices: readonly number[];
  readonly forInputs: number;
  /** The row that comes next, and the schedule's count of instants that have read none. */
  readonly position: number;
  readonly inserted: number;
  /** The program took this instant for itself, and left the row unread. */
  readonly isInserted: boolean;
  readonly end: End | undefined;
  /** Kept once someone has asked for it. */
  record: InstantRecord | undefined;
}

/** Moves are many, so they share their empty lists, and copy the others to shed the spare room. */
const NOTHING: readonly never[] = [];

export class History {
  readonly moves: Move[] = [];
  readonly simulation: Simulation;
  private readonly checkpoints: Checkpoints;
  private readonly schedule: Schedule;
  private position = 0;
  /** After its last instant, the simulation can be looked at and go on; only go on; or neither. */
  private state: 'showing' | 'ready' | 'spoilt' = 'ready';

  constructor(
    program: Executable,
    private readonly options: StepperOptions,
  ) {
    const { show, queries, seed, warn, rows, instants } = options;
    this.simulation = new Simulation(program, { show, queries, seed, warn }, { isStepped: true });
    const { machine, environment } = this.simulation;
    const reader: Rows | undefined = rows && {
      peek: () => rows[this.position],
      drop: () => void this.position++,
    };
    this.schedule = new Schedule(machine, environment, reader, instants);
    this.checkpoints = new Checkpoints(this.simulation.snapshot());
  }

  /** Performs instant t anew. Whatever was known of it and of later instants is forgotten. */
  perform(t: number, byHand: Row, chooser: Chooser, watch?: Watch): void {
    const { simulation, schedule, moves } = this;
    this.prepare(t);
    if (t < moves.length) this.checkpoints.dropFrom((moves.length = t));
    const made: number[] = [];
    const noting: Chooser = { choose: (choice) => made[made.push(chooser.choose(choice)) - 1] };
    const row = this.row(t, byHand, noting);
    const forInputs = made.length;
    this.advance(row, noting, watch);
    this.position = moves[t - 1]?.position ?? 0;
    schedule.inserted = moves[t - 1]?.inserted ?? 0;
    const end = simulation.failure?.end ?? schedule.endAfter(t, simulation.status);
    moves.push({
      row: row.length > 0 ? row.slice() : NOTHING,
      isByHand: byHand.length > 0,
      choices: made.length > 0 ? made.slice() : NOTHING,
      forInputs,
      position: this.position,
      inserted: schedule.inserted,
      isInserted: simulation.status === 'inserted',
      end,
      record: undefined,
    });
  }

  /** Tries instant t with some chooser, and leaves no mark of it. */
  rehearse(t: number, byHand: Row, chooser: Chooser): void {
    this.prepare(t, t);
    this.advance(this.row(t, byHand, chooser), chooser);
    this.state = 'spoilt';
  }

  /** Does a known instant again. `goal` is the instant that is wanted in the end, if it is known. */
  redo(t: number, goal?: number, explains: boolean | Watch = false): void {
    this.prepare(t, goal);
    this.repeat(this.moves[t], explains);
  }

  /** The simulation, just after instant t. */
  showing(t: number): Simulation {
    if (this.state !== 'showing' || this.simulation.t !== t) {
      if (t < 0) this.simulation.restore(this.checkpoints.before(0));
      else this.redo(t, t);
      this.state = 'showing';
    }
    return this.simulation;
  }

  /** Looks at the simulation in a way that changes it, as naming its variables does. */
  spoiling<T>(look: (simulation: Simulation) => T): T {
    this.state = 'spoilt';
    return look(this.simulation);
  }

  private row(t: number, byHand: Row, chooser: Chooser): Row {
    const { rows } = this.options;
    const scheduled = rows && (rows[this.moves[t - 1]?.position ?? 0] ?? []);
    return rowWith(byHand, scheduled, this.simulation, chooser);
  }

  /** Makes the simulation ready for instant t, from where it is or from a checkpoint. */
  private prepare(t: number, goal?: number): void {
    const { simulation, checkpoints, moves } = this;
    const checkpoint = checkpoints.before(t);
    if (this.state === 'spoilt' || simulation.t >= t || simulation.t < checkpoint.t) {
      simulation.restore(checkpoint);
      this.state = 'ready';
    }
    for (let next = simulation.t + 1; ; next++) {
      if (checkpoints.isDue(next, goal)) checkpoints.add(simulation.snapshot());
      if (next === t) return;
      this.repeat(moves[next]);
    }
  }

  private repeat({ row, choices, forInputs }: Move, explains?: boolean | Watch): void {
    this.advance(row, chooserFor({ choices: choices.slice(forInputs) }), explains);
  }

  private advance(row: Row, chooser: Chooser, explains: boolean | Watch = false): void {
    const { simulation } = this;
    this.state = 'spoilt';
    simulation.chooser = chooser;
    simulation.explain(explains);
    const hasRecord = simulation.advance(row);
    simulation.explain(false);
    // Hidden variables are numbered as they are shown, which must not depend on who has looked.
    if (hasRecord) simulation.machine.told();
    this.state = 'showing';
  }
}
