// The syntax tree of a SIGNAL program, and the actions of grammars/signal.ne that build it.
import type { Span } from '../source/source';
import type { Atom, Expression, Node, Numeral, Variable } from './expression';
import type { DeclaredName, Property } from './item';

export type SignalItem = SignalProgram | Property;

/** `name { ? inputs ! outputs } = body` */
export interface SignalProgram extends Node {
  readonly kind: 'program';
  readonly name: Variable;
  readonly inputs: readonly DeclaredName[];
  readonly outputs: readonly Variable[];
  readonly body: Process;
}

export type Process = Node &
  (
    | { readonly kind: 'definition'; readonly target: Variable; readonly flow: Flow }
    | { readonly kind: 'relation'; readonly flow: Flow }
    | { readonly kind: 'synchro'; readonly flows: readonly Flow[] }
    | { readonly kind: 'composition'; readonly parts: readonly Process[] }
    | { readonly kind: 'restriction'; readonly body: Process; readonly visible: Variable[] }
  );

/** An expression on signals. Every name in it is a `Variable`, in either letter case. */
export type Flow = Numeral | Atom | Variable | Operation | Delay;

/** `when`, `default`, or a function on values. */
export interface Operation extends Node {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Flow[];
}

/** `operand $ length init initial` */
export interface Delay extends Node {
  readonly kind: 'delay';
  readonly operand: Flow;
  readonly length?: Numeral;
  readonly initial: Expression;
}

export function program(
  span: Span,
  name: Variable,
  inputs: DeclaredName[],
  outputs: Variable[],
  body: Process,
): SignalProgram {
  return { kind: 'program', span, name, inputs, outputs, body };
}

export function definition(span: Span, target: Variable, flow: Flow): Process {
  return { kind: 'definition', span, target, flow };
}

export function relation(span: Span, flow: Flow): Process {
  return { kind: 'relation', span, flow };
}

export function synchro(span: Span, first: Flow, rest: Flow[]): Process {
  return { kind: 'synchro', span, flows: [first, ...rest] };
}

export function composition(span: Span, parts: Process[]): Process {
  return { kind: 'composition', span, parts };
}

export function restriction(span: Span, body: Process, visible: Variable[]): Process {
  return { kind: 'restriction', span, body, visible };
}

export function call(span: Span, operator: string, operands: Flow[]): Flow {
  return { kind: 'operation', span, operator, operands };
}

export function infix(span: Span, left: Flow, operator: string, right: Flow): Flow {
  return call(span, operator, [left, right]);
}

export function not(span: Span, operand: Flow): Flow {
  return call(span, 'not', [operand]);
}

export function opposite(span: Span, operand: Flow): Flow {
  return call(span, '-', [{ kind: 'number', span, value: 0 }, operand]);
}

export function delay(span: Span, operand: Flow, initial: Expression): Flow {
  return { kind: 'delay', span, operand, initial };
}

export function longDelay(span: Span, operand: Flow, length: Numeral, initial: Expression): Flow {
  return { kind: 'delay', span, operand, length, initial };
}
