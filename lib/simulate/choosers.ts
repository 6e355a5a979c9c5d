import type { Choice, Chooser } from '../machines/choice';
import type { Input } from '../machines/row';
import { textError } from '../source/diagnostic';

export interface ChoiceOptions {
  /** For `random`; 0 by default. */
  readonly seed?: number;
  /** `first` takes the first open branch in the text. By default, `random`. */
  readonly choose?: 'random' | 'first';
  /** Choices to replay, before `choose` takes over. */
  readonly choices?: readonly number[];
}

export function chooserFor(
  { seed = 0, choose, choices = [] }: ChoiceOptions,
  inputs: readonly Input[] = [],
): Chooser {
  const policy = choose === 'first' ? { choose: () => 0 } : atRandom(seed, inputs);
  return choices.length > 0 ? new ReplayChooser(choices, policy) : policy;
}

/** Agents draw apart from the inputs, so they choose alike whether those are chosen or read. */
function atRandom(seed: number, inputs: readonly Input[]): Chooser {
  if (inputs.length === 0) return new RandomChooser(seed);
  const [environment, agents] = [new RandomChooser(seed), new RandomChooser(-1 - seed)];
  return { choose: (choice) => (choice.isInput ? environment : agents).choose(choice) };
}

/** A counter, scrambled by a hash. The same seed gives the same run on every machine. */
class RandomChooser implements Chooser {
  private counter: number;

  constructor(seed: number) {
    this.counter = scramble(scramble(Math.floor(seed / 2 ** 32)) ^ seed);
  }

  choose({ count }: Choice): number {
    const fraction = (this.next() * 2 ** 21 + (this.next() >>> 11)) / 2 ** 53;
    return Math.floor(fraction * Math.min(count, Number.MAX_SAFE_INTEGER));
  }

  private next(): number {
    return scramble((this.counter = (this.counter + 0x9e3779b9) | 0));
  }
}

/** The constants are those of the finaliser of MurmurHash3. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

class ReplayChooser implements Chooser {
  private used = 0;

  constructor(
    private readonly choices: readonly number[],
    private readonly then: Chooser,
  ) {}

  choose(choice: Choice): number {
    if (this.used === this.choices.length) return this.then.choose(choice);
    const index = this.choices[this.used++];
    if (Number.isInteger(index) && index >= 0 && index < choice.count) return index;
    throw textError(
      `entry ${this.used} of --choices is ${index}, but that choice is among 0 to ${choice.count - 1}`,
      choice.describe().span,
    );
  }
}
