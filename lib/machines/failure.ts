// The ways in which a run can fail.
import { error, note, TccpError, type Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/source';
import { listed } from '../source/wording';
import { EQUAL } from '../terms/constraint';
import { showConstraint, type Naming } from '../terms/show';
import type { Fact } from '../terms/term';
import type { Failure } from './machine';

const SEVERITY: readonly Failure['end'][] = ['inconsistent', 'aborted', 'assertion', 'error'];

/** The most tells of a clash that get a note of their own. */
const MOST_NOTES = 10;

/** Of two failures in one instant, the one that ends the run. */
export function moreSevere(earlier: Failure | undefined, later: Failure): Failure {
  return earlier && SEVERITY.indexOf(earlier.end) <= SEVERITY.indexOf(later.end) ? earlier : later;
}

export function aborted(span: Span, observable: boolean): Failure {
  return {
    end: 'aborted',
    observable,
    explain: (instant) => error(`the program aborted in instant ${instant}`, span),
  };
}

export function failedAssertion(constraint: string, span: Span): Failure {
  return {
    end: 'assertion',
    observable: true,
    explain: (instant) => error(`the assertion ${constraint} fails in instant ${instant}`, span),
  };
}

/** For `catch` blocks: a run-time error of ours becomes a failure, and anything else is thrown on. */
export function runTimeError(thrown: unknown, span?: Span): Failure {
  if (!(thrown instanceof TccpError)) throw thrown;
  if (thrown.kind !== 'run') throw thrown.at(span);
  const [found] = thrown.at(span).diagnostics;
  return {
    end: 'error',
    observable: true,
    explain: (instant) => ({ ...found, message: `${found.message}, in instant ${instant}` }),
  };
}

/** `clash` holds the tells that cannot all be true, starting from the one that came last. */
export function inconsistency(clash: readonly Fact[], naming: Naming): Failure {
  // A variable with no name is mostly shown as its value, which would leave `a = a` of its binding.
  const bound = new Set(
    clash.flatMap(({ constraint: { name, args } }) => (name === EQUAL ? [args[0]] : [])),
  );
  const named: Naming = (variable) => naming(variable) ?? (bound.has(variable) ? '_' : undefined);
  const tells = clash.map(({ constraint, origin }) => ({
    text: showConstraint(constraint, named, 200),
    origin,
  }));
  const texts = [...new Set(tells.map(({ text }) => text))].reverse();
  const places = new Map(tells.flatMap(({ text, origin }) => origin.map((at) => [at, text])));
  const [first, ...others] = places;
  const notes = others.slice(0, MOST_NOTES).map(([at, text]) => note(`this tells ${text}`, at));
  const verdict = texts.length === 1 ? 'is false' : 'clash';
  const reason = texts.length === 0 ? '' : `: ${listed(texts, 'and', MOST_NOTES)} ${verdict}`;
  return {
    end: 'inconsistent',
    observable: false,
    explain: (instant): Diagnostic => ({
      ...error(`the store of instant ${instant} is inconsistent${reason}`, first?.[0]),
      hint: first && others.length > 0 ? `this tells ${first[1]}` : undefined,
      notes,
    }),
  };
}
