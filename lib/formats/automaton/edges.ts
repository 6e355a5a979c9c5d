// The transitions of a state, in words.
import { valueAt, type Cube, type Place } from '../../explore/automata/alphabet';
import { guardsOf } from '../../explore/automata/guards';
import { behaviourOf, type Emission, type Mealy } from '../../explore/automata/mealy';
import { show } from '../../terms/show';

export interface Edge {
  readonly cubes: readonly Cube[];
  readonly guard: string;
  readonly emission: Emission;
  readonly target: number;
}

/** Their guards exclude each other, and one always holds. */
export function edgesOf(mealy: Mealy, state: number): Edge[] {
  const { alphabet, emissions } = mealy;
  const behaviour = behaviourOf(mealy, state);
  return guardsOf(alphabet, behaviour).map((cubes, i) => {
    const { target, emission } = behaviour.reactions[i];
    const guard = cubes.map((cube) => cubeText(alphabet.places, cube)).join(' or ');
    return { cubes, guard, emission: emissions[emission], target };
  });
}

/** `guard / outputs`, as on the edges of a Mealy automaton. */
export function labelOf({ guard, emission: { signals, tokens } }: Edge): string {
  const outputs = [...signals.map(([name, value]) => `${name} = ${show(value)}`), ...tokens];
  return outputs.length > 0 ? `${guard} / ${outputs.join(', ')}` : guard;
}

function cubeText(places: readonly Place[], cube: Cube): string {
  const tests = places.flatMap((place, at) =>
    cube[at].length < place.radix ? [testText(place, cube[at])] : [],
  );
  return tests.join(' and ') || 'true';
}

function testText(place: Place, digits: readonly number[]): string {
  const { input, radix, mayBeAbsent } = place;
  const { name } = input;
  const hasAbsence = mayBeAbsent && digits[0] === 0;
  if (input.isToken) return hasAbsence ? `not ${name}` : name;
  const lacksOne = digits.length === radix - 1;
  if (hasAbsence && digits.length === 1) return `not tick(${name})`;
  if (mayBeAbsent && !hasAbsence && lacksOne) return `tick(${name})`;
  if (digits.length === 1) return `${name} = ${valueText(place, digits[0])}`;
  if (lacksOne) {
    const gap = digits.findIndex((digit, i) => digit !== i);
    const other = valueText(place, gap < 0 ? digits.length : gap);
    return hasAbsence ? `not ${name} = ${other}` : `${name} != ${other}`;
  }
  const items = stretchesOf(place, digits);
  return `${name} in ${items.length === 1 ? items[0] : `{${items.join(', ')}}`}`;
}

function valueText(place: Place, digit: number): string {
  const value = valueAt(place, digit);
  return value === undefined ? 'absent' : show(value);
}

/** The values of some digits, with three or more integers in a row as a range. */
function stretchesOf(place: Place, digits: readonly number[]): string[] {
  const stretches: number[][] = [];
  digits.forEach((digit, i) => {
    const [before, value] = [i > 0 && valueAt(place, digits[i - 1]), valueAt(place, digit)];
    if (typeof before === 'number' && value === before + 1) stretches.at(-1)!.push(digit);
    else stretches.push([digit]);
  });
  return stretches.flatMap((stretch) => {
    const texts = stretch.map((digit) => valueText(place, digit));
    return texts.length > 2 ? [`${texts[0]}..${texts.at(-1)}`] : texts;
  });
}
