// What a run shows. Values are texts in the program's syntax.
import type { AgentView, Derivation } from '../machines/machine';
import type { Diagnostic } from '../source/diagnostic';

export interface Observation {
  /** Each observed variable that ticks, with its current value. */
  readonly signals: Readonly<Record<string, string>>;
  /** The fully known tokens that tick, sorted. */
  readonly tokens: readonly string[];
  /** For each query, whether the store entails it. */
  readonly holds: readonly boolean[];
}

export interface InstantRecord extends Observation {
  readonly t: number;
  /** What the structured store gained. */
  readonly told: readonly string[];
  /** An index for each choice among two or more: inputs first, then agents from the oldest. */
  readonly choices: readonly number[];
  /** The agents that the instant started with, if they were asked for. */
  readonly agents?: readonly AgentView[];
  /** The rules that they applied, if those were asked for. */
  readonly derivations?: readonly Derivation[];
}

export const FAILING_ENDS = ['inconsistent', 'aborted', 'assertion', 'error'] as const;

export type End =
  (typeof FAILING_ENDS)[number] | 'terminated' | 'input-ended' | 'suspended' | 'limit';

export function isFailing(end: End): boolean {
  return (FAILING_ENDS as readonly End[]).includes(end);
}

export interface EndRecord {
  readonly end: End;
  readonly t: number;
  readonly seed: number;
  /** Each observed variable's term in the last instant. Unknown parts are `_`. */
  readonly store: Readonly<Record<string, string>>;
  /** The same store as constraints, with all else that it says of those variables. */
  readonly constraints: readonly string[];
  /** The streams of which only the last elements are shown. */
  readonly shortened: readonly string[];
  /** On a failure, the diagnostic and its first line. */
  readonly diagnostic?: Diagnostic;
  readonly message?: string;
  /** The choices of a last instant that has no record, if it made any. */
  readonly choices?: readonly number[];
  /** In a suspended run, the agents that wait. */
  readonly waiting?: readonly AgentView[];
}

/** A signal's value in a record, even for a name such as `constructor`. */
export function valueIn({ signals }: Observation, name: string): string | undefined {
  return Object.hasOwn(signals, name) ? signals[name] : undefined;
}
