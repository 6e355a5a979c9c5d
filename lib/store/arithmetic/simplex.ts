// An incremental simplex that also finds implied equalities, after Bromberger and Weidenbach: it
// keeps δ away from every bound, strict or not. Where only δ stands in the way of a solution, the
// bounds of the conflict all hold as equalities.
import { add, compare, divide, multiply, negate, type Num } from '../../terms/number';
import type { Var } from '../../terms/term';
import { Journal } from '../journal';
import type { Host } from '../system';
import { Delta } from './delta';
import { keyOf, Linear, sortedTerms } from './linear';
import { Column, define, least, pivot, remove, valueFor, type Bound, type Side } from './tableau';

/** After so many pivots in one check, Bland's rule takes over, which cannot cycle. */
const FREE_PIVOTS = 2000;
/** A column in no more rows than this is tried for a repair that needs no pivot. */
const SPARSE = 8;

export class Simplex {
  /** Forms that were found to be 0, for the caller to take. */
  readonly equalities: Linear<Var>[] = [];
  private readonly columns: Journal<Var | string, Column>;
  /** The basic columns that may be out of bounds. */
  private readonly suspects = new Set<Column>();
  private count = 0;

  constructor(private readonly host: Pick<Host, 'onUndo'>) {
    this.columns = new Journal(host);
  }

  knows(variable: Var): boolean {
    return this.columns.has(variable);
  }

  /** The value of a variable in the present solution, with δ at 0. */
  valueOf(variable: Var): Num | undefined {
    return this.columns.get(variable)?.value.real;
  }

  /** Adds `form < 0` or `form <= 0`. */
  addInequality(form: Linear<Var>, strict: boolean): boolean {
    const { sum, side, value } = oriented(form);
    return this.finish(
      this.impliedBounds(form, strict) &&
        this.tighten(this.columnFor(sum), side, { value, strict }) &&
        this.check(),
    );
  }

  /** Adds `form = 0`. */
  addEquation(form: Linear<Var>): boolean {
    const { sum, value } = oriented(form);
    const column = this.columnFor(sum);
    const bound = { value, strict: false };
    return this.finish(
      this.tighten(column, -1, bound) && this.tighten(column, 1, bound) && this.check(),
    );
  }

  /** Whether the bounds alone show `form < 0` or `form <= 0`. */
  shows(form: Linear<Var>, strict: boolean): boolean {
    const implies = (bound: Bound | undefined, side: Side, value: Num): boolean =>
      bound !== undefined && !isTighter({ value, strict }, bound, side);
    if (implies(this.extreme(form, 1), 1, 0)) return true;
    if (form.terms.size < 2) return false;
    const { sum, side, value } = oriented(form);
    return implies(this.columns.get(keyOf(sum))?.bound(side), side, value);
  }

  /** The bound of a form on one side, from those of its variables. */
  private extreme(form: Linear<Var>, side: Side): Bound | undefined {
    let value = form.constant;
    let strict = false;
    for (const [variable, coefficient] of form.terms) {
      const bound = this.columns.get(variable)?.bound(sideOf(coefficient, side));
      if (!bound) return undefined;
      value = add(value, multiply(bound.value, coefficient));
      strict ||= bound.strict;
    }
    return { value, strict };
  }

  /** Bounds each of two variables by the other, so that a chain needs no long rows. */
  private impliedBounds(form: Linear<Var>, strict: boolean): boolean {
    if (form.terms.size !== 2) return true;
    return [...form.terms].every(([variable, coefficient]) => {
      const side = sideOf(coefficient, 1);
      const bound = this.extreme(form.solvedFor(variable), side);
      return (
        !bound ||
        this.tighten(this.columnOf(variable), side, {
          value: bound.value,
          strict: strict || bound.strict,
        })
      );
    });
  }

  private columnOf(variable: Var): Column {
    return this.columns.get(variable) ?? this.newColumn(variable, Linear.of(variable));
  }

  private columnFor(sum: Linear<Var>): Column {
    if (sum.terms.size === 1) return this.columnOf(sum.terms.keys().next().value!);
    const key = keyOf(sum);
    if (this.columns.has(key)) return this.columns.get(key)!;
    const row = new Linear<Column>();
    for (const [variable, coefficient] of sum.terms)
      row.addTerm(this.columnOf(variable), coefficient);
    const slack = this.newColumn(key, sum);
    define(slack, row);
    this.host.onUndo(() => remove(slack));
    return slack;
  }

  private newColumn(key: Var | string, meaning: Linear<Var>): Column {
    const column = new Column(this.count++, meaning);
    this.columns.set(key, column);
    return column;
  }

  private tighten(column: Column, side: Side, bound: Bound): boolean {
    const { lower, upper, fixed } = column;
    const [same, facing] = side < 0 ? [lower, upper] : [upper, lower];
    if (same && !isTighter(bound, same, side)) return true;
    const room = facing ? side * compare(bound.value, facing.value) : 1;
    if (room < 0 || (room === 0 && (bound.strict || facing!.strict))) return false;
    this.host.onUndo(() => Object.assign(column, { lower, upper, fixed }));
    column[side < 0 ? 'lower' : 'upper'] = bound;
    column.fixed = room === 0;
    if (column.fixed)
      this.equalities.push(new Linear<Var>(negate(bound.value)).add(column.meaning));
    const broken = brokenSide(column, column.value);
    if (broken && column.row) this.suspects.add(column);
    else if (broken) this.move(column, limitOf(column, broken)!);
    return true;
  }

  /** Gives a non-basic column a new value. An undo restores the values, but not the basis. */
  private move(column: Column, value: Delta): void {
    const change = value.plus(column.value, -1);
    const moved = [column, ...column.users];
    const before = moved.map((each) => each.value);
    this.host.onUndo(() => moved.forEach((each, i) => (each.value = before[i])));
    column.value = value;
    for (const user of column.users) {
      user.value = user.value.plus(change, user.row!.terms.get(column)!);
      if (brokenSide(user, user.value)) this.suspects.add(user);
    }
  }

  private check(): boolean {
    for (let pivots = 0; this.suspects.size > 0;) {
      const isBland = pivots >= FREE_PIVOTS;
      const basic = isBland
        ? least(this.suspects, ({ id }) => id)!
        : this.suspects.values().next().value!;
      const side = basic.row && brokenSide(basic, basic.value);
      if (!side) {
        this.suspects.delete(basic);
        continue;
      }
      const target = limitOf(basic, side)!;
      const free = [...basic.row!.terms]
        .filter(([column, n]) => canMove(column, sideOf(n, -side as Side)))
        .map(([column]) => column);
      if (free.length === 0) {
        if (!this.readConflict(basic, side)) return false;
        continue;
      }
      const harmless = isBland
        ? undefined
        : free.find((column) => isHarmless(column, valueFor(basic, target, column)));
      const entering = harmless ?? least(free, ({ id, users }) => (isBland ? id : users.size))!;
      this.move(entering, valueFor(basic, target, entering));
      if (harmless) continue;
      pivot(basic, entering);
      this.suspects.add(entering);
      pivots++;
    }
    return true;
  }

  /** No column can bring `basic` within its bound. If δ alone is to blame, all are at theirs. */
  private readConflict(basic: Column, side: Side): boolean {
    if (compare(basic.value.real, basic.bound(side)!.value) !== 0) return false;
    const tight: [Column, Side][] = [[basic, side]];
    for (const [column, coefficient] of basic.row!.terms)
      tight.push([column, sideOf(coefficient, -side as Side)]);
    return tight.every(([column, at]) => this.tighten(column, -at as Side, column.bound(at)!));
  }

  private finish(consistent: boolean): boolean {
    if (!consistent) {
      this.suspects.clear();
      this.equalities.length = 0;
    }
    return consistent;
  }
}

/** `form <= 0` as a bound on a sum whose first coefficient is 1. */
function oriented(form: Linear<Var>): { sum: Linear<Var>; side: Side; value: Num } {
  const [[, lead]] = sortedTerms(form);
  const sum = form.times(divide(1, lead));
  const value = negate(sum.constant);
  sum.constant = 0;
  return { sum, side: sideOf(lead, 1), value };
}

/** The side of an unknown that gives one side of its product with a coefficient. */
function sideOf(coefficient: Num, side: Side): Side {
  return (compare(coefficient, 0) * side) as Side;
}

function isTighter(bound: Bound, other: Bound, side: Side): boolean {
  const order = side * compare(bound.value, other.value);
  return order < 0 || (order === 0 && bound.strict && !other.strict);
}

function limitOf(column: Column, side: Side): Delta | undefined {
  const bound = column.bound(side);
  return bound && new Delta(bound.value, column.fixed ? 0 : -side);
}

function brokenSide(column: Column, value: Delta): Side | undefined {
  if (column.lower && value.compare(limitOf(column, -1)!) < 0) return -1;
  return column.upper && value.compare(limitOf(column, 1)!) > 0 ? 1 : undefined;
}

function canMove(column: Column, towards: Side): boolean {
  const limit = limitOf(column, towards);
  return !limit || towards * column.value.compare(limit) < 0;
}

/** Whether a non-basic column can take a value and leave all its rows within their bounds. */
function isHarmless(column: Column, value: Delta): boolean {
  if (column.users.size > SPARSE || brokenSide(column, value)) return false;
  const change = value.plus(column.value, -1);
  return [...column.users].every(
    (user) => !brokenSide(user, user.value.plus(change, user.row!.terms.get(column)!)),
  );
}
