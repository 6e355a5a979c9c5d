// How a state finds its reaction: a tree of tests, on only the inputs that make a difference.
import type { Alphabet, Cube } from './alphabet';
import type { Behaviour, Reaction } from './mealy';

export type Decision = Reaction | Test;

/** Whether the digit in a place is at least `bound`. */
interface Test {
  readonly place: number;
  readonly bound: number;
  readonly above: Decision;
  readonly below: Decision;
}

export function decisionOf(alphabet: Alphabet, { reactions, byLetter }: Behaviour): Decision {
  /** One digit of each run of digits in a place that make no difference within a cube. */
  const thinned = (cube: Cube, place: number): Cube => {
    const { weight } = alphabet.places[place];
    const differs = (digit: number, i: number, digits: readonly number[]): boolean => {
      const distance = (digit - digits[i - 1]) * weight;
      const isAlike = (letter: number): boolean => byLetter[letter] === byLetter[letter - distance];
      return i === 0 || !alphabet.every(cube.with(place, [digit]), isAlike);
    };
    return cube.with(place, cube[place].filter(differs));
  };
  const variety = (cube: Cube): number => {
    const found = new Set<number>();
    alphabet.forEach(cube, (letter) => found.add(byLetter[letter]));
    return found.size;
  };
  // Each test halves the digits of a place, so the depth is logarithmic in the alphabet's size.
  const decide = (whole: Cube): Decision => {
    const cube = alphabet.places.reduce((it, _, place) => thinned(it, place), whole);
    const cuts = cube.flatMap((digits, place) => {
      if (digits.length === 1) return [];
      const middle = digits.length >> 1;
      const [below, above] = [digits.slice(0, middle), digits.slice(middle)].map((half) =>
        cube.with(place, half),
      );
      return [
        { place, bound: digits[middle], below, above, cost: variety(below) + variety(above) },
      ];
    });
    if (cuts.length === 0) return reactions[byLetter[alphabet.firstOf(cube)]];
    const { place, bound, below, above } = cuts.reduce((a, b) => (b.cost < a.cost ? b : a));
    return { place, bound, above: decide(above), below: decide(below) };
  };
  return decide(alphabet.places.map(({ radix }) => Array.from({ length: radix }, (_, i) => i)));
}
