// `*A` may wait for any finite time, so a run in which it waits for ever is no run of the program.
// Whenever no delay is overdue, all that are pending become so. A run is fair exactly if that
// happens again and again (the breakpoint construction of Miyano and Hayashi).
import type { Process } from '../agents/code';
import type { Chooser, Question } from '../choice';

/** The key of the slot that holds the debt of a `*A`. */
export const DEBT = '#debt';

export const FRESH = 0;
const OVERDUE = 1;
/** It is frozen under `time`, and the search has guessed that it will be for ever. */
const EXCUSED = 2;

const describe = (): Question => ({
  subject: 'a frozen delay',
  option: (index) => (index === 0 ? 'thaws some time' : 'stays frozen'),
});

export class Fairness {
  /** No delay is overdue. */
  fair = true;
  /** A guess has proved wrong, so this run does not count: the other guess covers it. */
  misguessed = false;
  private excused = 0;
  private stillFrozen = 0;

  open(agents: readonly Process<unknown>[]): void {
    this.excused = agents.filter((process) => debtOf(process) === EXCUSED).length;
    this.stillFrozen = 0;
  }

  freeze(process: Process<unknown>, chooser: Chooser): void {
    const debt = debtOf(process);
    if (debt === EXCUSED) this.stillFrozen++;
    if (debt === OVERDUE && chooser.choose({ count: 2, describe, isGuess: true }) === 1) {
      setDebt(process, EXCUSED);
    }
  }

  close(agents: readonly Process<unknown>[]): void {
    this.misguessed ||= this.stillFrozen < this.excused;
    this.fair = !this.misguessed && !agents.some((process) => debtOf(process) === OVERDUE);
    if (!this.fair) return;
    for (const process of agents) if (debtOf(process) === FRESH) setDebt(process, OVERDUE);
  }
}

function debtOf({ code: { keys }, frame }: Process<unknown>): number | undefined {
  return keys.at(-1) === DEBT ? (frame[keys.length - 1] as number) : undefined;
}

function setDebt({ code: { keys }, frame }: Process<unknown>, debt: number): void {
  frame[keys.length - 1] = debt;
}
