import type { Fact, Struct, Term } from '../../terms/term';
import { resolve, variablesOf } from '../../terms/walk';
import { componentOf } from '../entry';
import type { Network } from '../network';

/** The facts that bear on the variables of some terms, or on a token. */
export function project(network: Network, roots: readonly Term[]): Fact[] {
  const seeds = network.entries.filter(
    ({ live, constraint, isSplit }) => live && (isSplit || network.isToken(constraint)),
  );
  return componentOf(seeds, [...variablesOf(roots)]).map(({ constraint, origin }) => ({
    constraint: resolve(constraint) as Struct,
    origin,
  }));
}
