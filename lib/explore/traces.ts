// The distinct traces of a program. All the states that one trace may have led to go on together,
// so a trace is met once, however many sequences of choices give it.
import type { Executable } from '../machines/executable';
import { Observer } from '../simulate/observer';
import type { End, InstantRecord, Observation } from '../simulate/records';
import { DEFAULT_INSTANTS } from '../simulate/schedule';
import { limitReached } from '../source/limits';
import { NO_MONITOR, Search } from './search';
import { Space, type SearchOptions } from './space';
import { witnessOf, type Leg } from './witness';

export interface Trace {
  readonly instants: readonly InstantRecord[];
  readonly end: End;
  readonly choices: readonly number[];
}

/** A run, from its last instant back. */
interface Way extends Omit<Leg, 'from'> {
  readonly before?: Way;
}

/** The runs that show the same so far: one for each state that they are in, and for each end. */
interface Bundle {
  readonly depth: number;
  readonly ways: Map<number | End, Way | undefined>;
}

/** Throws if the limit on states is reached, after the traces found until then. */
export function* traces(program: Executable, options: SearchOptions = {}): Generator<Trace> {
  const instants = options.instants ?? (options.rows ? Infinity : DEFAULT_INSTANTS);
  const splitter = new Splitter(program, options, instants);
  const bundles: Bundle[] = [{ depth: 0, ways: new Map([[0, undefined]]) }];
  for (let bundle = bundles.pop(); bundle; bundle = bundles.pop()) {
    for (const [end, way] of bundle.ways) {
      if (typeof end === 'number') continue;
      const { trace, choices } = witnessOf(program, options, legsOf(way));
      yield { instants: trace, end, choices };
    }
    for (const next of splitter.split(bundle).reverse()) bundles.push(next);
  }
}

function legsOf(last: Way | undefined): Way[] {
  const legs = [];
  for (let way = last; way; way = way.before) legs.push(way);
  return legs.reverse();
}

class Splitter {
  private readonly search: Search;
  private seen: Observation | undefined;
  private work = 0;

  constructor(
    private readonly program: Executable,
    options: SearchOptions,
    private readonly instants: number,
  ) {
    const observer = new Observer(program, options);
    const space = new Space(program, observer.readings('ticks'), options);
    const observe = observer.on(space.machine);
    const read = (): boolean => {
      this.seen = observe();
      return false;
    };
    const strategy = { limits: program.limits, manner: 'ordered' } as const;
    const search = (this.search = new Search(space, { ...NO_MONITOR, read }, strategy));
    search.keys.write(search.start);
    search.keys.tag(0);
    search.table.intern(search.keys);
  }

  /** The bundles one instant later, one for each thing that may be observed in it. */
  split({ depth, ways }: Bundle): Bundle[] {
    const { search, program } = this;
    const bundles = new Map<string | undefined, Bundle>();
    for (const [state, before] of ways) {
      if (typeof state !== 'number') continue;
      search.follow(
        () => search.load(state),
        (stop) => {
          if (++this.work > program.limits.states) throw limitReached('states', program.limits);
          const label = JSON.stringify(this.seen);
          this.seen = undefined;
          const bundle = bundles.get(label) ?? { depth: depth + 1, ways: new Map() };
          bundles.set(label, bundle);
          const end =
            (stop as End | undefined) ?? (depth + 1 === this.instants ? 'limit' : undefined);
          const next = end ?? search.table.intern(search.keys);
          if (bundle.ways.has(next)) return;
          bundle.ways.set(next, { before, choices: search.odometer.choices(), instants: 1 });
        },
      );
    }
    return [...bundles.values()];
  }
}
