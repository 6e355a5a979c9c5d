// Gives each property a verdict. With none to check, it looks for runs that fail or suspend.
import type { Executable } from '../machines/executable';
import { Observer } from '../simulate/observer';
import { FAILING_ENDS } from '../simulate/records';
import { once } from '../simulate/warnings';
import { warning, type Diagnostic } from '../source/diagnostic';
import { Source, textOf } from '../source/source';
import type { Formula } from '../syntax/expression';
import { printFormula } from '../syntax/print';
import { explore } from './graph';
import { checkFormula, type Counterexample, type Finding } from './ltl/check';
import { isTemporal, readFormula, resolved } from './ltl/formulas';
import type { SearchOptions } from './space';
import { INTERRUPTED, type Task } from './task';
import type { Witness } from './witness';

interface VerifyOptions extends SearchOptions {
  /** Formulas to check, in place of the program's own properties. */
  readonly ltl?: readonly string[];
}

export interface Verdict {
  /** The property's name, or else its text. */
  readonly property: string;
  /** The text of a property that has a name. */
  readonly formula?: string;
  readonly verdict: 'holds' | 'fails' | 'unknown';
  /** The states that the search stored, and the bytes that it held for them. */
  readonly states: number;
  readonly bytes?: number;
  readonly counterexample?: Counterexample;
  /** Why the verdict is `unknown`. */
  readonly reason?: Diagnostic;
  /** With no property: whether the program can suspend, if that is known, and a run that does. */
  readonly suspends?: boolean;
  readonly suspension?: Witness;
}

export function* verify(program: Executable, given: VerifyOptions = {}): Task<Verdict[]> {
  const options = { ...given, warn: once(given.warn) };
  // What only a counterexample would need is checked before the search rather than after it.
  new Observer(program, options);
  const properties = propertiesOf(program, options.ltl ?? []);
  if (properties.length === 0) return [yield* neverFails(program, options)];
  const verdicts: Verdict[] = [];
  for (const { tree, ...names } of properties) {
    if (verdicts.at(-1)?.reason === INTERRUPTED) {
      verdicts.push({ ...names, verdict: 'unknown', states: 0, reason: INTERRUPTED });
      continue;
    }
    const finding = yield* checkFormula(program, tree, options);
    const verdict = {
      ...names,
      ...verdictOf(finding),
      states: finding.states,
      bytes: finding.bytes,
    };
    if (verdict.verdict === 'holds') yield* warnIfVacuous(program, finding.unseen, options);
    verdicts.push(verdict);
  }
  return verdicts;
}

type Property = Pick<Verdict, 'property' | 'formula'> & { readonly tree: Formula };

function propertiesOf(program: Executable, ltl: readonly string[]): Property[] {
  if (ltl.length > 0) {
    return ltl.map((text) => ({
      property: text,
      tree: readFormula(new Source('--ltl', text), program),
    }));
  }
  return program.properties.map(({ name, formula }) => ({
    property: name,
    formula: printFormula(formula),
    tree: resolved(formula, program),
  }));
}

function verdictOf({
  counterexample,
  reason,
}: Pick<Finding, 'counterexample' | 'reason'>): Pick<
  Verdict,
  'verdict' | 'counterexample' | 'reason'
> {
  if (counterexample) return { verdict: 'fails', counterexample };
  return reason ? { verdict: 'unknown', reason } : { verdict: 'holds' };
}

function* neverFails(program: Executable, options: SearchOptions): Task<Verdict> {
  const { states, ways, reason } = yield* explore(
    program,
    { ...options, show: [], queries: [] },
    options,
  );
  const failures = FAILING_ENDS.flatMap((end) => ways[end] ?? []);
  const [counterexample] = failures.sort((a, b) => a.instants - b.instants);
  const suspension = ways.suspended;
  return {
    property: 'no run fails',
    ...verdictOf({ counterexample, reason }),
    states,
    ...((suspension || !reason) && { suspends: suspension !== undefined }),
    ...(suspension && { suspension }),
  };
}

function* warnIfVacuous(
  program: Executable,
  premises: readonly Formula[],
  options: SearchOptions,
): Task<void> {
  for (const premise of premises) {
    const { span } = premise;
    if (isTemporal(premise)) {
      const never: Formula = {
        kind: 'always',
        operand: { kind: 'not', operand: premise, span },
        span,
      };
      const { counterexample, reason } = yield* checkFormula(program, never, options);
      if (counterexample || reason) continue;
    }
    const message = `this implication holds only because its premise, ${textOf(span)}, never does`;
    options.warn?.(warning(message, span));
  }
}
