// The letters on which a state reacts alike, as a few large cubes: a guard that a person can read.
import type { Alphabet, Cube } from './alphabet';
import type { Behaviour } from './mealy';

/** For each reaction, cubes that cannot be widened, and of which none can be left out. */
export function guardsOf(alphabet: Alphabet, { reactions, byLetter }: Behaviour): Cube[][] {
  const letters = reactions.map((): number[] => []);
  byLetter.forEach((reaction, letter) => letters[reaction].push(letter));
  /** How many cubes hold each letter. */
  const covers = new Int32Array(alphabet.size);
  return letters.map((own, reaction) => {
    const candidates = digitsIn(alphabet, own);
    const cubes: Cube[] = [];
    for (const letter of own) {
      if (covers[letter] > 0) continue;
      cubes.push(widened(alphabet, letter, candidates, (it) => byLetter[it] === reaction));
      alphabet.forEach(cubes.at(-1)!, (it) => covers[it]++);
    }
    return cubes.filter((cube) => {
      const isNeeded = !alphabet.every(cube, (it) => covers[it] > 1);
      if (!isNeeded) alphabet.forEach(cube, (it) => covers[it]--);
      return isNeeded;
    });
  });
}

/** The smallest cube that holds some letters. */
function digitsIn({ places }: Alphabet, letters: readonly number[]): Cube {
  return places.map(({ radix, weight }) => {
    const digits = new Set(letters.map((letter) => Math.floor(letter / weight) % radix));
    return [...digits].sort((a, b) => a - b);
  });
}

/** Grows a cube from one letter, a place at a time, as far as all its letters belong. */
function widened(
  alphabet: Alphabet,
  letter: number,
  candidates: Cube,
  belongs: (letter: number) => boolean,
): Cube {
  const cube = alphabet.digitsOf(letter).map((digit) => [digit]);
  candidates.forEach((digits, at) => {
    cube[at] = digits.filter((digit) => alphabet.every(cube.with(at, [digit]), belongs));
  });
  return cube;
}
