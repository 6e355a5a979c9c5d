// The parser tries many readings and drops most, so it only records them. The actions run later,
// on the one that is left.
import type { Limits } from '../../source/limits';
import type { Source, Span } from '../../source/source';
import { group } from './build';
import { valueOf, type Token } from './lexer';
import { twoReadings } from './refusals';
import type { Action } from './rule';

/** The tokens to parse, with what is needed to make sense of them. */
export interface Passage {
  readonly source: Source;
  readonly tokens: readonly Token[];
  readonly limits: Limits;
}

/** The span of the tokens from `from` up to, but not including, `to`. */
export function spanOf({ source, tokens }: Passage, from: number, to = from + 1): Span {
  const end = tokens[Math.min(to, tokens.length) - 1]?.end ?? 0;
  return source.span(Math.min(tokens[from]?.start ?? end, end), end);
}

/** What a symbol matched. An optional one may have matched nothing. */
export type Part = Reading | Token | undefined;

const NO_PARTS: readonly Part[] = [];

/** What the readings by one rule have in common. */
export interface Shape {
  readonly action: Action;
  /** Which of its parts are tokens taken for names or numbers, and not for keywords or signs. */
  readonly names: readonly number[];
}

/** One way to read the tokens from `from` up to `to`. */
export class Reading {
  action: Action;
  /** How deep its tree will be. */
  depth = 0;
  /** How many names it holds in all, and the sum of their offsets in the text. */
  names = 0;
  offsets = 0;
  /** Another reading of the same tokens is just as good. */
  tied = false;

  constructor(
    { action, names }: Shape,
    public parts: readonly Part[],
    readonly from: number,
    readonly to: number,
  ) {
    this.action = action;
    this.names = names.length;
    for (const i of names) this.offsets += (parts[i] as Token).start;
    for (const part of parts) {
      if (!(part instanceof Reading)) continue;
      this.depth = Math.max(this.depth, part.depth);
      this.names += part.names;
      this.offsets += part.offsets;
    }
    // Parentheses are one level with the form in them, unless that is more parentheses.
    const isDoubled = action === group && (parts[0] as Reading).action === group;
    this.depth += isDoubled ? 1 : (action.levels ?? 1);
  }

  /** Where two readings fit, the keyword wins: this becomes the one with fewer, or later, names. */
  contest(rival: Reading): void {
    const lead = this.names - rival.names || rival.offsets - this.offsets;
    if (lead > 0) Object.assign(this, rival);
    else if (lead === 0) this.tied = true;
  }
}

/**
 * Runs the actions, innermost first. A list of n items is a reading n deep, so this is a loop. It
 * takes the readings apart as it goes, which leaves their memory to the tree.
 */
export function evaluate(whole: Reading, passage: Passage): unknown {
  const values: unknown[] = [];
  // A number is how many values the reading under it takes, once they have all been made.
  const pending: (Part | number)[] = [whole];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next === 'number') {
      const { action, from, to } = pending.pop() as Reading;
      const given = values.splice(values.length - next) as never[];
      values.push(action(spanOf(passage, from, to), ...given));
    } else if (next instanceof Reading) {
      if (next.tied) throw twoReadings(spanOf(passage, next.from, next.to));
      pending.push(next, next.parts.length, ...next.parts.toReversed());
      next.parts = NO_PARTS;
    } else values.push(next && valueOf(next, passage.source, passage.limits));
  }
  return values[0];
}
