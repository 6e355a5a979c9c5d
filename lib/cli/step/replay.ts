// The command that runs a session again.
import type { Executable } from '../../machines/executable';
import type { Entry, Row } from '../../machines/row';
import type { Stepper } from '../../simulate/stepper/stepper';
import { printConstraint } from '../../syntax/print';
import { isCons } from '../../terms/list';
import { show } from '../../terms/show';
import type { Flags } from '../command';
import { forShell, replayCommand } from '../search';

/** Once something has been given by hand, the command carries all of the input with it. */
export function replayOf(stepper: Stepper, flags: Flags): string {
  const exchanges = stepper.exchanges();
  const instants = exchanges.length;
  if (!exchanges.some(({ isByHand }) => isByHand)) {
    return replayCommand(flags, { choices: stepper.choices(), instants });
  }
  const rows = exchanges.filter(({ isInserted }) => !isInserted).map(({ row }) => row);
  const choices = exchanges.flatMap((it) => it.choices);
  const run = replayCommand(
    { ...flags, input: '-', 'input-format': 'lines' },
    { choices, instants },
  );
  return `printf '%s\\n' ${linesOf(rows, stepper.program).map(forShell).join(' ')} | ${run}`;
}

export function entryText(entry: Entry): string {
  if (entry.kind === 'value') return `${entry.name} = ${show(entry.value)}`;
  return entry.kind === 'token' ? show(entry.token) : printConstraint(entry.constraint);
}

/** In tccp, `X = v` fills the next place only if X is an input and v no list. Otherwise it is counted. */
function linesOf(rows: readonly Row[], { inputs, vocabulary }: Executable): string[] {
  const declared = new Set(inputs.map(({ name }) => name));
  const places = new Map<string, number>();
  for (const entry of vocabulary.hasStreams ? rows.flat() : []) {
    if (entry.kind !== 'value') continue;
    const isList = isCons(entry.value) || show(entry.value) === '[]';
    if (isList || !declared.has(entry.name)) places.set(entry.name, 0);
  }
  const text = (entry: Entry): string => {
    if (entry.kind !== 'value' || !places.has(entry.name)) return entryText(entry);
    const place = places.get(entry.name)!;
    places.set(entry.name, place + 1);
    return `${entry.name} = [${'_, '.repeat(place)}${show(entry.value)}|_]`;
  };
  return rows.map((row) => row.map(text).join(', '));
}
