// The row of an instant in which the user may have given something by hand.
import type { Chooser } from '../../machines/choice';
import type { Entry, Input, Row } from '../../machines/row';
import { freeVariables } from '../../syntax/walk';
import { ChosenEnvironment } from '../environment';
import type { Simulation } from '../simulation';

/**
 * A value given by hand takes the place of the scheduled row's. With no such row, whoever gives
 * something by hand is the environment: only the inputs that cannot be absent are still chosen.
 */
export function rowWith(
  byHand: Row,
  scheduled: Row | undefined,
  { environment, machine }: Simulation,
  chooser: Chooser,
): Row {
  if (byHand.length === 0) return scheduled ?? environment.row(chooser, machine);
  if (scheduled) return overridden(scheduled, byHand);
  const given = new Set(byHand.flatMap(variablesIn));
  const isOwed = ({ name, isToken, optional }: Input): boolean =>
    !isToken && !optional && !given.has(name);
  return [...new ChosenEnvironment(environment.inputs.filter(isOwed)).row(chooser), ...byHand];
}

/** Both rows, but only the later value of a variable. */
export function overridden(earlier: Row, later: Row): Row {
  const given = new Set(later.flatMap((entry) => (entry.kind === 'value' ? [entry.name] : [])));
  return [...earlier.filter((it) => it.kind !== 'value' || !given.has(it.name)), ...later];
}

function variablesIn(entry: Entry): string[] {
  if (entry.kind === 'constraint') return freeVariables(entry.constraint).map(({ name }) => name);
  return entry.kind === 'value' ? [entry.name] : [];
}
