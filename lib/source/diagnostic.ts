import { placeOf, type Span } from './source';

export type Severity = 'error' | 'warning' | 'note';

/** Something to tell the user, as data. `report.ts` draws it. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly message: string;
  readonly span?: Span;
  /** What to write or do instead. It is shown beside the caret. */
  readonly hint?: string;
  /** Other places that take part, such as the second of two tells that clash. */
  readonly notes?: readonly Diagnostic[];
}

export function error(message: string, span?: Span, hint?: string): Diagnostic {
  return { severity: 'error', message, span, hint };
}

export function warning(message: string, span?: Span, hint?: string): Diagnostic {
  return { severity: 'warning', message, span, hint };
}

export function note(message: string, span?: Span, hint?: string): Diagnostic {
  return { severity: 'note', message, span, hint };
}

/** The first line of a diagnostic: `FILE:LINE:COLUMN: error: …`. */
export function headline({ severity, message, span }: Diagnostic): string {
  return `${span ? placeOf(span) : 'tccp'}: ${severity}: ${message}`;
}

/** In the order of the text. Those with no place come last. */
export function inTextOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sources = [...new Set(diagnostics.map(({ span }) => span?.source))];
  const rank = ({ span }: Diagnostic): number =>
    span ? sources.indexOf(span.source) : sources.length;
  return diagnostics.toSorted(
    (a, b) => rank(a) - rank(b) || (a.span?.start ?? 0) - (b.span?.start ?? 0),
  );
}

/**
 * - `text`: a program, an input or an option is wrong, so there is nothing to run.
 * - `run`: the program failed while it ran.
 * - `limit`: a stated limit was reached, so there is no answer.
 */
export type ErrorKind = 'text' | 'run' | 'limit';

/** The only exception that the library throws on purpose. */
export class TccpError extends Error {
  override readonly name = 'TccpError';

  constructor(
    readonly kind: ErrorKind,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(diagnostics.map(headline).join('\n'));
  }

  /** The same error, placed at `span` unless it knows a better place. */
  at(span: Span | undefined): TccpError {
    const placed = this.diagnostics.map((found) => ({ ...found, span: found.span ?? span }));
    return new TccpError(this.kind, placed);
  }
}

export function textError(message: string, span?: Span, hint?: string): TccpError {
  return new TccpError('text', [error(message, span, hint)]);
}

export function runError(message: string, span?: Span, hint?: string): TccpError {
  return new TccpError('run', [error(message, span, hint)]);
}

/** For `catch` blocks: gives a place to an error of ours, and leaves any other alone. */
export function placed(thrown: unknown, span: Span | undefined): unknown {
  return thrown instanceof TccpError ? thrown.at(span) : thrown;
}
