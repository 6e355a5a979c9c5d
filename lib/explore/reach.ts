// The shortest way to an instant in which a condition holds.
import type { Executable } from '../machines/executable';
import type { Diagnostic } from '../source/diagnostic';
import { Source } from '../source/source';
import { Atoms } from './ltl/atoms';
import { readCondition, stateTest } from './ltl/formulas';
import { inSomeManner } from './manner';
import { NO_MONITOR, Search } from './search';
import { Space, type SearchOptions } from './space';
import type { Task } from './task';
import { hopsTo, legsOf, witnessOf, type Witness } from './witness';

export interface Reachability {
  readonly found: boolean;
  /** False if the search was cut short before it found anything, so that there is no answer. */
  readonly complete: boolean;
  readonly states: number;
  readonly witness?: Witness;
  readonly reason?: Diagnostic;
}

export function reach(
  program: Executable,
  condition: string,
  options: SearchOptions = {},
): Task<Reachability> {
  const formula = readCondition(new Source('--until', condition), program);
  return inSomeManner(options, function* (manner, warn) {
    const atoms = new Atoms(formula, program);
    const holds = stateTest(formula, atoms);
    const space = new Space(program, atoms.readings, { ...options, warn });
    space.gauge = atoms.on(space.machine);
    const monitor = { ...NO_MONITOR, read: holds };
    const { limits } = program;
    const search = new Search(space, monitor, { limits, instants: options.instants, manner });
    let last: number | undefined;
    yield* search.run({
      stop(source, stop) {
        if (stop === 'found') last = source;
        return stop === 'found';
      },
    });
    const { cut: reason, table } = search;
    const states = table.size;
    if (last === undefined)
      return { found: false, complete: !reason, states, ...(reason && { reason }) };
    const witness = witnessOf(program, options, legsOf(search, hopsTo(search, last, 'found')));
    return { found: true, complete: true, states, witness };
  });
}
