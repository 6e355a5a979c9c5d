/** The truth of each atom of a formula: the bits of a number, or for many atoms a text of 0 and 1. */
export type Valuation = number | string;

export const MOST_BITS = 30;

export function valuationOf(tests: readonly (() => boolean)[]): Valuation {
  if (tests.length > MOST_BITS) return tests.map((test) => Number(test())).join('');
  let bits = 0;
  for (let i = 0; i < tests.length; i++) if (tests[i]()) bits |= 1 << i;
  return bits;
}

export function holdsIn(valuation: Valuation, atom: number): boolean {
  return typeof valuation === 'number' ? ((valuation >> atom) & 1) === 1 : valuation[atom] === '1';
}
