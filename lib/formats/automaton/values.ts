import { isNumber } from '../../terms/number';
import { show } from '../../terms/show';
import type { Term } from '../../terms/term';
import type { Emission } from '../../explore/automata/mealy';

/** A value as a row of JSON Lines has it. */
export type Plain = string | number | boolean;

/** A number where JavaScript's is written the same, a Boolean, an atom's name, or else the text. */
export function plainOf(term: Term): Plain {
  if (typeof term === 'string') return term === 'true' || (term === 'false' ? false : term);
  const text = show(term);
  return isNumber(term) && String(Number(text)) === text ? Number(text) : text;
}

/** The outputs of an instant, as the keys and values of such a row. */
export function entriesOf({ signals, tokens }: Emission): [string, Plain][] {
  return [
    ...signals.map(([name, value]): [string, Plain] => [name, plainOf(value)]),
    ...tokens.map((token): [string, Plain] => [token, true]),
  ];
}
