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

/** One way to read the tokens from `from` up to `to`. */
export class Reading {
  /** How deep its tree will be. */
  depth = 0;
  /** How many of its tokens it takes for names and numbers, and not for keywords and signs. */
  names = 0;
  /** Another reading of the same tokens is just as good. */
  tied = false;

  constructor(
    public action: Action,
    public parts: readonly Part[],
    readonly from: number,
    readonly to: number,
    isLevel: boolean,
  ) {
    for (const part of parts) {
      if (part instanceof Reading) {
        this.depth = Math.max(this.depth, part.depth);
        this.names += part.names;
      } else if (part && part.type !== 'symbol') this.names++;
    }
    // Parentheses are one level with the form in them, unless that is more parentheses.
    const inner = parts[0];
    if (action === group ? inner instanceof Reading && inner.action === group : isLevel) {
      this.depth++;
    }
  }

  /** Where two readings fit, the keyword wins: this one becomes the one with fewer names. */
  contest(rival: Reading): void {
    if (rival.names === this.names) this.tied = true;
    else if (rival.names < this.names) Object.assign(this, rival);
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
