// The options that several commands share, and the reading of their values.
import type { Options } from 'yargs';
import { LANGUAGES } from '../api/languages';
import { INPUT_FORMATS } from '../formats/input/options';
import type { SimulationOptions } from '../simulate/simulation';
import { textError } from '../source/diagnostic';
import { LIMIT_NAMES, LIMITS, limitsWith, type Limits } from '../source/limits';
import type { Flags } from './command';

type Table = Readonly<Record<string, Options>>;

export function text(describe: string, more: Options = {}): Options {
  return { describe, type: 'string', nargs: 1, ...more };
}

export function repeated(describe: string): Options {
  return text(`${describe} (repeatable)`, { array: true });
}

export function flag(describe: string): Options {
  return { describe, type: 'boolean' };
}

function grouped(group: string, options: Table): Table {
  return Object.fromEntries(Object.entries(options).map(([name, it]) => [name, { ...it, group }]));
}

export const FILE = "a program: a file, - for standard input, or a name from 'tccp examples'";

export const PROGRAM_OPTIONS = grouped('The program:', {
  goal: text("the agent to run, in place of the file's goal"),
  lang: text("the language, if not the file's ending", { choices: Object.keys(LANGUAGES) }),
  system: text('use only these constraint systems, as in herbrand,fd'),
  plugin: repeated('a module that adds a constraint system'),
  functions: repeated('a module whose exports are functions'),
  strict: flag('do not read a fresh tail in the guard of a now as _'),
  encoding: text('of files with no byte-order mark, as in windows-1250'),
});

export const RUN_OPTIONS = grouped('The run:', {
  instants: text('perform instants 0 to N-1'),
  input: text('the environment, a row an instant; - for standard input'),
  'input-format': text("if not the input's ending", { choices: INPUT_FORMATS }),
  query: repeated('report whether the store entails a guard'),
  show: repeated('observe only these, as in X,Y'),
  seed: text('for random choices; 0 by default'),
  choose: text('how choices fall; random by default', { choices: ['random', 'first'] }),
  choices: text('replay these choices, as in 1,0,2'),
});

export const OUTPUT_OPTIONS: Table = {
  output: text('write to a file, whole or not at all', { alias: 'o' }),
  force: flag('let --output replace a file'),
};

/** The endings that are not the names of their formats. */
const ENDINGS = new Map([
  ['tex', 'latex'],
  ['cjs', 'js'],
  ['mjs', 'js'],
]);

export function format(choices: readonly string[]): Options {
  return text('by default the ending of --output, or else text', { choices });
}

export function outputEnding(flags: Flags): string {
  return /\.(\w+)$/.exec(stringOf(flags, 'output') ?? '')?.[1].toLowerCase() ?? '';
}

export function formatOf(flags: Flags, choices: readonly string[]): string {
  const ending = outputEnding(flags);
  const implied = ENDINGS.get(ending) ?? ending;
  return stringOf(flags, 'format') ?? (choices.includes(implied) ? implied : 'text');
}

export const LIMIT_OPTIONS = grouped(
  'Limits:',
  Object.fromEntries(
    LIMIT_NAMES.map((name) => [`max-${name}`, text(`${LIMITS[name].unit}; ${LIMITS[name].value}`)]),
  ),
);

export function stringOf(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  if (Array.isArray(value)) throw textError(`--${name} is given more than once`);
  return value === undefined ? undefined : String(value);
}

export function stringsOf(flags: Flags, name: string): string[] {
  return [flags[name] ?? []].flat().map(String);
}

/** The parts between commas, of all the times that an option is given. A bracket holds its commas. */
export function listOf(flags: Flags, name: string): string[] | undefined {
  if (flags[name] === undefined) return undefined;
  const parts = stringsOf(flags, name).flatMap((it) => it.match(/(?:[^,(]|\([^)]*\)?)+/g) ?? []);
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function integerOf(flags: Flags, name: string, least = 1): number | undefined {
  const value = stringOf(flags, name);
  return value === undefined ? undefined : integer(value, name, least);
}

function integer(value: string, name: string, least: number): number {
  const number = /^\s*-?\d[\d_]*(e\d+)?\s*$/.test(value) ? Number(value.replaceAll('_', '')) : NaN;
  if (Number.isSafeInteger(number) && number >= least) return number;
  const range = least === -Infinity ? '' : ` from ${least} up`;
  throw textError(`--${name} takes a whole number${range}, and was given ${JSON.stringify(value)}`);
}

export function limitsOf(flags: Flags): Limits {
  return limitsWith(
    Object.fromEntries(LIMIT_NAMES.map((name) => [name, integerOf(flags, `max-${name}`)])),
  );
}

export function simulationOptionsOf(flags: Flags): SimulationOptions {
  return {
    seed: integerOf(flags, 'seed', -Infinity),
    choose: stringOf(flags, 'choose') as SimulationOptions['choose'],
    choices: listOf(flags, 'choices')?.map((choice) => integer(choice, 'choices', 0)),
    show: listOf(flags, 'show'),
    queries: stringsOf(flags, 'query'),
  };
}
