// What the parser knew when it met a token that does not fit.
import type { Span } from '../../source/source';
import { isWhole, type Earley, type State } from './earley';
import type { Token } from './lexer';
import { spanOf, type Passage } from './reading';
import { isTerminal } from './rule';

export class Failure {
  /** The token that does not fit. There is none where the text or the item ends too soon. */
  readonly found?: Token;
  /** Where that token is, or else the full stop, or else the end of the last token. */
  readonly span: Span;
  private readonly states: readonly State[];
  /** The states that have matched something, and all those that wait for them. */
  private readonly underWay: readonly State[];

  constructor(
    private readonly earley: Earley,
    readonly start: string,
    readonly passage: Passage,
    readonly index: number,
    readonly fullStop?: Token,
  ) {
    this.found = passage.tokens[index];
    const place = this.found ?? fullStop;
    this.span = place ? passage.source.span(place.start, place.end) : spanOf(passage, index);
    this.states = earley.statesBefore(index, start, passage);
    const underWay = new Set(this.states.filter(({ reference }) => reference < index));
    for (const state of underWay) for (const waiting of state.wantedBy) underWay.add(waiting);
    this.underWay = [...underWay];
  }

  /** The text of the token at an index, or nothing beyond the ends. */
  textAt(index: number): string {
    return this.passage.tokens[index]?.text ?? '';
  }

  /** The text could have ended here. */
  get couldEnd(): boolean {
    return this.states.some((state) => isWhole(state, this.start));
  }

  wants(symbol: string): boolean {
    return this.states.some(({ rule, dot }) => rule.spelling[dot] === symbol);
  }

  /** The indexes at which the phrases of some name that end here begin, innermost first. */
  ended(...names: string[]): number[] {
    const complete = this.states.filter(({ isComplete }) => isComplete);
    return startsOf(complete, names);
  }

  /** The same for the phrases that end here or are still open. */
  within(...names: string[]): number[] {
    return startsOf(this.underWay, names);
  }

  /** Where the innermost rule begins that has only this symbol left to wait for before it goes on. */
  waiting(symbol: string): State | undefined {
    const states = this.states.filter(({ rule, dot }) => dot > 0 && rule.spelling[dot] === symbol);
    return states.sort((a, b) => b.reference - a.reference)[0];
  }

  /** What could come next: tokens, and whole phrases where `isNamed` has a name for them. */
  expected(isNamed: (symbol: string) => boolean): string[] {
    const begun = this.states.filter((state) => !state.isComplete && state.reference < this.index);
    const symbols = new Set(begun.map(({ rule, dot }) => rule.spelling[dot]));
    if (this.index === 0) symbols.add(this.start);
    for (const symbol of symbols) {
      if (isNamed(symbol)) continue;
      for (const { rule, dot, reference, isComplete } of this.states) {
        const isPredicted = rule.name === symbol && reference === this.index && !isComplete;
        if (isPredicted) symbols.add(rule.spelling[dot]);
      }
    }
    return [...symbols].filter((symbol) => isNamed(symbol) || isTerminal(symbol));
  }

  /** The tokens from one index up to another are a phrase of some name. */
  fits(name: string, from: number, to: number): boolean {
    const tokens = this.passage.tokens.slice(from, to);
    return 'whole' in this.earley.read(name, { ...this.passage, tokens });
  }
}

function startsOf(states: readonly State[], names: readonly string[]): number[] {
  const named = states.filter(({ rule }) => names.includes(rule.name));
  return [...new Set(named.map(({ reference }) => reference))].sort((a, b) => b - a);
}
