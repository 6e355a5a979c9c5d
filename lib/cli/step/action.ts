// A command of the prompt, and the reading of its argument.
import { textError } from '../../source/diagnostic';
import type { Source, Span } from '../../source/source';
import type { Session } from './session';

export interface Action {
  /** The first is its own name, and the others stand for it. */
  readonly names: readonly string[];
  /** What follows the name, in brackets if it may be left out. */
  readonly argument?: string;
  readonly summary: string;
  /** An empty line at a terminal does it again. */
  readonly repeats?: boolean;
  /** The argument is the whole line with its command blanked out, so that columns stay true. */
  run(session: Session, argument: Source): void | Promise<void>;
}

export function wordsOf(argument: Source): Span[] {
  return Array.from(argument.text.matchAll(/[^\s,]+/g), ({ index, 0: word }) =>
    argument.span(index, index + word.length),
  );
}

export function spanOf(argument: Source): Span {
  return argument.span(argument.text.search(/\S|$/), argument.text.trimEnd().length);
}

/** A whole number, or nothing if the argument is empty. */
export function numberIn(argument: Source, least: number): number | undefined {
  const text = argument.text.trim();
  if (text === '') return undefined;
  const number = /^\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  if (Number.isSafeInteger(number) && number >= least) return number;
  throw textError(`expected a whole number from ${least} up, and found ${text}`, spanOf(argument));
}
