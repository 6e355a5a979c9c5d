// Text as syntax trees. Each function throws a TccpError with all the faults that it found.
import { note, TccpError, type Diagnostic } from '../source/diagnostic';
import { DEFAULT_LIMITS, limitReached, type Limits } from '../source/limits';
import type { Source } from '../source/source';
import type { Agent } from './agent';
import { DIALECTS, type Dialect } from './parser/dialect';
import { Earley } from './parser/earley';
import { explain } from './mistakes/explain';
import type { Constraint, Expression, Formula } from './expression';
import { Failure } from './mistakes/failure';
import type { AgentItem, RewriteItem } from './item';
import { Lexer, type Token } from './parser/lexer';
import { binaryData } from './parser/refusals';
import { evaluate, type Passage } from './parser/reading';
import { itemsOf } from './parser/split';
import type { SignalItem } from './signal';

type AgentLanguage = 'tccp' | 'tcc';

/** After so many, the text is probably no program of this language at all. */
const MOST_ERRORS = 20;

export function parseAgentProgram(
  source: Source,
  language: AgentLanguage,
  limits = DEFAULT_LIMITS,
): AgentItem[] {
  return parserOf(DIALECTS[language]).program(source, limits) as AgentItem[];
}

export function parseRewriteProgram(source: Source, limits = DEFAULT_LIMITS): RewriteItem[] {
  return parserOf(DIALECTS.ttrs).program(source, limits) as RewriteItem[];
}

export function parseSignalProgram(source: Source, limits = DEFAULT_LIMITS): SignalItem[] {
  return parserOf(DIALECTS.signal).program(source, limits) as SignalItem[];
}

export function parseAgent(
  source: Source,
  language: AgentLanguage,
  limits = DEFAULT_LIMITS,
): Agent {
  return parserOf(DIALECTS[language]).phrase('agent', source, limits) as Agent;
}

export function parseConstraint(source: Source, limits = DEFAULT_LIMITS): Constraint {
  return parserOf(DIALECTS.tccp).phrase('constraint', source, limits) as Constraint;
}

/** A line of input: any number of constraints, with commas between them. */
export function parseConstraints(source: Source, limits = DEFAULT_LIMITS): Constraint[] {
  return parserOf(DIALECTS.tccp).phrase('constraints', source, limits) as Constraint[];
}

export function parseTerm(source: Source, limits = DEFAULT_LIMITS): Expression {
  return parserOf(DIALECTS.tccp).phrase('term', source, limits) as Expression;
}

export function parseFormula(source: Source, limits = DEFAULT_LIMITS): Formula {
  return parserOf(DIALECTS.tccp).phrase('formula', source, limits) as Formula;
}

const parsers = new Map<Dialect, Parser>();

/** A parser is made when it is first needed, since that takes longer than a short run. */
function parserOf(dialect: Dialect): Parser {
  if (!parsers.has(dialect)) parsers.set(dialect, new Parser(dialect));
  return parsers.get(dialect)!;
}

class Parser {
  private readonly lexer: Lexer;
  private readonly earley: Earley;

  constructor(private readonly dialect: Dialect) {
    this.lexer = new Lexer(dialect);
    this.earley = new Earley(dialect.rules());
  }

  program(source: Source, limits: Limits): unknown[] {
    const items: unknown[] = [];
    const errors: Diagnostic[] = [];
    for (const { tokens, stop } of itemsOf(this.passage(source, limits))) {
      try {
        items.push(this.parse('item', { source, tokens, limits }, stop));
      } catch (thrown) {
        if (!(thrown instanceof TccpError) || thrown.kind !== 'text') throw thrown;
        if (errors.length === MOST_ERRORS) {
          errors.push(note('more errors follow from here', thrown.diagnostics[0].span));
          break;
        }
        errors.push(...thrown.diagnostics);
      }
    }
    if (errors.length > 0) throw new TccpError('text', errors);
    return items.flat();
  }

  /** A part of a program on its own, as an option gives it. A full stop may end it. */
  phrase(start: string, source: Source, limits: Limits): unknown {
    const passage = this.passage(source, limits);
    const last = passage.tokens.at(-1);
    if (last?.text !== '.' || start === 'term') return this.parse(start, passage);
    return this.parse(start, { ...passage, tokens: passage.tokens.slice(0, -1) }, last);
  }

  private passage(source: Source, limits: Limits): Passage {
    const { text } = source;
    // A UTF-16 unit is at most three bytes of UTF-8.
    if (3 * text.length > limits.size && new TextEncoder().encode(text).length > limits.size) {
      throw limitReached('size', limits, source.span(0, 0));
    }
    if (isBinary(text)) throw binaryData(source.span(0, 0));
    return { source, tokens: this.lexer.tokens(source), limits };
  }

  private parse(start: string, passage: Passage, fullStop?: Token): unknown {
    const outcome = this.earley.read(start, passage);
    if ('whole' in outcome) return evaluate(outcome.whole, passage);
    const failure = new Failure(this.earley, start, passage, outcome.stop, fullStop);
    throw new TccpError('text', [explain(failure, this.dialect)]);
  }
}

/** Text from a PDF may hold a stray control character, but not a zero, and not one in twenty. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 1000);
  const controls = [...sample].filter((unit) => (unit < ' ' && unit.trim()) || unit === '\ufffd');
  return text.includes('\0') || controls.length > 2 + sample.length / 20;
}
