import { textError } from '../source/diagnostic';
import { didYouMean, listed } from '../source/wording';
import { ARITHMETIC } from './arithmetic/arithmetic';
import { DENIAL, DISJUNCTION } from './connectives';
import { FD } from './fd/fd';
import { GENTZEN } from './gentzen/gentzen';
import { HERBRAND } from './herbrand/herbrand';
import { pluginSystem } from './plugin';
import { declares, type ConstraintSystem } from './system';

export const BUILT_IN_SYSTEMS: readonly ConstraintSystem[] = [HERBRAND, FD, ARITHMETIC, GENTZEN];

/** The built-in systems that are named, or all of them, and every plug-in. */
export function chooseSystems(
  names: readonly string[] | undefined,
  plugins: readonly unknown[],
): ConstraintSystem[] {
  const added = plugins.map(pluginSystem);
  const known = [...BUILT_IN_SYSTEMS];
  for (const system of added) {
    checkIsNew(system, known);
    known.push(system);
  }
  const knownNames = known.map(({ name }) => name);
  const unknown = names?.find((name) => !knownNames.includes(name));
  if (unknown !== undefined) {
    const message = `there is no constraint system ${unknown || 'with an empty name'}; there are ${listed(knownNames)}`;
    throw textError(message, undefined, didYouMean(unknown, knownNames));
  }
  return [...BUILT_IN_SYSTEMS.filter(({ name }) => names?.includes(name) ?? true), ...added];
}

function checkIsNew(
  { name, predicates = [] }: ConstraintSystem,
  known: readonly ConstraintSystem[],
): void {
  for (const other of known) {
    if (other.name === name) throw textError(`two constraint systems are named ${name}`);
    const shared = predicates.find((predicate) => other.predicates?.includes(predicate));
    if (shared) throw textError(`${shared} belongs to both ${other.name} and ${name}`);
  }
}

/** Whether `name(…)` is some system's own predicate, and so no token. */
export function isSystemPredicate(
  systems: readonly ConstraintSystem[],
  name: string,
  arity: number,
): boolean {
  return [FD, ...systems].some((system) => declares(system, name, arity));
}

/**
 * The systems that work in a store. The built-in ones lean on each other, so all of them always
 * do: leaving one out only makes it an error to tell what no other owns.
 */
export function atWork(chosen: readonly ConstraintSystem[]): ConstraintSystem[] {
  return [...new Set([HERBRAND, ARITHMETIC, FD, GENTZEN, ...chosen, DENIAL, DISJUNCTION])];
}
