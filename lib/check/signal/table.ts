// Table 1 of the paper, as clauses on one instant. They speak of clocks and truth values alone, so
// every reaction is a solution, but a solution need not be a reaction.
import { show } from '../../terms/show';
import { FALSE, not, TRUE, type Clauses, type Literal } from './clauses';
import { clocksOf, equationsOf, IDENTITY } from './kernel';
import type { Equation, EquationOf, Kernel } from './kernel';

export class Instant {
  /** By signal: it is present; its value, if it has one, is `true`. */
  readonly ticks: readonly Literal[];
  readonly isTrue: readonly Literal[];
  /** A number for each value: parts of expressions that are written alike have one. */
  private readonly spellings = new Map<string, number>();
  private readonly values: number[];
  private readonly comparisons = new Map<string, Literal>();

  /** `memory` says of each delay that it holds `true`. */
  constructor(
    private readonly clauses: Clauses,
    private readonly kernel: Kernel,
    private readonly booleans: ReadonlySet<number>,
    private readonly memory: (delay: Equation) => Literal,
  ) {
    const clocks = clocksOf(kernel);
    const own = clocks.map((clock, signal) => (clock === signal ? clauses.variable() : FALSE));
    this.ticks = clocks.map((clock) => own[clock]);
    this.isTrue = clocks.map((_, signal) => (booleans.has(signal) ? clauses.variable() : FALSE));
    this.values = clocks.map((_, signal) => ~signal);
    for (const equation of equationsOf(kernel)) this.state(equation);
  }

  private state(equation: Equation): void {
    const { clauses, ticks, isTrue } = this;
    const { result: y, args } = equation;
    switch (equation.kind) {
      case 'constant':
        this.spell(y, show(equation.value, undefined, Infinity));
        return this.define([ticks[y]], y, equation.value === 'true' ? TRUE : FALSE);
      case 'delay':
        return this.define([ticks[y]], y, this.memory(equation));
      case 'function':
        this.spell(y, `${equation.operator} ${args.map((arg) => this.values[arg]).join()}`);
        if (equation.operator === IDENTITY) return this.copy([ticks[y]], args[0], y);
        return this.booleans.has(y)
          ? this.define([ticks[y]], y, this.truthOf(equation))
          : undefined;
      case 'when': {
        // H(y) = H(x) ∧ (H(b) ↓ b), and there y = x.
        const [x, b] = args;
        clauses.equate([], ticks[y], this.all(ticks[x], ticks[b], isTrue[b]));
        return this.copy([ticks[y]], x, y);
      }
      case 'default': {
        // H(y) = H(u) ∨ H(v). On H(u) y = u, and on H(v) - H(u) y = v.
        const [u, v] = args;
        clauses.equate([], ticks[y], not(this.all(not(ticks[u]), not(ticks[v]))));
        this.copy([ticks[u]], u, y);
        return this.copy([ticks[v], not(ticks[u])], v, y);
      }
    }
  }

  private define(clock: readonly Literal[], signal: number, truth: Literal): void {
    if (this.booleans.has(signal)) this.clauses.equate(clock, this.isTrue[signal], truth);
  }

  private copy(clock: readonly Literal[], from: number, to: number): void {
    if (this.booleans.has(from)) this.define(clock, to, this.isTrue[from]);
  }

  private truthOf({ operator, args }: EquationOf<'function'>): Literal {
    const [p, q] = args.map((arg) => this.isTrue[arg]);
    const [a, b] = args.map((arg) => this.values[arg]);
    const differ = (): Literal => {
      if (args.every((arg) => this.booleans.has(arg))) {
        return this.all(not(this.all(p, q)), not(this.all(not(p), not(q))));
      }
      return a === b ? FALSE : this.comparison(`${Math.min(a, b)} != ${Math.max(a, b)}`);
    };
    switch (operator) {
      case 'not':
        return not(p);
      case 'and':
        return this.all(p, q);
      case 'or':
        return not(this.all(not(p), not(q)));
      case 'xor':
      case '!=':
        return differ();
      case '=':
        return not(differ());
      case '<':
      case '>=':
        return this.comparison(`${a} < ${b}`, operator === '<');
      case '>':
      case '<=':
        return this.comparison(`${b} < ${a}`, operator === '>');
      default:
        return this.clauses.variable();
    }
  }

  /** Nothing is known of a comparison, but that it comes out the same wherever it is written. */
  private comparison(text: string, holds = true): Literal {
    if (!this.comparisons.has(text)) this.comparisons.set(text, this.clauses.variable());
    return holds ? this.comparisons.get(text)! : not(this.comparisons.get(text)!);
  }

  private spell(signal: number, text: string): void {
    if (this.kernel.signals[signal].name !== undefined) return;
    if (!this.spellings.has(text)) this.spellings.set(text, this.spellings.size);
    this.values[signal] = this.spellings.get(text)!;
  }

  private all(...literals: Literal[]): Literal {
    const conjunction = this.clauses.variable();
    this.clauses.imply(literals, [conjunction]);
    for (const literal of literals) this.clauses.imply([conjunction], [literal]);
    return conjunction;
  }
}
