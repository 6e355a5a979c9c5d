// The lanes of a format that must name them all before the first instant.
import { valueIn, type Observation } from '../../simulate/records';
import { familyName } from '../input/spelling';
import type { Subject } from './chronogram';

/** A `family` holds all the tokens of one name and arity, since no one knows which will come. */
export interface Column {
  readonly kind: 'variable' | 'token' | 'family' | 'query';
  readonly name: string;
  /** A value, or the tokens of a family. A token or a query has `1` where it ticks or holds. */
  cell(observation: Observation): string | undefined;
}

export function columnsOf({ variables, tokens, queries }: Subject): Column[] {
  return [
    ...variables.map((name): Column => ({ kind: 'variable', name, cell: (o) => valueIn(o, name) })),
    ...[...tokens].flatMap(([name, arities]) => [...arities].map((n) => tokenColumn(name, n))),
    ...queries.map((name, i): Column => ({ kind: 'query', name, cell: (o) => truth(o.holds[i]) })),
  ];
}

function tokenColumn(name: string, arity: number): Column {
  if (arity === 0) return { kind: 'token', name, cell: (o) => truth(o.tokens.includes(name)) };
  const isMember = (token: string): boolean =>
    token.startsWith(`${name}(`) && arityOf(token) === arity;
  return {
    kind: 'family',
    name: familyName(name, arity),
    cell: (o) => o.tokens.filter(isMember).join(', ') || undefined,
  };
}

function truth(holds: boolean): string | undefined {
  return holds ? '1' : undefined;
}

function arityOf(token: string): number {
  let [depth, arity] = [0, 1];
  for (const [mark] of token.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[()[\],]/gs)) {
    if (mark === '(' || mark === '[') depth++;
    else if (mark === ')' || mark === ']') depth--;
    else if (mark === ',' && depth === 1) arity++;
  }
  return arity;
}
