import type { Vocabulary } from '../check/program';
import type { Functions } from '../functions/functions';
import type { Diagnostic } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import type { Source } from '../source/source';
import type { ConstraintSystem } from '../store/system';
import type { Token } from '../syntax/expression';
import type { Language, Property } from '../syntax/item';
import type { Machine, MachineOptions } from './machine';
import type { Input } from './row';

/** A checked program of any language. */
export interface Executable extends Setting {
  readonly language: Language;
  readonly vocabulary: Vocabulary;
  readonly inputs: readonly Input[];
  /** The variables and tokens that are observed, if the program restricts them. */
  readonly outputs?: readonly string[];
  /** The tokens that are asked, but neither told nor declared as inputs. */
  readonly untold?: readonly Token[];
  readonly properties: readonly Property[];
  /** Warnings and notes. */
  readonly remarks: readonly Diagnostic[];
  /** Its rows give values to inputs, and cannot tell constraints. */
  readonly assignments: boolean;
  /** Its store outlives the instant, so a run that has terminated stays as it is for ever. */
  readonly keepsStore: boolean;
  start(options: MachineOptions): Machine;
}

/** What a program runs with. */
export interface Setting {
  readonly source: Source;
  readonly systems: readonly ConstraintSystem[];
  readonly functions: Functions;
  /** The names of those functions, external ones included. */
  readonly functionNames: ReadonlySet<string>;
  readonly limits: Limits;
}
