// Which row each instant gets, and why a run that has not ended by itself ends.
import type { Machine, Status } from '../machines/machine';
import type { Row } from '../machines/row';
import type { ChosenEnvironment } from './environment';
import type { End } from './records';

/** How long a run with no input lasts, unless it is told otherwise. */
export const DEFAULT_INSTANTS = 100;

/** So many instants that a program inserts in a row end a run that has no limit of its own. */
const MOST_INSERTED = 10_000;

const NO_INPUT: Row = [];

/** The rows of an input, one at a time. */
export interface Rows {
  /** The next row, if there is one. It is read at the first call, and stays until `drop`. */
  peek(): Row | undefined;
  drop(): void;
  /** Looking ahead may have to wait for someone who waits for our answer. */
  readonly isLive?: boolean;
}

export function rowsOf(rows: Iterable<Row>, isLive = false): Rows {
  const iterator = rows[Symbol.iterator]();
  let next: IteratorResult<Row> | undefined;
  return {
    isLive,
    peek: () => ((next ??= iterator.next()).done ? undefined : next.value),
    drop: () => void (next = next?.done ? next : undefined),
  };
}

export class Schedule {
  /** How many instants in a row have read no row, though the input was not over or has no limit. */
  inserted = 0;

  /** With no `rows`, the environment chooses. With no `instants`, the input's end is the limit. */
  constructor(
    private readonly machine: Machine,
    private readonly environment: ChosenEnvironment,
    private readonly rows: Rows | undefined,
    private readonly instants: number | undefined,
  ) {}

  /** The row for the next instant. Nothing, if it is to be chosen. */
  row(): Row | undefined {
    return this.rows && (this.rows.peek() ?? NO_INPUT);
  }

  /** Why the run ends after instant t, if it does. Call it once for each instant. */
  endAfter(t: number, status: Status): End | undefined {
    const { rows, instants, machine } = this;
    if (rows) {
      const wasRead = status !== 'inserted' && rows.peek() !== undefined;
      this.inserted = wasRead ? 0 : this.inserted + 1;
      if (wasRead) rows.drop();
    }
    if (status === 'terminated') return 'terminated';
    const isLast = instants === undefined ? this.inserted >= MOST_INSERTED : t + 1 >= instants;
    if (rows && instants === undefined && !rows.peek() && !machine.runsAhead?.()) {
      return 'input-ended';
    }
    if (status === 'suspended' && !this.inputMayCome(isLast)) return 'suspended';
    return isLast ? 'limit' : undefined;
  }

  private inputMayCome(isLast: boolean): boolean {
    const { rows, environment, machine } = this;
    if (!rows) return !environment.isSpent(machine);
    return (isLast && rows.isLive) || rows.peek() !== undefined;
  }
}
