import type { Vocabulary } from '../../check/program';
import type { Input, Row } from '../../machines/row';
import type { EndRecord, InstantRecord } from '../../simulate/records';
import type { Warn } from '../../simulate/warnings';
import type { Limits } from '../../source/limits';
import type { Colours } from '../../source/report';
import type { Source } from '../../source/source';
import type { Language } from '../../syntax/item';

/** Turns a run into text, piece by piece. A writer may hold an instant back until a later one. */
export interface TraceWriter {
  /** `given` is what the environment gave in that instant. */
  instant(record: InstantRecord, given?: Row): string;
  /** Gives the instants that were held back, since someone waits for them. */
  flush?(): string;
  end(record: EndRecord): string;
}

/** What a writer knows before the first instant. */
export interface TraceContext {
  readonly source: Source;
  readonly language: Language;
  readonly vocabulary: Vocabulary;
  /** The declared inputs. Missing if the user has chosen what to show. */
  readonly inputs?: readonly Input[];
  readonly limits: Limits;
  readonly warn?: Warn;
  /** The observed variables, in order. */
  readonly variables: readonly string[];
  /** The names of the observed tokens, each with the numbers of arguments that it may have. */
  readonly tokens: ReadonlyMap<string, ReadonlySet<number>>;
  readonly queries: readonly string[];
  readonly colours: Colours;
  /** The columns of the terminal. */
  readonly width: number;
}
