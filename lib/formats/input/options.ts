import type { Vocabulary } from '../../check/program';
import type { Input } from '../../machines/row';
import type { Diagnostic } from '../../source/diagnostic';
import type { Limits } from '../../source/limits';

export const INPUT_FORMATS = ['csv', 'tsv', 'jsonl', 'lines'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** What a reader must know of the program that its rows are for. */
export interface InputProgram {
  readonly inputs: readonly Input[];
  readonly vocabulary: Vocabulary;
  /** The language has no store, so a row can only give values to inputs. */
  readonly assignments: boolean;
}

/** What it takes to read one row. */
export interface RowOptions {
  readonly program: InputProgram;
  readonly limits: Limits;
  readonly warn?: (warning: Diagnostic) => void;
  /** Whether a constraint system owns `name(…)`, which is then no token. */
  readonly isSystemPredicate?: (name: string, arity: number) => boolean;
}

export interface InputOptions extends RowOptions {
  /** The file's name, or `<stdin>`. */
  readonly name: string;
  /** By default the name's ending tells it, or else the first line. */
  readonly format?: InputFormat;
}
