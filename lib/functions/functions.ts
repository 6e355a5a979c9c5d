// Instantaneous functions (Alpuente, Gramlich and Villanueva, 2006).
import { runError } from '../source/diagnostic';
import type { Limits } from '../source/limits';
import type { Span } from '../source/source';
import type { Expression } from '../syntax/expression';
import type { FunctionRule } from '../syntax/item';
import type { Term } from '../terms/term';
import { ARGUMENTS, Calls, SITE, type Callee, type Frame, type Jump, type Value } from './calls';
import { Compiler, type Dialect } from './compiler';
import { Library, type ExternalFunctions } from './library';
import { matcher } from './patterns';
import { after, returning } from './plan';
import { isTrue, showCall } from './primitives';
import { Slots } from './slots';

export type { ExternalFunctions };

type Rule = Pick<FunctionRule, 'patterns' | 'condition' | 'body'>;

/** A program's functions, and the expressions that call them. */
export class Functions {
  readonly calls: Calls;
  readonly library: Library;

  /** `others` are functions whose entries the caller builds itself, with `rule`. */
  constructor(
    rules: readonly FunctionRule[],
    external: ExternalFunctions,
    limits: Limits,
    others: readonly Pick<Callee, 'name' | 'arity'>[] = [],
  ) {
    this.calls = new Calls(limits);
    this.library = new Library(external, this.calls);
    for (const { name, arity } of others) this.library.declare(name, arity);
    const callees = rules.map(({ name, patterns }) => this.library.declare(name, patterns.length));
    for (let i = rules.length - 1; i >= 0; i--) {
      const callee = callees[i];
      callee.entry = this.rule(callee, rules[i], callee.entry ?? this.noRuleFits(callee));
    }
  }

  /** An expression as a function of its free variables, whose values must hold no variables. */
  compile(
    expression: Expression,
    parameterKeys: readonly string[],
  ): (args: readonly Term[]) => Term {
    const slots = new Slots(parameterKeys.length);
    parameterKeys.forEach((key, i) => slots.name(key, ARGUMENTS + i));
    const evaluate = this.evaluator(expression, slots);
    return (args) => {
      const frame: Frame = new Array(slots.size);
      for (let i = 0; i < parameterKeys.length; i++) frame[ARGUMENTS + i] = args[i];
      this.calls.begin();
      return evaluate(frame)!;
    };
  }

  /** An expression whose free variables a dialect gives. It counts its steps with its caller's. */
  compileIn(dialect: Dialect, expression: Expression): () => Value {
    const slots = new Slots(0);
    const evaluate = this.evaluator(expression, slots, dialect);
    const frame: Frame = new Array(slots.size).fill(undefined);
    return () => evaluate(frame);
  }

  /** Takes a rule if its patterns and its `if` fit, and goes on to `otherwise` if not. */
  rule(
    callee: Callee,
    { patterns, condition, body }: Rule,
    otherwise: Jump,
    dialect?: Dialect,
  ): Jump {
    const slots = new Slots(callee.arity);
    const matches = matcher(patterns, slots);
    const compiler = new Compiler(this.library, slots, dialect);
    const result = returning(compiler.plan(body), this.calls);
    const guarded = condition ? guard(compiler, condition, result, otherwise) : result;
    callee.size = Math.max(callee.size, slots.size);
    return (frame) => (matches(frame) ? guarded(frame) : otherwise);
  }

  noRuleFits({ name, arity }: Callee): Jump {
    return (frame) => {
      const args = frame.slice(ARGUMENTS, ARGUMENTS + arity) as Term[];
      const span = this.calls.sites[frame[SITE] as number];
      throw runError(`no rule of ${name} fits the call ${showCall(name, args)}`, span);
    };
  }

  /** The function of two arguments that bears a name, if there is one. */
  binary(name: string, span: Span): ((a: Term, b: Term) => Term) | undefined {
    if (!this.library.defines(name, 2)) return undefined;
    const keys = ['A', 'B'];
    const args = keys.map((key) => ({ kind: 'variable', name: key, span }) as const);
    const apply = this.compile({ kind: 'application', name, args, span }, keys);
    return (a, b) => apply([a, b]);
  }

  private evaluator(node: Expression, slots: Slots, dialect?: Dialect): (frame: Frame) => Value {
    const plan = new Compiler(this.library, slots, dialect).plan(node);
    if (!plan.calls) return plan.code;
    const entry = returning(plan, this.calls);
    return (frame) => this.calls.run(entry, frame);
  }
}

function guard(compiler: Compiler, condition: Expression, then: Jump, otherwise: Jump): Jump {
  const plan = compiler.plan(condition);
  const { code } = plan;
  return after(plan, (frame) =>
    isTrue(code(frame) ?? 'false', 'if', condition.span) ? then : otherwise,
  );
}
