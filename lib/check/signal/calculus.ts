// The clock calculus: what follows from table 1 about the clocks of the named signals.
import { note, warning, type Diagnostic } from '../../source/diagnostic';
import { listed } from '../../source/wording';
import { Clauses, FALSE, not, type Literal } from './clauses';
import { labelOf, namedSignals, type Kernel } from './kernel';
import { Instant } from './table';
import { instantaneousCycles } from './values';

/** The steps that one analysis may take, so that a huge program still starts soon. */
export const PATIENCE = 3_000_000;

export function clockRemarks(kernel: Kernel, booleans: ReadonlySet<number>): Diagnostic[] {
  const { signals } = kernel;
  const clauses = new Clauses(PATIENCE);
  const { ticks } = new Instant(clauses, kernel, booleans, () => clauses.variable());
  const named = namedSignals(kernel);
  const equals = equivalences(clauses, [FALSE, ...new Set(named.map((signal) => ticks[signal]))]);
  const clocks = new Map<Literal, number[]>();
  for (const signal of named) {
    const clock = equals.get(ticks[signal]) ?? ticks[signal];
    if (!clocks.has(clock)) clocks.set(clock, []);
    clocks.get(clock)!.push(signal);
  }
  const remarks = [...clocks].flatMap(([clock, members]) => {
    const names = listed(members.map((signal) => labelOf(signals[signal])));
    const { span } = signals[members[0]];
    if (clock === FALSE) return [warning(`${names} can never tick`, span)];
    return members.length > 1 ? [note(`${names} share a clock`, span)] : [];
  });
  if (clauses.allow([]) === undefined) {
    remarks.push(note('cannot tell whether more clocks are equal or empty: there are too many'));
  }
  return [...remarks, ...instantaneousCycles(kernel).map((cycle) => cycleWarning(kernel, cycle))];
}

/** Maps each literal to the first that is proved equivalent. Each solution tells some apart. */
function equivalences(clauses: Clauses, literals: readonly Literal[]): Map<Literal, Literal> {
  const equals = new Map<Literal, Literal>();
  const groups = [literals];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const [first, ...others] = group;
    for (const [i, other] of others.entries()) {
      const differ = clauses.allow([not(first), other]) || clauses.allow([first, not(other)]);
      if (differ === undefined) return equals;
      if (!differ) {
        equals.set(other, first);
        continue;
      }
      const open = [first, ...others.slice(i)];
      for (const side of [true, false])
        groups.push(open.filter((it) => clauses.holds(it) === side));
      break;
    }
  }
  return equals;
}

function cycleWarning({ signals }: Kernel, cycle: readonly number[]): Diagnostic {
  const named = cycle.map((signal) => signals[signal]).filter(({ name }) => name !== undefined);
  const path = [...named, named[0]].map(labelOf).join(' → ');
  const message = `${named[0].name} needs its own value within an instant, in the cycle ${path}`;
  return warning(message, named[0].span, `to read its last value, write ${named[0].name} $ v`);
}
