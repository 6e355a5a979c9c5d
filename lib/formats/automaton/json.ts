// The automaton as plain data.
import { valueAt, type Cube, type Place } from '../../explore/automata/alphabet';
import type { Mealy } from '../../explore/automata/mealy';
import type { End } from '../../simulate/records';
import { edgesOf, type Edge } from './edges';
import { entriesOf, plainOf, type Plain } from './values';

export interface Automaton {
  /** A variable has its values, among which `null` stands for absence. A token has none. */
  readonly inputs: readonly { readonly name: string; readonly values?: readonly Value[] }[];
  readonly initial: number;
  readonly states: readonly AutomatonState[];
}

interface AutomatonState {
  readonly id: number;
  readonly agents: readonly string[];
  readonly transitions: readonly Transition[];
}

type Value = Plain | null;

interface Transition {
  readonly guard: string;
  /** The same guard: one of these fits. Each says of some inputs what they must be. */
  readonly when: readonly Readonly<Record<string, boolean | readonly Value[]>>[];
  readonly outputs: Readonly<Record<string, Plain>>;
  /** The next state, unless the program fails. */
  readonly to: number | null;
  readonly failure?: End;
}

export function automatonOf(mealy: Mealy): Automaton {
  const { places } = mealy.alphabet;
  const inputs = places.map((place) => {
    const { name, isToken } = place.input;
    const values = (): Value[] => Array.from({ length: place.radix }, (_, i) => valueOf(place, i));
    return isToken ? { name } : { name, values: values() };
  });
  const states = Array.from({ length: mealy.size }, (_, id) => ({
    id,
    agents: mealy.agentsOf(id),
    transitions: edgesOf(mealy, id).map((edge) => transitionOf(places, edge)),
  }));
  return { inputs, initial: 0, states };
}

function transitionOf(
  places: readonly Place[],
  { guard, cubes, emission, target }: Edge,
): Transition {
  const { failure } = emission;
  return {
    guard,
    when: cubes.map((cube) => conditionOf(places, cube)),
    outputs: Object.fromEntries(entriesOf(emission)),
    ...(failure ? { to: null, failure } : { to: target }),
  };
}

function conditionOf(places: readonly Place[], cube: Cube): Transition['when'][number] {
  const tests = places.flatMap((place, at) => {
    const [{ name, isToken }, digits] = [place.input, cube[at]];
    if (digits.length === place.radix) return [];
    return [[name, isToken ? digits[0] === 1 : digits.map((it) => valueOf(place, it))] as const];
  });
  return Object.fromEntries(tests);
}

function valueOf(place: Place, digit: number): Value {
  const value = valueAt(place, digit);
  return value === undefined ? null : plainOf(value);
}
