// The timed forms: ticks, `fby` and the interval fold.
import type { Diagnostic } from '../source/diagnostic';
import {
  FOLD_OPERATORS,
  type Bound,
  type DerivedFold,
  type Expression,
  type Fold,
  type Interval,
} from '../syntax/expression';
import { childrenOf, type Tree } from '../syntax/walk';
import { add, compare, isInteger, type Num } from '../terms/number';
import { leavesOf, numberOf, operatorOf } from './arithmetic';
import * as say from './messages/expressions';
import { quoted } from './messages/phrases';
import { isTruth } from './operands';
import type { Setting } from './setting';
import { checkTerm } from './terms';

type Ago = Extract<Bound, { kind: 'ago' }>;

export function isTimedForm(expression: Expression): boolean {
  const isFby = expression.kind === 'binary' && expression.operator === 'fby';
  return isFby || 'interval' in expression || tickedBy(expression) !== undefined;
}

/** X, for `!X` and `tick(X)`. */
export function tickedBy(tree: Tree): Expression | undefined {
  if (!('kind' in tree)) return undefined;
  if (tree.kind === 'unary') return tree.operator === '!' ? tree.operand : undefined;
  const isTick = tree.kind === 'application' && tree.name === 'tick' && tree.args.length === 1;
  return isTick ? tree.args[0] : undefined;
}

/** The signals and tokens whose ticks this very node reads. */
export function clocksOf(tree: Tree): Expression[] {
  if ('interval' in tree) return pastBoundsOf(tree.interval).map(({ clock }) => clock);
  const ticked = tickedBy(tree);
  return ticked ? [ticked] : [];
}

/** Whether the present instant is never in an interval. */
function leavesOutNow({ to }: Interval): boolean {
  return to.kind === 'ago' || !to.included;
}

/** The parts of a timed expression that its value in an instant reads in that same instant. */
export function presentPartsOf(expression: Expression): Expression[] {
  if (expression.kind === 'binary' && expression.operator === 'fby') return [expression.left];
  const parts = childrenOf(expression) as Expression[];
  if (!('interval' in expression)) return parts;
  // A bound counts only the ticks before the present instant.
  const past = [leavesOutNow(expression.interval) && expression.operand, ...clocksOf(expression)];
  return parts.filter((part) => !past.includes(part));
}

/** What ticks is a variable, a token or `ref`. */
export function checkClock(clock: Expression, setting: Setting): void {
  const isName = clock.kind === 'atom' && !isTruth(clock);
  if (clock.kind === 'application' && !operatorOf(clock)) {
    for (const arg of clock.args) checkTerm(arg, setting, false);
  } else if (clock.kind !== 'variable' && !isName) setting.findings.add(say.notAClock(clock));
}

export function checkFold(fold: Fold | DerivedFold, setting: Setting): void {
  if (fold.kind === 'fold') checkOperator(fold.operator, setting);
  for (const { count, clock } of pastBoundsOf(fold.interval)) {
    if (!isCount(count, setting)) setting.findings.add(say.badCount(count));
    checkClock(clock, setting);
  }
  if (isBackwards(fold.interval)) setting.findings.add(say.backwardsInterval(fold.interval));
  else setting.findings.add(memoryNote(fold));
}

function pastBoundsOf({ from, to }: Interval): Ago[] {
  return [from, to].filter((bound): bound is Ago => bound.kind === 'ago');
}

function checkOperator(operator: Expression, { findings, functions }: Setting): void {
  if (operator.kind === 'variable') return;
  const name = operator.kind === 'atom' ? operator.name : '';
  if (FOLD_OPERATORS.has(name) || functions.accepts(name, 2)) return;
  const meant = findings.suggest(name, functions.names(), FOLD_OPERATORS);
  findings.add(say.badOperator(operator, functions.has(name) ? undefined : meant));
}

/** A positive integer, or arithmetic on variables and constant functions, read at the start. */
function isCount(count: Expression, { functions }: Setting): boolean {
  const value = numberOf(count);
  if (value !== undefined) return isInteger(value) && compare(value, 0) > 0;
  const names = leavesOf(count).filter(({ kind }) => kind !== 'number');
  const isKnownAtStart = (name: Expression): boolean =>
    name.kind === 'variable' || (name.kind === 'atom' && functions.accepts(name.name, 0));
  return names.length > 0 && names.every(isKnownAtStart);
}

/** Whether the left bound comes after the right one, once the run is long enough. */
function isBackwards({ from, to }: Interval): boolean {
  if (from.kind === 'now') return to.kind !== 'now';
  if (from.kind !== 'ago') return false;
  if (to.kind !== 'ago') return to.kind === 'start';
  const [left, right] = [numberOf(from.count), numberOf(to.count)];
  const sameClock = quoted(from.clock) === quoted(to.clock);
  return sameClock && left !== undefined && right !== undefined && compare(left, right) < 0;
}

/** n₁ + n₂. `start` counts for one cell, and so does `now` on the left; on the right it needs none. */
function memoryNote(fold: Fold | DerivedFold): Diagnostic {
  const { from, to } = fold.interval;
  const unknown: Expression[] = [];
  let known: Num = 0;
  for (const bound of to.kind === 'now' ? [from] : [from, to]) {
    const count = bound.kind === 'ago' ? numberOf(bound.count) : 1;
    if (count !== undefined) known = add(known, count);
    else unknown.push((bound as Ago).count);
  }
  return say.memory(fold, unknown, known);
}
