// What explore and verify share: their options, and the command that replays a run they found.
import type { SearchOptions } from '../explore/space';
import type { Witness } from '../explore/witness';
import type { SearchContext } from '../formats/search/text';
import type { Executable } from '../machines/executable';
import { warning } from '../source/diagnostic';
import { LIMIT_NAMES } from '../source/limits';
import type { Flags } from './command';
import { traceContext } from './context';
import { openInput, openProgram } from './files';
import { integerOf, PROGRAM_OPTIONS, simulationOptionsOf, stringsOf } from './options';
import type { Output } from './output';
import { tell } from './terminal';

export interface SearchSetup {
  readonly program: Executable;
  readonly options: SearchOptions;
  readonly context: SearchContext;
}

/** The flags that a replay must repeat. */
const REPEATED = [
  ...Object.keys(PROGRAM_OPTIONS),
  ...['input', 'input-format', 'query', 'show'],
  ...LIMIT_NAMES.filter((name) => name !== 'states').map((name) => `max-${name}`),
];

export async function prepareSearch(flags: Flags, output: Output): Promise<SearchSetup> {
  const { show, queries } = simulationOptionsOf(flags);
  const instants = integerOf(flags, 'instants');
  const program = await openProgram(flags);
  for (const name of ['seed', 'choose', 'choices'].filter((it) => flags[it] !== undefined)) {
    tell(warning(`--${name} has no effect here, since a search tries every choice`));
  }
  const rows = await openInput(program, flags);
  const options = { show, queries, instants, rows: rows && [...rows], warn: tell };
  const replay = (witness: Witness): string => replayCommand(flags, witness);
  return { program, options, context: { ...traceContext(program, options, output), replay } };
}

export function replayCommand(flags: Flags, { choices, instants }: Omit<Witness, 'trace'>): string {
  const repeated = REPEATED.flatMap((name) => {
    if (typeof flags[name] === 'boolean') return flags[name] ? [`--${name}`] : [];
    return stringsOf(flags, name).flatMap((value) => [`--${name}`, value]);
  });
  const replayed = choices.length > 0 ? ['--choices', choices.join()] : [];
  const words = [
    'tccp',
    'run',
    String(flags.file),
    ...repeated,
    '--instants',
    String(instants),
    ...replayed,
  ];
  return words.map(forShell).join(' ');
}

export function forShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
