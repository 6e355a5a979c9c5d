// What the parser knew when it met a token that does not fit.
import type { Diagnostic } from '../../source/diagnostic';
import { textOf, type Span } from '../../source/source';
import type { Dialect } from '../parser/dialect';
import { isWhole, type Earley, type State } from '../parser/earley';
import type { Token } from '../parser/lexer';
import { spanOf, type Passage } from '../parser/reading';
import { isTerminal } from '../parser/rule';

/** Says what went wrong, if the failure is of the kind that it knows. */
export type Mistake = (failure: Failure, dialect: Dialect) => Diagnostic | undefined;

const LONGEST_QUOTE = 40;

export class Failure {
  /** The token that does not fit. There is none where the text or the item ends too soon. */
  readonly found?: Token;
  /** Its text in the ASCII spelling, or nothing. */
  readonly text: string;
  /** Where that token is, or else the full stop, or else the end of the last token. */
  readonly span: Span;
  private readonly states: readonly State[];
  /** The states that have matched something, and all those that wait for them. */
  private readonly underWay: readonly State[];

  constructor(
    private readonly earley: Earley,
    /** The name of the phrase that was to be read. */
    readonly start: string,
    readonly passage: Passage,
    readonly index: number,
    readonly fullStop?: Token,
  ) {
    this.found = passage.tokens[index];
    this.text = this.textAt(index);
    const place = this.found ?? fullStop;
    this.span = place ? passage.source.span(place.start, place.end) : this.spanAt(index);
    this.states = earley.statesBefore(index, start, passage);
    const underWay = new Set(this.states.filter(({ reference }) => reference < index));
    for (const state of underWay) for (const waiting of state.wantedBy) underWay.add(waiting);
    this.underWay = [...underWay];
  }

  textAt(index: number): string {
    return this.passage.tokens[index]?.text ?? '';
  }

  typeAt(index: number): Token['type'] | undefined {
    return this.passage.tokens[index]?.type;
  }

  spanAt(from: number, to = from + 1): Span {
    return spanOf(this.passage, from, to);
  }

  /** Some tokens as the user wrote them, cut short for a message. */
  written(from: number, to = from + 1): string {
    const text = textOf(this.spanAt(from, to)).replace(/\s+/g, ' ');
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  }

  /** The text could have ended here. */
  get couldEnd(): boolean {
    return this.states.some((state) => isWhole(state, this.start));
  }

  /** Where the innermost agent begins that was being read, or was to be read next. */
  get agentStart(): number | undefined {
    if (this.wants('form') || this.wants('guarded')) return this.index;
    return this.within('form', 'guarded');
  }

  wants(symbol: string): boolean {
    return this.states.some(({ rule, dot }) => rule.spelling[dot] === symbol);
  }

  /** Where the innermost phrase with one of these names begins, of those that end here. */
  ended(...names: string[]): number | undefined {
    return innermost(
      this.states,
      ({ rule, isComplete }) => isComplete && names.includes(rule.name),
    );
  }

  /** The same, of those that end here or are still open. */
  within(...names: string[]): number | undefined {
    return innermost(this.underWay, ({ rule }) => names.includes(rule.name));
  }

  /** Where the innermost phrase begins that could go on with this symbol. */
  awaiting(symbol: string): number | undefined {
    return innermost(this.states, ({ rule, dot }) => dot > 0 && rule.spelling[dot] === symbol);
  }

  /** What could come next: tokens, and whole phrases where `isNamed` has a name for them. */
  expected(isNamed: (symbol: string) => boolean): string[] {
    const open = this.states.filter(({ isComplete }) => !isComplete);
    const begun = open.filter(({ reference }) => reference < this.index);
    const symbols = new Set(begun.map(({ rule, dot }) => rule.spelling[dot]));
    if (this.index === 0) symbols.add(this.start);
    for (const symbol of symbols) {
      if (isNamed(symbol)) continue;
      for (const { rule, dot, reference } of open) {
        if (rule.name === symbol && reference === this.index) symbols.add(rule.spelling[dot]);
      }
    }
    return [...symbols].filter((symbol) => isNamed(symbol) || isTerminal(symbol));
  }

  /**
   * The failure that comes of taking the keyword that begins the agent for a keyword only. In tcc
   * the parser gets further with `tell(X)` as the start of `tell(X) = …`, which nobody meant.
   */
  withKeywordKept(): Failure {
    const at = this.agentStart;
    if (at === undefined || this.typeAt(at) !== 'keyword') return this;
    const passage = this.mended(at, 'symbol', this.textAt(at));
    const outcome = this.earley.read(this.start, passage);
    if ('whole' in outcome) return this;
    return new Failure(this.earley, this.start, passage, outcome.stop, this.fullStop);
  }

  /** The first symbols of the rules with these names. */
  openers(names: readonly string[]): string[] {
    return this.earley.rules.filter(([name]) => names.includes(name)).map(([, [first]]) => first);
  }

  /** With a keyword in the place of the token at an index, the parser would get past this failure. */
  goesFurtherWith(text: string, index: number): boolean {
    const outcome = this.earley.read(this.start, this.mended(index, 'keyword', text));
    return 'whole' in outcome || outcome.stop > this.index + 1;
  }

  /** Where the phrase of some name ends that begins at an index, if one does. */
  endOf(name: string, from: number): number | undefined {
    const rest = { ...this.passage, tokens: this.passage.tokens.slice(from) };
    const outcome = this.earley.read(name, rest);
    if ('whole' in outcome) return this.passage.tokens.length;
    const states = this.earley.statesBefore(outcome.stop, name, rest);
    return states.some((state) => isWhole(state, name)) ? from + outcome.stop : undefined;
  }

  private mended(index: number, type: Token['type'], text: string): Passage {
    const { tokens } = this.passage;
    return { ...this.passage, tokens: tokens.with(index, { ...tokens[index], type, text }) };
  }
}

function innermost(states: readonly State[], fits: (state: State) => boolean): number | undefined {
  const last = states.filter(fits).reduce((most, { reference }) => Math.max(most, reference), -1);
  return last < 0 ? undefined : last;
}
