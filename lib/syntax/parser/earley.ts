// Drives nearley over tokens, in time and memory that grow only as the text does.
import nearley from 'nearley';
import { limitReached } from '../../source/limits';
import { part } from './build';
import type { Token } from './lexer';
import { Lookahead } from './lookahead';
import { Reading, spanOf, type Part, type Passage, type Shape } from './reading';
import { isTerminal, type Rule } from './rule';

/** nearley's record of a rule under way: its symbols before `dot` match from token `reference`. */
export interface State {
  readonly rule: nearley.Rule & { readonly spelling: readonly string[] };
  readonly dot: number;
  readonly reference: number;
  readonly isComplete: boolean;
  readonly data: unknown;
  /** The states that go on when this one is complete. */
  wantedBy: readonly State[];
  /** The same rule, a symbol earlier. */
  left?: State;
}

interface Column {
  readonly states: readonly State[];
  readonly scannable: readonly State[];
}

/** The whole was read, or reading stopped before the token at an index, which may be the end. */
type Outcome = { readonly whole: Reading } | { readonly stop: number };

/** A level of nesting keeps at most this many rules open, as `(a || ask(b) -> …` does. */
const RULES_IN_A_LEVEL = 6;

const WHOLE: Shape = { action: part, names: [] };

const NOTHING: readonly State[] = [];

/** Stands for a past column. nearley would `delete` it, which is slow. */
const FORGOTTEN: Column = { states: NOTHING, scannable: NOTHING };

export class Earley {
  /** Its start and its rules are set as the reading goes. */
  private readonly grammar = Object.create(nearley.Grammar.prototype) as nearley.Grammar;
  private readonly lookahead: Lookahead<nearley.Rule>;
  /** A number for each rule's name. */
  private readonly numbers = new Map<string, number>();
  private passage!: Passage;
  /** How many tokens have been fed. */
  private position = 0;
  /** The readings that end here, by their rule's name and their start. */
  private ending?: Map<number, Reading>;

  constructor(readonly rules: readonly Rule[]) {
    this.lookahead = new Lookahead(rules, (rule) => this.form(rule));
  }

  read(start: string, passage: Passage): Outcome {
    const { states } = this.run(start, passage, Infinity);
    const stop = this.position;
    const wholes = states.filter((state) => isWhole(state, start)).map(({ data }) => data);
    if (stop < passage.tokens.length || wholes.length === 0) return { stop };
    const [whole, ...rivals] = wholes.map((data) => new Reading(WHOLE, [data as Part], 0, stop));
    for (const rival of rivals) whole.contest(rival);
    return { whole };
  }

  /** All that the parser has in mind before the token at an index, whatever that token is. */
  statesBefore(index: number, start: string, passage: Passage): readonly State[] {
    return this.run(start, passage, index).states;
  }

  /** Feeds tokens while they fit, but not the one at `end`. */
  private run(start: string, passage: Passage, end: number): Column {
    const { tokens, limits } = passage;
    const advance = (position: number): void => {
      this.position = position;
      this.ending = undefined;
      const next = position === end ? undefined : (tokens[position] ?? END);
      this.grammar.byName = next ? this.lookahead.before(next) : this.lookahead.all();
    };
    this.passage = passage;
    this.grammar.start = start;
    advance(0);
    const parser = new nearley.Parser(this.grammar, { lexer: oneToken(), keepHistory: true });
    const { table } = parser as unknown as { table: Column[] };
    const open = [0];
    for (let i = 0; i < Math.min(end, tokens.length) && takes(table[i], tokens[i]); i++) {
      advance(i + 1);
      parser.feed(tokens[i] as unknown as string);
      release(table[i]);
      table[i] = FORGOTTEN;
      open.push(openRules(table[i + 1], open));
      if (open[i + 1] > RULES_IN_A_LEVEL * (limits.nesting + 1)) {
        throw limitReached('nesting', limits, spanOf(passage, i));
      }
    }
    return table[this.position];
  }

  /** A rule as nearley wants it. */
  private form([name, spelling, action]: Rule): nearley.Rule {
    if (!this.numbers.has(name)) this.numbers.set(name, this.numbers.size);
    const number = this.numbers.get(name)!;
    const kept = spelling.flatMap((symbol, i) => (symbol[0] === '"' ? [] : [i]));
    const names = kept.flatMap((at, i) => (spelling[at][0] === '%' ? [i] : []));
    const shape = action && { action, names };
    const record = (data: Part[], from: number): unknown => {
      if (!shape) return data[data.length - 1];
      const { passage, position } = this;
      if (shape.action.notBefore?.includes(passage.tokens[position]?.text))
        return nearley.Parser.fail;
      const parts = kept.map((i) => data[i]);
      return this.admit(new Reading(shape, parts, from, position), number);
    };
    const rule = new nearley.Rule(name, spelling.map(matcher), record as nearley.Postprocessor);
    return Object.assign(rule, { spelling });
  }

  /** Rival readings merge at once, or each ambiguous phrase would double the work. */
  private admit(reading: Reading, number: number): unknown {
    const { passage } = this;
    if (reading.depth > passage.limits.nesting) {
      throw limitReached('nesting', passage.limits, spanOf(passage, reading.from));
    }
    const key = reading.from * this.rules.length + number;
    this.ending ??= new Map();
    const earlier = this.ending.get(key);
    if (earlier) earlier.contest(reading);
    else this.ending.set(key, reading);
    return earlier ? nearley.Parser.fail : reading;
  }
}

const END: Token = { type: 'stray', text: '', start: 0, end: 0 };

export function isWhole({ rule, reference, isComplete, data }: State, start: string): boolean {
  return isComplete && reference === 0 && rule.name === start && data !== nearley.Parser.fail;
}

interface Matcher {
  test(token: Token): boolean;
}

function matcher(symbol: string): string | Matcher {
  if (symbol === '%word') return { test: ({ type }) => type === 'name' || type === 'keyword' };
  if (!isTerminal(symbol)) return symbol;
  const isText = symbol[0] === '"';
  const wanted = symbol.slice(1, isText ? -1 : undefined);
  return {
    test: isText ? ({ text }) => text === wanted : ({ type }) => type === wanted,
  };
}

function takes({ scannable }: Column, token: Token): boolean {
  return scannable.some(({ rule, dot }) => (rule.symbols[dot] as Matcher).test(token));
}

/** A complete state keeps alive all that led to it, though only its value is read again. */
function release({ states }: Column): void {
  for (const state of states) {
    if (!state.isComplete) continue;
    state.left = undefined;
    state.wantedBy = NOTHING;
  }
}

/** How many rules are open around a column at least, given that count for each one before it. */
function openRules({ states }: Column, before: readonly number[]): number {
  let least = Infinity;
  for (const { reference } of states) {
    if (reference < before.length) least = Math.min(least, before[reference] + 1);
  }
  return least;
}

/** The lexer that nearley asks for. Each chunk that we feed is one token already. */
function oneToken(): nearley.Lexer {
  let token: unknown;
  return {
    reset: (chunk) => (token = chunk),
    next: () => {
      const next = token as nearley.Token | undefined;
      token = undefined;
      return next;
    },
    save: () => ({}),
    formatError: () => '',
  };
}
