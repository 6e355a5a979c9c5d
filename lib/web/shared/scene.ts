// What the worker tells the page about a program and its run.
import type { Counterexample } from '../../explore/ltl/check';
import type { Subject } from '../../formats/trace/chronogram';
import type { Derivation } from '../../machines/machine';
import type { EndRecord, InstantRecord } from '../../simulate/records';
import type { OpenChoice } from '../../simulate/stepper/stepper';
import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';

/** A program that has passed its check. */
export interface Outline {
  readonly remarks: readonly Diagnostic[];
  readonly subject: Subject;
  readonly inputs: readonly Control[];
  /** The environment may tell it constraints. */
  readonly takesConstraints: boolean;
  readonly rows?: number;
  readonly properties: readonly { readonly name: string; readonly formula: string }[];
}

/** An input, as a form asks for it. */
export interface Control {
  readonly name: string;
  readonly isToken: boolean;
  readonly optional: boolean;
  /** Its values if they are few, and otherwise the text of its domain if it has one. */
  readonly values?: readonly string[];
  readonly domain?: string;
}

/** What the user gives in the coming instant: a cell for each input, and a line of constraints. */
export interface Hand {
  readonly cells: readonly (readonly [name: string, text: string])[];
  readonly line: string;
}

/** A run that a search has found. */
export interface Replay {
  readonly witness: Counterexample;
  readonly onTable: boolean;
  readonly title: string;
}

export interface Mark {
  readonly span: Span;
  readonly kind: 'active' | 'waiting';
  readonly title: string;
}

/** A run, seen from its selected instant. */
export interface Scene {
  /** The selected instant, or -1 before the first. */
  readonly t: number;
  /** How many instants are known, those after the selected one included. */
  readonly length: number;
  /** Those near the selected one. */
  readonly records: readonly InstantRecord[];
  readonly store: readonly string[];
  readonly derivations: readonly Derivation[];
  readonly marks: readonly Mark[];
  /** The first open choice of the coming instant. */
  readonly choice?: OpenChoice;
  readonly end?: Pick<EndRecord, 'end' | 't' | 'diagnostic'>;
  readonly canStep: boolean;
  /** Set for as long as the run keeps to the one that was found. */
  readonly replay?: { readonly title: string; readonly last: number; readonly loop?: number };
  readonly problems: readonly Diagnostic[];
}
