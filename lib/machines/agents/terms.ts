// Compiles the terms of a program into functions that build them from a frame.
import { placed } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { keyOf, type Expression, type Variable } from '../../syntax/expression';
import { cons, listOf, NIL, unlist } from '../../terms/list';
import { isNumber } from '../../terms/number';
import { withinLimit } from '../../terms/numeral';
import {
  divides,
  divisionByZero,
  isOperator,
  operation,
  OPERATORS,
  simplify,
  type Operator,
} from '../../terms/operation';
import { ANY, deref, Struct, Var, type Term } from '../../terms/term';
import { termAt, type Build, type Frame, type Layout, type Operand } from './frame';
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

export function compileTerm(term: Expression, layout: Layout, place: Place): Build {
  const operand = compileOperand(term, layout, place);
  return typeof operand === 'function' ? operand : (frame) => termAt(operand, frame);
}

export function compileOperand(term: Expression, layout: Layout, place: Place): Operand {
  const part = (inner: Expression): Operand => compileOperand(inner, layout, place);
  const take = place.outlivesStore ? termAt : valueAt;
  switch (term.kind) {
    case 'number':
      return constant(term.value);
    case 'atom':
      return constant(term.name);
    case 'wildcard':
      return place.matches ? constant(ANY) : () => new Var();
    case 'variable':
      return term.freshTail ? constant(ANY) : variable(term, layout, place);
    case 'list':
      return list(term.items.map(part), term.tail ? part(term.tail) : constant(NIL), take);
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
        : compound(name, args.map(part), take);
    }
    default:
      throw new Error(`check lets no ${term.kind} stand in a term`);
  }
}

function constant(value: Term): Operand {
  return { constant: value };
}

/** Only tcc passes unfinished arithmetic to a procedure, to be done where it is used. */
function variable(term: Variable, layout: Layout, place: Place): Operand {
  const slot = layout.slotOf(keyOf(term));
  if (slot === undefined) return layout.reader(term)!;
  const { hasStreams, limits } = layout.world;
  return hasStreams || place.outlivesStore ? slot : (frame) => simplify(frame[slot], limits);
}

/** A term made of ground parts is ground, and no later walk has to enter it. */
export function valueAt(operand: Operand, frame: Frame): Term {
  return valueIfGround(termAt(operand, frame));
}

/** Any other variable stays as it is, so that a trace can show its name. */
function valueIfGround(term: Term): Term {
  if (!(term instanceof Var) || term.value === undefined) return term;
  const value = deref(term.value);
  return value instanceof Var || (value instanceof Struct && !value.ground) ? term : value;
}

export function compound(name: string, args: readonly Operand[], take = termAt): Build<Struct> {
  const bare = Struct.of(name, []);
  if (args.length === 0) return () => bare;
  return (frame) => {
    const values = new Array<Term>(args.length);
    for (let i = 0; i < args.length; i++) values[i] = take(args[i], frame);
    return Struct.of(name, values);
  };
}

function list(items: readonly Operand[], tail: Operand, take: typeof termAt): Build {
  const [head] = items;
  if (items.length === 1) return (frame) => cons(take(head, frame), take(tail, frame));
  return (frame) =>
    listOf(
      items.map((item) => take(item, frame)),
      take(tail, frame),
    );
}

/** Computes at once if the operands are known, and otherwise leaves an operation to the store. */
function arithmetic(
  operator: Operator,
  operands: readonly Operand[],
  span: Span,
  { world: { limits } }: Layout,
  { tells, outlivesStore }: Place,
): Build {
  const [left, right = left] = operands;
  const apply = OPERATORS[operator];
  const isDivision = divides(operator);
  // Sums of small integers are most of all arithmetic, and only a tiny limit on digits concerns them.
  const sign = limits.digits <= 15 ? 0 : Number(operator === '+') - Number(operator === '-');
  return (frame) => {
    const a = outlivesStore ? termAt(left, frame) : valueAt(left, frame);
    const b =
      operands.length === 1 ? a : outlivesStore ? termAt(right, frame) : valueAt(right, frame);
    if (sign !== 0 && typeof a === 'number' && typeof b === 'number') {
      const sum = a + sign * b;
      if (Number.isSafeInteger(sum)) return sum;
    }
    if (isNumber(a) && isNumber(b)) {
      if (isDivision && b === 0) {
        if (tells) throw divisionByZero().at(span);
      } else {
        try {
          return withinLimit(apply(a, b), limits);
        } catch (thrown) {
          throw placed(thrown, span);
        }
      }
    }
    return operation(operator, operands.length === 1 ? [a] : [a, b]);
  };
}

/** `cur(S)` must have a value by now: see `compileReadiness`. */
function streamRead({ name, args }: StreamRead, layout: Layout): Build {
  const stream = compileStream(args[0], layout);
  if (name === 'cur') return (frame) => currentOf(stream(frame))!;
  if (name === 'values') return (frame) => listOf(unlist(stream(frame)).items.map(valueIfGround));
  return (frame) => {
    const rest = restOf(stream(frame));
    // A trace calls the tails of a stream by the stream's name.
    if (rest instanceof Var && !rest.name) layout.world.names?.of(args[0].name).adopt(rest);
    return rest;
  };
}

/** Reads a stream, and moves its slot on where nothing needs the past. */
export function compileStream(stream: Variable, layout: Layout): Build {
  const slot = layout.slotOf(keyOf(stream))!;
  if (!layout.cursors.has(keyOf(stream))) return (frame) => frame[slot];
  return (frame) => (frame[slot] = advance(frame[slot]));
}
