// Gaussian and Fourier-Motzkin elimination.
import {
  AT_MOST,
  atMost,
  EQUAL,
  isMembership,
  LESS,
  NOT,
  numeric,
  operandOf,
} from '../../terms/constraint';
import { absolute, compare, isInteger, negate } from '../../terms/number';
import type { Fact, Struct, Var } from '../../terms/term';
import { Linear } from '../arithmetic/linear';
import { Sum } from '../arithmetic/sum';
import { least } from '../arithmetic/tableau';
import { Scratch } from '../scratch';
import type { Draft, Sheet } from './draft';
import { Row } from './row';

/** How many more rows an elimination may leave than it found. */
const GROWTH = 8;
/** A row is tested for redundancy against at most this many others. */
const NEARBY = 40;

/** Eliminates a variable that only rows and disequalities constrain, if that is exact and cheap. */
export function eliminateLinear(draft: Draft, variable: Var): boolean {
  const sheet = draft.sheetOf(variable);
  if (![...sheet.others].every((other) => rulesOutOneValue(draft, other, variable))) return false;
  const denials =
    sheet.others.size + [...sheet.rows].filter(({ relation }) => relation === NOT).length;
  const hasOnlyDenials = denials === sheet.others.size + sheet.rows.size;
  const rows = hasOnlyDenials ? [] : sheet.domain ? integerRows(draft, variable) : [...sheet.rows];
  if (!rows || (hasOnlyDenials && (sheet.domain?.size ?? Infinity) <= denials)) return false;
  const equations = rows.filter(({ relation }) => relation === EQUAL);
  const shadow =
    equations.length > 0
      ? substituted(rows, equations, variable, sheet)
      : combined(rows, variable, denials > 0);
  if (!shadow) return false;
  draft.forget(variable);
  for (const row of shadow) draft.addRow(row);
  return true;
}

function rulesOutOneValue(draft: Draft, { constraint }: Fact, variable: Var): boolean {
  const denied = operandOf(constraint);
  const { isNumber, domain } = draft.sheetOf(variable);
  if (constraint.name !== NOT) return false;
  // An atom that occurs nowhere else satisfies a denial of any arithmetic or membership.
  if (!isNumber && !domain)
    return denied.name === EQUAL || (isMembership(denied) && denied.args[0] === variable);
  if (denied.name !== EQUAL) return false;
  const sum = new Sum(draft.network.limits).addSides(denied);
  return !denied.computes || (sum.isLinear && sum.form.terms.has(variable));
}

/** On integers elimination is exact if the variable has a range and unit coefficients (Pugh). */
function integerRows(draft: Draft, variable: Var): Row[] | undefined {
  const { domain, rows, origin } = draft.sheetOf(variable);
  const isExact = (row: Row): boolean =>
    absolute(row.coefficient(variable)) === 1 &&
    (row.relation !== EQUAL || isInteger(row.form.constant)) &&
    [...row.form.terms.keys()].every((other) => draft.sheetOf(other).domain?.isIntegral);
  if (domain!.ranges.length !== 1 || ![...rows].every(isExact)) return undefined;
  const [low, high] = domain!.ranges[0];
  const ends = [
    new Linear<Var>(low).addTerm(variable, -1),
    new Linear<Var>(negate(high)).addTerm(variable, 1),
  ];
  return [
    ...[...rows].map((row) => row.rounded()),
    ...ends.map((form) => new Row(form, AT_MOST, origin)),
  ];
}

function substituted(
  rows: Row[],
  equations: Row[],
  variable: Var,
  { others }: Sheet,
): Row[] | undefined {
  const equation = least(equations, ({ form }) => form.terms.size)!;
  return others.size > 0
    ? undefined
    : rows.filter((row) => row !== equation).map((row) => row.without(variable, equation));
}

/** Each lower bound is below each upper one. Denials need a gap between them, to be avoided. */
function combined(rows: Row[], variable: Var, needsRoom: boolean): Row[] | undefined {
  const [lower, upper] = [-1, 1].map((sign) =>
    rows.filter((row) => row.isInequality && compare(row.coefficient(variable), 0) === sign),
  );
  if (lower.length * upper.length > lower.length + upper.length + GROWTH) return undefined;
  const shadow = lower.flatMap((below) => upper.map((above) => above.without(variable, below)));
  const hasRoom = ({ relation, form }: Row): boolean =>
    relation === LESS || (form.isConstant && form.constant !== 0);
  return needsRoom && !shadow.every(hasRoom) ? undefined : shadow;
}

/** Removes the rows that follow from the rows and domains near them. Says whether there were any. */
export function removeRedundant(draft: Draft, rankOf: (variable: Var) => number): boolean {
  const before = draft.rows.size;
  const loose = looseRows(draft);
  for (const row of [...draft.rows.values()].reverse()) {
    if (loose.has(row) || !mayBeRedundant(draft, row)) continue;
    const nearby = rowsNear(draft, row);
    const variables = new Set([row, ...nearby].flatMap(({ form }) => [...form.terms.keys()]));
    const given = [
      ...nearby.map((other) => other.toConstraint(rankOf)),
      ...[...variables].flatMap((variable) => hullOf(draft, variable)),
    ];
    if (new Scratch(draft.network, given).entails(row.toConstraint(rankOf))) draft.removeRow(row);
  }
  return draft.rows.size < before;
}

/**
 * A row with a rational variable of its own follows from no others, and helps none to follow.
 * Peeling these off, one after another, spares a chain every test.
 */
function looseRows(draft: Draft): Set<Row> {
  const loose = new Set<Row>();
  const peeled = new Map<Var, number>();
  const agenda = [...draft.sheets.keys()];
  for (const variable of agenda) {
    const { domain, rows } = draft.sheetOf(variable);
    if (domain || rows.size - (peeled.get(variable) ?? 0) !== 1) continue;
    const last = [...rows].find((row) => !loose.has(row))!;
    loose.add(last);
    for (const other of last.form.terms.keys()) {
      peeled.set(other, (peeled.get(other) ?? 0) + 1);
      agenda.push(other);
    }
  }
  return loose;
}

/** Nothing else could hold back a variable that this row alone bounds on that side. */
function mayBeRedundant(draft: Draft, row: Row): boolean {
  return [...row.form.terms].every(([variable, coefficient]) => {
    const { domain, rows } = draft.sheetOf(variable);
    if (domain) return true;
    for (const other of rows) {
      if (other === row || other.relation === NOT) continue;
      if (
        !other.isInequality ||
        !row.isInequality ||
        compare(other.coefficient(variable), 0) === compare(coefficient, 0)
      )
        return true;
    }
    return false;
  });
}

function rowsNear(draft: Draft, row: Row): Row[] {
  const found = new Set([row]);
  for (const { form } of found) {
    for (const variable of form.terms.keys()) {
      for (const other of draft.sheetOf(variable).rows) {
        if (found.size > NEARBY) return [...found].slice(1);
        if (other.relation !== NOT) found.add(other);
      }
    }
  }
  return [...found].slice(1);
}

/** The bounds of a variable's domain, which need no search. */
function hullOf(draft: Draft, variable: Var): Struct[] {
  const hull = draft.sheetOf(variable).domain?.hull;
  return hull ? [atMost(hull[0], variable), atMost(variable, hull[1])] : [numeric(variable)];
}
