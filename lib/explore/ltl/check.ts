// Checks one formula: searches for a run that fails, or that the automaton of its negation accepts.
import type { Executable } from '../../machines/executable';
import type { Diagnostic } from '../../source/diagnostic';
import type { Formula } from '../../syntax/expression';
import { inSomeManner } from '../manner';
import { Search, type Listener, type Stop } from '../search';
import { Space, type SearchOptions } from '../space';
import type { Task } from '../task';
import { hopsTo, legsOf, witnessOf, type Leg, type Witness } from '../witness';
import { Atoms } from './atoms';
import { Automaton } from './automaton';
import { Edges, type Cycle } from './cycles';
import { isTemporal, premisesOf, stateTest } from './formulas';
import { ViolationMonitor } from './monitor';
import { Normaliser } from './normal-form';

export interface Counterexample extends Witness {
  /** For a run that never ends, the instant to which it returns after the last. */
  readonly loop?: number;
}

export interface Finding {
  readonly states: number;
  /** What the search held in memory for them. */
  readonly bytes: number;
  readonly counterexample?: Counterexample;
  /** Why there may be one that was not found. */
  readonly reason?: Diagnostic;
  /** The formula's premises, but for those that were seen to hold in some instant. */
  readonly unseen: readonly Formula[];
}

export function checkFormula(
  program: Executable,
  formula: Formula,
  options: SearchOptions,
): Task<Finding> {
  return inSomeManner(options, function* (manner, warn) {
    const atoms = new Atoms(formula, program);
    const negation = new Normaliser((atom) => atoms.indexOf(atom)).of(formula, false);
    const space = new Space(program, atoms.readings, { ...options, warn }, true);
    space.gauge = atoms.on(space.machine);
    const followsAll = negation.kind === 'until' && negation.left.kind === 'true';
    const monitor = new ViolationMonitor(new Automaton(negation), followsAll, space.machine);
    const { instants } = options;
    const strategy = { limits: program.limits, instants, storesFewer: !instants, manner };
    const search = new Search(space, monitor, strategy);
    const hunter = new Hunter(search, monitor);
    yield* search.run(hunter);
    const wasSeen = (premise: Formula): boolean =>
      !isTemporal(premise) && [...monitor.valuations].some(stateTest(premise, atoms));
    return {
      states: search.table.size,
      bytes: search.byteLength + hunter.edges.byteLength,
      counterexample: hunter.counterexample(program, options),
      reason: search.cut,
      unseen: premisesOf(formula).filter((premise) => !wasSeen(premise)),
    };
  });
}

/** Looks for a cycle each time the edges have doubled, so that it finds one early and cheaply. */
class Hunter implements Listener {
  readonly edges = new Edges();
  private nextLook = 1024;
  private cycle: Cycle | undefined;
  private last: { source: number; stop: Stop } | undefined;

  constructor(
    private readonly search: Search,
    private readonly monitor: ViolationMonitor,
  ) {}

  edge(source: number, target: number, marks: number, tag: number): boolean {
    if (!this.monitor.mayRecur(tag)) return false;
    this.edges.add(source, target, marks);
    if (this.edges.size < this.nextLook) return false;
    this.nextLook *= 2;
    this.cycle = this.edges.acceptedCycle(this.search.table.size);
    return this.cycle !== undefined;
  }

  stop(source: number, stop: Stop): boolean {
    this.last = { source, stop };
    return true;
  }

  counterexample(program: Executable, options: SearchOptions): Counterexample | undefined {
    const { search, last } = this;
    if (last)
      return witnessOf(program, options, legsOf(search, hopsTo(search, last.source, last.stop)));
    const cycle = this.cycle ?? this.edges.acceptedCycle(search.table.size);
    if (!cycle) return undefined;
    const stem = hopsTo(search, cycle.entry);
    const legs = legsOf(search, [...stem, ...cycle.edges]);
    const loop = rollUp(legs, stem.length);
    const before = legs.slice(0, loop).reduce((sum, leg) => sum + leg.instants, 0);
    return { ...witnessOf(program, options, legs), loop: before };
  }
}

/**
 * The automaton may need more rounds than the program does. This drops them, leaving the endless
 * run as it is, and gives the leg at which the loop then starts.
 */
function rollUp(legs: Leg[], loop: number): number {
  const same = (a: Leg, b: Leg): boolean =>
    a.from === b.from && a.instants === b.instants && a.choices.join() === b.choices.join();
  const length = legs.length - loop;
  for (let period = 1; period < length; period++) {
    if (length % period !== 0) continue;
    if (legs.slice(loop + period).every((leg, i) => same(leg, legs[loop + i]))) {
      legs.length = loop + period;
      break;
    }
  }
  for (; loop > 0 && same(legs[loop - 1], legs[legs.length - 1]); loop--) legs.pop();
  return loop;
}
