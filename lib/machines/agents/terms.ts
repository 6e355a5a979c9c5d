// Compiles the terms of a program into functions that build them from a frame.
import { placed } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { keyOf, type Expression, type List, type Variable } from '../../syntax/expression';
import { cons, listOf, NIL, unlist } from '../../terms/list';
import { isNumber } from '../../terms/number';
import {
  divisionByZero,
  isOperator,
  operate,
  operation,
  simplify,
  type Operator,
} from '../../terms/operation';
import { ANY, deref, Struct, Var, type Term } from '../../terms/term';
import type { Build, Layout } from './frame';
import { advance, currentOf, isStreamRead, restOf, type StreamRead } from './streams';

/** Where a term stands. */
export interface Place {
  /** `_` matches anything. Otherwise it is a new variable. */
  readonly matches: boolean;
  /** A division by zero is an error. Otherwise it is left for the store to call false. */
  readonly tells: boolean;
  /** The term outlives the store, so it must not take in the values that variables have now. */
  readonly outlivesStore?: boolean;
}

export const IN_TELL: Place = { matches: false, tells: true };
export const IN_GUARD: Place = { matches: true, tells: false };

/** A variable at the top stays as it is, so that a trace can show its name. */
export function compileTerm(term: Expression, layout: Layout, place: Place): Build {
  if (term.kind !== 'variable' || term.freshTail) return compilePart(term, layout, place);
  const read = layout.reader(term)!;
  const { hasStreams, limits } = layout.world;
  // Only tcc passes unfinished arithmetic to a procedure.
  return hasStreams || place.outlivesStore ? read : (frame) => simplify(read(frame), limits);
}

function compilePart(term: Expression, layout: Layout, place: Place): Build {
  const part = (inner: Expression): Build => compilePart(inner, layout, place);
  switch (term.kind) {
    case 'number':
      return constant(term.value);
    case 'atom':
      return constant(term.name);
    case 'wildcard':
      return place.matches ? constant(ANY) : () => new Var();
    case 'variable': {
      if (term.freshTail) return constant(ANY);
      const read = compileTerm(term, layout, place);
      return place.outlivesStore ? read : (frame) => valueIfGround(read(frame));
    }
    case 'list':
      return list(term, part);
    case 'unary':
      return arithmetic('-', [constant(0), part(term.operand)], term.span, layout, place);
    case 'binary': {
      const operands = [part(term.left), part(term.right)];
      return arithmetic(term.operator as Operator, operands, term.span, layout, place);
    }
    case 'application': {
      const { name, args, span } = term;
      if (layout.world.hasStreams && isStreamRead(term)) return streamRead(term, layout);
      return isOperator(name, args.length)
        ? arithmetic(name, args.map(part), span, layout, place)
        : compound(name, args.map(part));
    }
    default:
      throw new Error(`check lets no ${term.kind} stand in a term`);
  }
}

function constant(value: Term): Build {
  return () => value;
}

/** A term made of ground parts is ground, and no later walk has to enter it. */
function valueIfGround(term: Term): Term {
  const value = deref(term);
  return value instanceof Var || (value instanceof Struct && !value.ground) ? term : value;
}

export function compound(name: string, args: readonly Build[]): Build<Struct> {
  if (args.length > 0) {
    return (frame) =>
      new Struct(
        name,
        args.map((arg) => arg(frame)),
      );
  }
  const bare = new Struct(name, []);
  return () => bare;
}

function list({ items, tail }: List, part: (inner: Expression) => Build): Build {
  const heads = items.map(part);
  const rest = tail ? part(tail) : constant(NIL);
  const [head] = heads;
  if (heads.length === 1) return (frame) => cons(head(frame), rest(frame));
  return (frame) =>
    listOf(
      heads.map((item) => item(frame)),
      rest(frame),
    );
}

/** Computes at once if the operands are known, and otherwise leaves an operation to the store. */
function arithmetic(
  operator: Operator,
  operands: readonly Build[],
  span: Span,
  { world: { limits } }: Layout,
  { tells }: Place,
): Build {
  const [left, right] = [operands[0], operands.at(1)];
  return (frame) => {
    const a = left(frame);
    const b = right ? right(frame) : a;
    if (isNumber(a) && isNumber(b)) {
      try {
        const result = operate(operator, a, b, limits);
        if (result !== undefined) return result;
        if (tells) throw divisionByZero();
      } catch (thrown) {
        throw placed(thrown, span);
      }
    }
    return operation(operator, right ? [a, b] : [a]);
  };
}

/** `cur(S)` must have a value by now: see `compileReadiness`. */
function streamRead({ name, args }: StreamRead, layout: Layout): Build {
  const stream = compileStream(args[0], layout);
  if (name === 'cur') return (frame) => currentOf(stream(frame))!;
  if (name === 'rest') return (frame) => restOf(stream(frame));
  return (frame) => listOf(unlist(stream(frame)).items.map(valueIfGround));
}

/** Reads a stream, and moves its slot on where nothing needs the past. */
export function compileStream(stream: Variable, layout: Layout): Build {
  const slot = layout.slotOf(keyOf(stream))!;
  if (!layout.cursors.has(keyOf(stream))) return (frame) => frame[slot];
  return (frame) => (frame[slot] = advance(frame[slot]));
}
