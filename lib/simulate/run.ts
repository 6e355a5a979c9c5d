import { DEFAULT_INSTANTS, Schedule, type Rows } from './schedule';
import type { EndRecord } from './records';
import type { Simulation } from './simulation';

/** Takes a simulation through its input, up to its end. */
export class Runner {
  end: EndRecord | undefined = undefined;
  private readonly schedule: Schedule;

  constructor(
    readonly simulation: Simulation,
    rows?: Rows,
    instants = rows ? undefined : DEFAULT_INSTANTS,
  ) {
    this.schedule = new Schedule(simulation.machine, simulation.environment, rows, instants);
  }

  /**
   * Performs an instant whose record can then be read, or else sets `end`. The next row is not
   * looked at until the next call, so a live input gets its answer first.
   */
  next(): boolean {
    if (this.end) return false;
    const { simulation, schedule } = this;
    const { t, status, failure } = simulation;
    const end = failure?.end ?? (t < 0 ? undefined : schedule.endAfter(t, status));
    if (!end && simulation.advance(schedule.row())) return true;
    this.end = simulation.conclude(end ?? simulation.failure!.end);
    return false;
  }
}
