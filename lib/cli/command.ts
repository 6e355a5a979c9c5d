import type { Options } from 'yargs';

/** The values of a command's options, by their names on the command line. */
export type Flags = Readonly<Record<string, unknown>>;

export const EXIT = { fine: 0, failed: 1, usage: 2, unknown: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Command {
  /** As yargs takes it: `run <file>`. */
  readonly usage: string;
  readonly summary: string;
  readonly positionals?: Readonly<Record<string, string>>;
  readonly options: Readonly<Record<string, Options>>;
  /** Command lines, each with what it does. */
  readonly examples: readonly (readonly [string, string])[];
  run(flags: Flags): Promise<ExitCode>;
}
