import type { Choice, Chooser } from '../machines/choice';

/**
 * Makes every sequence of choices in turn. Each round repeats the one before up to its last choice
 * that has an option left, and takes that option.
 */
export class Odometer implements Chooser {
  private readonly taken: number[] = [];
  private readonly last: number[] = [];
  private readonly isGuess: boolean[] = [];
  /** How many choices the round under way repeats, and how many it has made. */
  private planned = 0;
  made = 0;

  reset(): void {
    this.planned = this.made = 0;
  }

  choose(choice: Choice): number {
    if (this.made >= this.planned) {
      const only = choice.covering?.();
      this.plan(only ?? 0, only ?? choice.count - 1, choice.isGuess === true);
    }
    return this.taken[this.made++];
  }

  /** A choice of which nothing is known but the number of its options. */
  pick(count: number): number {
    if (this.made >= this.planned) this.plan(0, count - 1, false);
    return this.taken[this.made++];
  }

  /** Prepares the next round. False if there is none. */
  turn(): boolean {
    let at = this.made - 1;
    while (at >= 0 && this.taken[at] === this.last[at]) at--;
    if (at < 0) return false;
    this.taken[at]++;
    this.planned = at + 1;
    this.made = 0;
    return true;
  }

  /** The choices of this round, as a run replays them. */
  choices(): number[] {
    return this.taken.slice(0, this.made).filter((_, at) => !this.isGuess[at]);
  }

  private plan(first: number, last: number, isGuess: boolean): void {
    this.taken[this.made] = first;
    this.last[this.made] = last;
    this.isGuess[this.made] = isGuess;
  }
}
