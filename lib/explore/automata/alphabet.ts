// A letter is all that the environment gives in one instant: a digit for each input, in a mixed
// radix whose first digit is the most significant. The digits are those of `--choices`.
import type { Executable } from '../../machines/executable';
import type { Input } from '../../machines/row';
import { error, TccpError } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Term } from '../../terms/term';

/** An input, as a place in a letter. */
export interface Place {
  readonly input: Input;
  readonly radix: number;
  /** How far apart two letters are whose digits differ by one here. */
  readonly weight: number;
  /** The digit 0 stands for absence. */
  readonly mayBeAbsent: boolean;
}

/** A set of letters: for each place, the digits that it may have, in rising order. */
export type Cube = readonly (readonly number[])[];

export class Alphabet {
  readonly places: readonly Place[];
  readonly size: number;

  constructor({ inputs, limits }: Pick<Executable, 'inputs' | 'limits'>) {
    const errors = inputs
      .filter((it) => !it.isToken && !it.domain)
      .map(({ name, span }) => {
        const hint = `give it one, as in ${name} in 0..9 or ${name} in {on, off}`;
        return error(
          `the input ${name} has no finite domain, so no automaton can read it`,
          span,
          hint,
        );
      });
    if (errors.length > 0) throw new TccpError('text', errors);
    const places: Place[] = [];
    this.size = 1;
    for (const input of inputs.toReversed()) {
      const mayBeAbsent = input.isToken || input.optional;
      const radix = Number(mayBeAbsent) + (input.domain?.size ?? 1);
      places.push({ input, radix, weight: this.size, mayBeAbsent });
      this.size *= radix;
      if (this.size > limits.states) throw tooMany(input, limits.states);
    }
    this.places = places.reverse();
  }

  digitsOf(letter: number): number[] {
    return this.places.map(({ radix, weight }) => Math.floor(letter / weight) % radix);
  }

  /** Whether all the letters of a cube pass a test. They are tried in rising order. */
  every(cube: Cube, test: (letter: number) => boolean): boolean {
    const varying = this.places.flatMap((_, at) => (cube[at].length > 1 ? [at] : []));
    const from = (next: number, letter: number): boolean => {
      if (next === varying.length) return test(letter);
      const [digits, { weight }] = [cube[varying[next]], this.places[varying[next]]];
      return digits.every((digit) => from(next + 1, letter + (digit - digits[0]) * weight));
    };
    return from(0, this.firstOf(cube));
  }

  forEach(cube: Cube, visit: (letter: number) => void): void {
    this.every(cube, (letter) => (visit(letter), true));
  }

  firstOf(cube: Cube): number {
    return this.places.reduce((sum, { weight }, at) => sum + cube[at][0] * weight, 0);
  }
}

/** The value of a variable that a digit stands for, unless that is absence. */
export function valueAt({ input, mayBeAbsent }: Place, digit: number): Term | undefined {
  return mayBeAbsent && digit === 0 ? undefined : input.domain!.at(digit - Number(mayBeAbsent));
}

function tooMany({ span }: Input, most: number): TccpError {
  const message = `the inputs have more than ${grouped(most)} combinations, and each must be tried in each state (--max-states raises the limit)`;
  return new TccpError('limit', [error(message, span)]);
}
