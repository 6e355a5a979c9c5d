// The tableau of Dutertre and de Moura's simplex: each basic column is a sum of the others.
import { divide, type Num } from '../../terms/number';
import type { Var } from '../../terms/term';
import { ZERO, type Delta } from './delta';
import { Linear } from './linear';

/** -1 is the lower side and 1 the upper. */
export type Side = -1 | 1;

export interface Bound {
  readonly value: Num;
  readonly strict: boolean;
}

export class Column {
  value = ZERO;
  lower: Bound | undefined = undefined;
  upper: Bound | undefined = undefined;
  /** Its two bounds are one value. */
  fixed = false;
  /** What it equals, if it is basic. */
  row: Linear<Column> | undefined = undefined;
  /** The basic columns whose rows hold it. */
  readonly users = new Set<Column>();

  constructor(
    readonly id: number,
    /** The variable, or the sum of variables, that it stands for. */
    readonly meaning: Linear<Var>,
  ) {}

  bound(side: Side): Bound | undefined {
    return side < 0 ? this.lower : this.upper;
  }
}

/** Makes a new column basic. */
export function define(column: Column, sum: Linear<Column>): void {
  const row = new Linear<Column>();
  let value: Delta = ZERO;
  for (const [part, coefficient] of sum.terms) {
    value = value.plus(part.value, coefficient);
    if (part.row) row.add(part.row, coefficient);
    else row.addTerm(part, coefficient);
  }
  column.value = value;
  attach(column, row);
}

/** Takes a column out, with the equation that defined it. */
export function remove(column: Column): void {
  if (!column.row && column.users.size > 0) {
    pivot(
      least(column.users, (user) => user.row!.terms.size)!,
      column,
    );
  }
  if (column.row) detach(column);
}

/** Swaps a basic column for one of its row. The values stay as they are. */
export function pivot(leaving: Column, entering: Column): void {
  const row = detach(leaving).addTerm(leaving, -1).solvedFor(entering);
  for (const user of entering.users) {
    const { terms } = user.row!;
    user.row!.add(row, terms.get(entering)!);
    terms.delete(entering);
    for (const column of row.terms.keys()) {
      if (terms.has(column)) column.users.add(user);
      else column.users.delete(user);
    }
  }
  entering.users.clear();
  attach(entering, row);
}

/** The value that a column of a row must take for the row's own to become `target`. */
export function valueFor(basic: Column, target: Delta, column: Column): Delta {
  return column.value.plus(target.plus(basic.value, -1), divide(1, basic.row!.terms.get(column)!));
}

export function least<T>(items: Iterable<T>, measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  let smallest = Infinity;
  for (const item of items) {
    const size = measure(item);
    if (size < smallest) [best, smallest] = [item, size];
  }
  return best;
}

function attach(column: Column, row: Linear<Column>): void {
  column.row = row;
  for (const part of row.terms.keys()) part.users.add(column);
}

function detach(column: Column): Linear<Column> {
  const row = column.row!;
  column.row = undefined;
  for (const part of row.terms.keys()) part.users.delete(column);
  return row;
}
