// The one evaluator of expressions, plain or timed. It compiles each to closures over a frame.
import { textError } from '../source/diagnostic';
import { textOf, type Span } from '../source/source';
import { keyOf, type Binary, type Expression, type Let, type List } from '../syntax/expression';
import { listOf, NIL } from '../terms/list';
import { Struct, type Term } from '../terms/term';
import { call, invocation, valuesOf } from './call';
import type { Calls, Code, Frame, Jump } from './calls';
import type { Library } from './library';
import { after, inSlot, into, returning, strict, type Plan } from './plan';
import { costOfStruct, isTrue, primitive, relation, truth } from './primitives';
import type { Slots } from './slots';

/** Gives meaning to what a language adds, such as signals and folds. It is asked first. */
export type Dialect = (node: Expression, compiler: Compiler) => Plan | undefined;

/** Except under a comparison, an operand with no value leaves the whole with none. */
export class Compiler {
  private readonly calls: Calls;

  constructor(
    private readonly library: Library,
    private readonly slots: Slots,
    private readonly dialect?: Dialect,
  ) {
    this.calls = library.calls;
  }

  plan(node: Expression): Plan {
    const slot = node.kind === 'variable' ? this.slots.find(keyOf(node)) : undefined;
    if (slot !== undefined) return { code: inSlot(slot) };
    return this.dialect?.(node, this) ?? this.plain(node);
  }

  /** Applies a function to the values of some expressions, if each has one. */
  applying(
    nodes: readonly Expression[],
    apply: (args: Term[], frame: Frame) => Term | undefined,
  ): Plan {
    const plans = this.plans(nodes);
    const codes = plans.map(({ code }) => code);
    return strict(plans, (frame) => {
      const args = valuesOf(codes, frame);
      return args && apply(args, frame);
    });
  }

  private plans(nodes: readonly Expression[]): Plan[] {
    return nodes.map((node) => this.plan(node));
  }

  private plain(node: Expression): Plan {
    const { span } = node;
    switch (node.kind) {
      case 'number':
        return constant(node.value);
      case 'atom':
        return !node.quoted && this.library.callee(node.name, 0)
          ? this.application(node.name, [], span)
          : constant(node.name);
      case 'application':
        return this.application(node.name, node.args, span);
      case 'invocation': {
        const operands = this.plans([node.callee, ...node.args]);
        return invocation(operands, this.slots.fresh(), this.library, span);
      }
      case 'list':
        return this.list(node);
      case 'if': {
        const [condition, then, otherwise] = this.plans([
          node.condition,
          node.then,
          node.otherwise,
        ]);
        return this.branch(condition, then, otherwise, 'if', node.condition.span);
      }
      case 'let':
        return this.binding(node);
      case 'unary':
        if (node.operator === '!') break;
        return node.operator === 'not'
          ? this.builtIn('not', [this.plan(node.operand)], span)
          : this.builtIn('-', [constant(0), this.plan(node.operand)], span);
      case 'binary':
        if (node.operator === 'fby') break;
        return this.binary(node);
    }
    throw textError(`${textOf(span)} has no value here`, span);
  }

  /** A name that is no function is a constructor. */
  private application(name: string, args: readonly Expression[], span: Span): Plan {
    const { library, calls } = this;
    const callee = library.callee(name, args.length);
    if (callee) return call(callee, this.plans(args), this.slots.fresh(), calls, span);
    const native = library.native(name, args.length, span);
    if (native && library.defines(name, args.length)) return this.applying(args, native);
    if (native) return this.builtIn(name, this.plans(args), span);
    if (args.length === 0) return constant(name);
    return this.applying(args, (values) => {
      calls.spend(costOfStruct(values.length), span);
      return Struct.of(name, values);
    });
  }

  private list({ items, tail, span }: List): Plan {
    if (items.length === 0 && !tail) return constant(NIL);
    return this.applying(tail ? [...items, tail] : items, (values) => {
      this.calls.spend(items.length * costOfStruct(2), span);
      const rest = tail ? values.pop() : NIL;
      return listOf(values, rest);
    });
  }

  private binary({ operator, left, right, span }: Binary): Plan {
    const [first, second] = this.plans([left, right]);
    switch (operator) {
      case 'and':
      case 'or': {
        const rest = checked(second, operator, right.span);
        return operator === 'and'
          ? this.branch(first, rest, constant('false'), operator, left.span)
          : this.branch(first, constant('true'), rest, operator, left.span);
      }
      case '=':
      case '!=':
      case '<':
      case '<=':
      case '>':
      case '>=':
        return comparison(relation(operator, span), first, second);
      default:
        return this.builtIn(operator, [first, second], span);
    }
  }

  private builtIn(name: string, operands: readonly Plan[], span: Span): Plan {
    const apply = primitive(name, operands.length, this.calls, span)!;
    const [first, second]: (Code | undefined)[] = operands.map(({ code }) => code);
    return strict(operands, (frame) => {
      const a = first!(frame);
      const b = second ? second(frame) : a;
      return a === undefined || b === undefined ? undefined : apply(a, b);
    });
  }

  /** Only the branch that the condition picks is evaluated. */
  private branch(condition: Plan, then: Plan, otherwise: Plan, needer: string, span: Span): Plan {
    const test = condition.code;
    const pick = <T>(frame: Frame, yes: T, no: T, neither: T): T => {
      const value = test(frame);
      return value === undefined ? neither : isTrue(value, needer, span) ? yes : no;
    };
    if (!then.calls && !otherwise.calls) {
      const [yes, no] = [then.code, otherwise.code];
      return strict([condition], (frame) => pick(frame, yes, no, NO_VALUE.code)(frame));
    }
    const fork = (end: (plan: Plan) => Jump): Jump => {
      const [yes, no, neither] = [then, otherwise, NO_VALUE].map(end);
      return after(condition, (frame) => pick(frame, yes, no, neither));
    };
    const slot = this.slots.fresh();
    return {
      code: inSlot(slot),
      calls: (next) => fork((plan) => into(slot, plan, next)),
      last: () => fork((plan) => returning(plan, this.calls)),
    };
  }

  private binding(node: Let): Plan {
    const value = this.plan(node.value);
    const slot = this.slots.name(keyOf(node.variable));
    const body = this.plan(node.body);
    if (!body.calls) {
      const [first, second] = [value.code, body.code];
      return strict([value], (frame) => {
        frame[slot] = first(frame);
        return second(frame);
      });
    }
    return {
      code: body.code,
      calls: (next) => into(slot, value, after(body, next)),
      last: () => into(slot, value, returning(body, this.calls)),
    };
  }
}

const NO_VALUE: Plan = { code: () => undefined };

function constant(term: Term): Plan {
  return { code: () => term };
}

/** A comparison with an operand that has no value is false. */
function comparison(holds: (a: Term, b: Term) => boolean, left: Plan, right: Plan): Plan {
  const [first, second] = [left.code, right.code];
  return strict([left, right], (frame) => {
    const a = first(frame);
    const b = second(frame);
    return truth(a !== undefined && b !== undefined && holds(a, b));
  });
}

/** The same, but its value must be a truth value. */
function checked(plan: Plan, needer: string, span: Span): Plan {
  const { code } = plan;
  return strict([plan], (frame) => {
    const value = code(frame);
    return value === undefined ? value : truth(isTrue(value, needer, span));
  });
}
