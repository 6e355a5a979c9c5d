// Turns a path through stored states into a real run. Stored states have their agents in another
// order, so the choices are found anew, by running from the start and matching keys.
import type { Executable } from '../machines/executable';
import { Copier } from '../machines/state';
import type { EndRecord, InstantRecord } from '../simulate/records';
import { Schedule, rowsOf } from '../simulate/schedule';
import { Simulation } from '../simulate/simulation';
import { KeyWriter } from './keys/writer';
import { Restart } from './manner';
import type { Search, Stop } from './search';
import type { SearchOptions } from './space';

/** The next stored state, perhaps by an edge with given marks; or a stop. */
type Hop = { readonly state: number; readonly marks?: number } | { readonly stop: Stop };

export interface Leg {
  /** The key of the state that it starts from, with the agents in their true order. */
  readonly from: string;
  readonly choices: readonly number[];
  readonly instants: number;
}

export function hopsTo(search: Search, state: number, stop?: Stop): Hop[] {
  const hops: Hop[] = search.pathTo(state).map((next) => ({ state: next }));
  return stop ? [...hops, { stop }] : hops;
}

export function legsOf(search: Search, hops: readonly Hop[]): Leg[] {
  const { space, keys, table, odometer } = search;
  const exact = new KeyWriter(search.symbols, true);
  let [state, tag] = [search.start, 0];
  return hops.map((hop) => {
    exact.write(state);
    const from = exact.text();
    const load = (): number => {
      search.resume(state);
      return tag;
    };
    const arrives = search.follow(load, (stop, next, marks) => {
      if ('stop' in hop) return stop === hop.stop;
      if (stop || table.find(keys) !== hop.state || marks !== (hop.marks ?? marks)) return false;
      [state, tag] = [new Copier().state(space.save()), next];
      return true;
    });
    // Rarely, a tie in the order of agents gives the same state another key.
    if (!arrives) throw new Restart('ordered');
    return { from, choices: odometer.choices(), instants: search.instants };
  });
}

/** A run that shows something. */
export interface Witness {
  readonly trace: readonly InstantRecord[];
  /** They replay it. */
  readonly choices: readonly number[];
  /** How many instants it takes: one more than the trace has, if the last has no record. */
  readonly instants: number;
  /** The instant at which the program terminated, if the trace goes on as properties read it. */
  readonly terminated?: number;
  /** How it ends, if the program fails. */
  readonly failure?: EndRecord;
}

export function witnessOf(
  program: Executable,
  options: SearchOptions,
  legs: readonly Omit<Leg, 'from'>[],
): Witness {
  const choices = legs.flatMap((leg) => leg.choices);
  const instants = legs.reduce((sum, leg) => sum + leg.instants, 0);
  const { show, queries, rows } = options;
  const simulation = new Simulation(program, { show, queries, choices }, { takesRows: !!rows });
  const { machine, environment } = simulation;
  const schedule = new Schedule(machine, environment, rows && rowsOf(rows), Infinity);
  const trace = [];
  let isSilent = false;
  let terminated: number | undefined;
  while (simulation.t + 1 < instants && simulation.advance(isSilent ? [] : schedule.row())) {
    trace.push(simulation.record());
    const end = schedule.endAfter(simulation.t, simulation.status);
    if (end === 'terminated' && simulation.t + 1 < instants) terminated ??= simulation.t;
    isSilent ||= end === 'terminated' && program.keepsStore;
  }
  const failure = simulation.failure && simulation.conclude(simulation.failure.end);
  return {
    trace,
    choices,
    instants,
    ...(failure && { failure }),
    ...(terminated !== undefined && { terminated }),
  };
}
