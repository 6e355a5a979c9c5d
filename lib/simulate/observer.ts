// What is observed of a machine, in any language.
import type { Executable } from '../machines/executable';
import type { Machine, Reading, Signal } from '../machines/machine';
import { textError } from '../source/diagnostic';
import { Source } from '../source/source';
import { didYouMean, listed } from '../source/wording';
import { show } from '../terms/show';
import { Query } from './query';
import type { Observation } from './records';

export interface ObserverOptions {
  /** Observe only these variables and tokens. */
  readonly show?: readonly string[];
  /** Guards to ask of the store in each instant. */
  readonly queries?: readonly string[];
}

const READINGS: readonly Reading[] = ['ticks', 'value', 'recent', 'long', 'whole'];

/** For each name, the most that any of the readers needs. */
export function joinReadings(
  readers: readonly Iterable<readonly [string, Reading]>[],
): Map<string, Reading> {
  const joined = new Map<string, Reading>();
  for (const [name, reading] of readers.flatMap((reader) => [...reader])) {
    const more = READINGS.indexOf(reading) > READINGS.indexOf(joined.get(name)!);
    if (more) joined.set(name, reading);
  }
  return joined;
}

export class Observer {
  /** The observed variables, in the order in which they are shown. */
  readonly variables: readonly string[];
  /** The names of the observed tokens. */
  readonly tokens: readonly string[];
  private readonly onlyTokens: ReadonlySet<string> | undefined;
  private readonly queries: readonly Query[];

  constructor(program: Executable, { show: only, queries = [] }: ObserverOptions) {
    const { variables, tokens } = program.vocabulary;
    const names = only?.flatMap((name) => shownBy(name, program)) ?? program.outputs;
    this.variables = [...(names ? new Set(names.filter((it) => variables.has(it))) : variables)];
    this.onlyTokens = names && new Set(names.filter((name) => tokens.has(name)));
    this.tokens = [...(this.onlyTokens ?? tokens.keys())];
    this.queries = queries.map((text) => new Query(new Source('--query', text), program));
  }

  /** What a machine must keep, if the observed variables are read as given. */
  readings(reading: Reading): Map<string, Reading> {
    const shown = this.variables.map((name) => [name, reading] as const);
    return joinReadings([shown, ...this.queries.map(({ readings }) => readings)]);
  }

  /** Gives the function that observes the machine's last instant. */
  on(machine: Machine): () => Observation {
    const ranks = new Map<Signal, number>(
      this.variables.map((name, rank) => [machine.signals.get(name)!, rank]),
    );
    const queries = this.queries.map((query) => query.on(machine));
    return () => ({
      signals: signalsOf(machine, ranks),
      tokens: this.tokensOf(machine),
      holds: queries.map((holds) => holds()),
    });
  }

  private tokensOf(machine: Machine): string[] {
    const tokens = [];
    for (const token of machine.tokens()) {
      if (this.onlyTokens?.has(token.name) ?? true) tokens.push(show(token));
    }
    return tokens.length > 1 ? tokens.sort() : tokens;
  }
}

function signalsOf(machine: Machine, ranks: ReadonlyMap<Signal, number>): Record<string, string> {
  const ticking = machine.ticks().filter((signal) => ranks.has(signal));
  if (ticking.length > 1) ticking.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  const signals: Record<string, string> = {};
  for (const { name, tick } of ticking) {
    if (name === '__proto__')
      return Object.fromEntries(ticking.map((it) => [it.name, show(it.tick!)]));
    signals[name] = show(tick!);
  }
  return signals;
}

/** The name itself, or the members of the array that bears it. */
function shownBy(name: string, { vocabulary: { variables, tokens } }: Executable): string[] {
  if (variables.has(name) || tokens.has(name)) return [name];
  const bare = (text: string): string => text.replaceAll(' ', '');
  const members = [...variables].filter(
    (it) => it.startsWith(`${name}(`) || bare(it) === bare(name),
  );
  if (members.length > 0) return members;
  const known = [...variables, ...tokens.keys()];
  const has = known.length > 0 ? `it has ${listed(known)}` : 'it has none';
  const message = `--show names ${name}, which is no variable or token of the program: ${has}`;
  throw textError(message, undefined, didYouMean(name, known));
}
