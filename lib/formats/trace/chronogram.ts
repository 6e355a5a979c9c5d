// A chronogram has a row for each signal and a column for each instant.
import type { Executable } from '../../machines/executable';
import { Observer, type ObserverOptions } from '../../simulate/observer';
import { valueIn, type InstantRecord } from '../../simulate/records';
import type { TraceContext } from './writer';

export interface Lane {
  readonly kind: 'variable' | 'token' | 'query';
  readonly name: string;
  /** A variable's value where it ticks. A token or a query has `true` where it ticks or holds. */
  cell(record: InstantRecord): string | undefined;
}

export type Subject = Pick<TraceContext, 'variables' | 'tokens' | 'queries'>;

/** What the records of a run can hold. */
export function subjectOf(program: Executable, options: ObserverOptions): Subject {
  const { variables, tokens } = new Observer(program, options);
  const arities = new Map(tokens.map((name) => [name, program.vocabulary.tokens.get(name)!]));
  return { variables, tokens: arities, queries: options.queries ?? [] };
}

/** A token with arguments gets a lane if it ticks in one of the records. */
export function lanesOf(
  { variables, tokens, queries }: Subject,
  records: readonly InstantRecord[],
): Lane[] {
  const bare = [...tokens].filter(([, arities]) => arities.has(0)).map(([name]) => name);
  const ticking = new Set([...bare, ...records.flatMap((record) => record.tokens)]);
  const truth = (holds: boolean): string | undefined => (holds ? 'true' : undefined);
  return [
    ...variables.map((name): Lane => ({ kind: 'variable', name, cell: (r) => valueIn(r, name) })),
    ...Array.from(ticking, (name): Lane => ({
      kind: 'token',
      name,
      cell: (r) => truth(r.tokens.includes(name)),
    })),
    ...queries.map((name, i): Lane => ({ kind: 'query', name, cell: (r) => truth(r.holds[i]) })),
  ];
}
