import { headline, type Diagnostic } from '../source/diagnostic';

export type Warn = (warning: Diagnostic) => void;

/** Passes each warning on once, however often a run comes by its cause. */
export function once(warn: Warn | undefined): Warn {
  const met = new WeakSet<Diagnostic>();
  const given = new Set<string>();
  return (warning) => {
    if (!warn || met.has(warning)) return;
    met.add(warning);
    const { size } = given;
    if (given.add(headline(warning)).size > size) warn(warning);
  };
}
