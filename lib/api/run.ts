import type { Executable } from '../machines/executable';
import type { EndRecord, InstantRecord } from '../simulate/records';
import { Runner } from '../simulate/run';
import { rowsOf } from '../simulate/schedule';
import { Simulation, type SimulationOptions } from '../simulate/simulation';
import { textError } from '../source/diagnostic';
import { rowOf, rowsFrom, type Input } from './rows';

export interface RunOptions extends SimulationOptions {
  /** Instants 0 to N-1. By default, until the input ends, or 100 with no input. */
  readonly instants?: number;
  /** One for each instant, read as the run needs them. With none, declared inputs are chosen. */
  readonly input?: Iterable<Input>;
}

/** Performs an instant each time that the next record is taken. */
export interface Run extends Iterable<InstantRecord> {
  /** Set once the records have run out. */
  readonly end: EndRecord | undefined;
  /** Performs the instants that are left, without making their records. */
  finish(): EndRecord;
}

/** A run that its caller drives, one instant a call. */
export interface Reactor {
  /**
   * Performs an instant, and gives its record unless it fails without one. With no input given,
   * declared inputs are chosen.
   */
  react(input?: Input): InstantRecord | undefined;
  /** The last instant was one that a SIGNAL program inserted: its input is still to be given. */
  readonly inserted: boolean;
  /** Set once the program has terminated or failed. */
  readonly end: EndRecord | undefined;
}

export function run(program: Executable, options: RunOptions): Run {
  const { input, instants } = options;
  const simulation = new Simulation(program, options, { takesRows: input !== undefined });
  const runner = new Runner(simulation, input && rowsOf(rowsFrom(input, program)), instants);
  return {
    *[Symbol.iterator]() {
      while (runner.next()) yield simulation.record();
    },
    get end() {
      return runner.end;
    },
    finish() {
      while (runner.next());
      return runner.end!;
    },
  };
}

export function start(program: Executable, options: SimulationOptions): Reactor {
  const simulation = new Simulation(program, options, { takesRows: true });
  const reactor = {
    inserted: false,
    end: undefined as EndRecord | undefined,
    react(input?: Input): InstantRecord | undefined {
      if (reactor.end)
        throw textError(`the run has ended (${reactor.end.end}), so it cannot react`);
      const hasRecord = simulation.advance(input === undefined ? undefined : rowOf(input, program));
      const record = hasRecord ? simulation.record() : undefined;
      reactor.inserted = simulation.status === 'inserted';
      reactor.end = simulation.ownEnd && simulation.conclude(simulation.ownEnd);
      return record;
    },
  };
  return reactor;
}
