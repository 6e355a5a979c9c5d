// What every language offers to the drivers: run, step, explore and verify know nothing else.
import type { Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/source';
import type { Store } from '../store/store';
import type { Struct, Term } from '../terms/term';
import type { Chooser } from './choice';
import type { Names } from './names';
import type { Row } from './row';
import type { State } from './state';
import type { Topics } from './topics';

export interface Machine {
  /** Performs one instant. It throws only when a stated limit is reached. */
  react(row: Row, chooser: Chooser): Outcome;

  // These describe the last instant, until `react`, `save` or `restore` is called.
  readonly store: Store;
  /** One for each name in `MachineOptions.readings`. The objects stay the same for ever. */
  readonly signals: ReadonlyMap<string, Signal>;
  /** The signals that tick, in any order. */
  ticks(): readonly Signal[];
  /** The fully known tokens that tick, in any order. */
  tokens(): readonly Struct[];
  /** What the structured store gained. */
  told(): string[];
  /** The rules that were applied. Empty unless `MachineOptions.explain` is set. */
  derivations(): readonly Derivation[];
  /** False while some finite delay is overdue. A fair run makes it true again and again. */
  readonly fair?: boolean;

  /** The agents that the next instant starts with, from the oldest. */
  agents(): AgentView[];
  /** False only if the next instant is sure to make no choice. */
  mayChoose?(): boolean;
  /** Whether the next instant can do something with no input, so that a run outlasts its rows. */
  runsAhead?(): boolean;
  /** For a program that constrains its inputs: chooses a row that the next instant accepts. */
  chooseRow?(chooser: Chooser): Row;

  /** What the next instant starts from. The terms are the machine's own: copy or encode them. */
  save(): State;
  /** The machine takes the terms over, and binds their variables. */
  restore(state: State): void;
  /** For a machine whose states may fall into independent groups. */
  topics?(): Topics;
}

export type Outcome = Status | Failure;

/**
 * - `suspended`: agents are left, but none could move, and only input can change that.
 * - `terminated`: no agent is left. The machine can still react, to inputs alone.
 * - `inserted`: the machine took an instant of its own, and left the row unread.
 */
export type Status = 'running' | 'suspended' | 'terminated' | 'inserted';

export interface Failure {
  readonly end: 'inconsistent' | 'aborted' | 'assertion' | 'error';
  /** Whether the instant has a store to observe. If not, `signals` show the instant before. */
  readonly observable: boolean;
  /** The message, given the number of the instant. Ask before the machine is used again. */
  explain(instant: number): Diagnostic;
}

/** An observed variable. */
export interface Signal {
  readonly name: string;
  /** Its new value, with no variables in it, if it ticks in this instant. */
  readonly tick: Term | undefined;
  /** What a query or the final store reads for its name: an unbound variable if nothing is known. */
  term(): Term;
  /** What a property reads for its name: a stream's current value, or nothing if it is absent. */
  value(): Term | undefined;
}

/**
 * How much of a signal will be read, and so must be kept: its ticks; its current value too; the
 * last elements of a stream too; many more of them; or all of it.
 */
export type Reading = 'ticks' | 'value' | 'recent' | 'long' | 'whole';

export interface MachineOptions {
  readonly readings: ReadonlyMap<string, Reading>;
  /** Those of the readings that are there only in case someone asks, and add nothing to `told`. */
  readonly unshown?: ReadonlySet<string>;
  /**
   * The variables to which rows may give values, or which their constraints may read as a whole.
   * With no such list, rows may mention any.
   */
  readonly fed?: ReadonlyMap<string, 'value' | 'whole'>;
  /** `save` will be called: for a key, or for a snapshot that also keeps what is only shown. */
  readonly saves?: 'keys' | 'snapshots';
  /** Nobody will ask which signals tick, so they need to be followed only now and then. */
  readonly isUnwatched?: boolean;
  /** It is read in each instant: a machine that starts with it set can have it turned off and on. */
  readonly explain?: boolean;
  /** With `explain`, only the agents that pass this test need be explained. */
  readonly watches?: Watch;
  /** Keep `Machine.fair` up to date. */
  readonly fairness?: boolean;
  readonly names: Names;
  readonly warn: (warning: Diagnostic) => void;
}

export type Watch = (agent: Pick<AgentView, 'span' | 'labels'>) => boolean;

export interface AgentView {
  readonly text: string;
  readonly span?: Span;
  readonly labels?: readonly string[];
  /** What it is asleep on. */
  readonly waitsFor?: string;
}

/** A rule that an agent applied, above the rules that its parts applied. */
export interface Derivation {
  /** The paper's name for it, such as `r3`. */
  readonly rule: string;
  /** What the rule did, in a word or two. */
  readonly action: string;
  readonly agent: string;
  readonly span?: Span;
  readonly labels?: readonly string[];
  /** Why its guards hold or not, or what its memories contain. */
  readonly reasons: readonly string[];
  readonly premises: readonly Derivation[];
}
