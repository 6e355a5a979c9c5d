// A SIGNAL program in the paper's elementary instructions. Each part of an expression is a signal
// of its own, and signals are numbers.
import { textOf, type Span } from '../../source/source';
import type { Term } from '../../terms/term';

export interface Kernel {
  readonly signals: readonly SignalInfo[];
  /** The inputs are the first so many signals. */
  readonly inputCount: number;
  readonly statements: readonly Statement[];
}

export interface SignalInfo {
  /** A part of an expression has none. */
  readonly name?: string;
  /** Where it first occurs. */
  readonly span: Span;
}

/** An instruction as it is written, with the elementary ones that it comes to, innermost first. */
export interface Statement {
  readonly kind: 'definition' | 'relation' | 'synchro';
  readonly span: Span;
  readonly instructions: readonly Instruction[];
}

export type Instruction = Equation | Synchro;

interface Synchro {
  readonly kind: 'synchro';
  readonly args: readonly number[];
}

/** A relation R is the equations of its expression, and the constant `true` for their result. */
export type Equation = {
  readonly result: number;
  readonly args: readonly number[];
  readonly span: Span;
} & (
  | { readonly kind: 'constant'; readonly value: Term }
  | { readonly kind: 'function'; readonly operator: string }
  | { readonly kind: 'when' }
  | { readonly kind: 'default' }
  | {
      readonly kind: 'delay';
      readonly length: number;
      readonly initial: Term;
      readonly initialSpan: Span;
    }
);

export type EquationOf<Kind extends Equation['kind']> = Equation & { readonly kind: Kind };

/** The function of `y := x`. */
export const IDENTITY = ':=';
export const CONNECTIVES: readonly string[] = ['not', 'and', 'or', 'xor'];
export const COMPARISONS: readonly string[] = ['=', '!=', '<', '<=', '>', '>='];

export function equationsOf({ statements }: Pick<Kernel, 'statements'>): Equation[] {
  return statements.flatMap(({ instructions }) =>
    instructions.filter((instruction) => instruction.kind !== 'synchro'),
  );
}

export function signalsOf({ instructions }: Statement): number[] {
  return instructions.flatMap((it) => (it.kind === 'synchro' ? it.args : [it.result, ...it.args]));
}

export function namedSignals({ signals }: Kernel): number[] {
  return signals.flatMap(({ name }, signal) => (name === undefined ? [] : [signal]));
}

/** The signals that make one reaction differ from another: the named, and those that a delay keeps. */
export function lastingSignals(kernel: Kernel): number[] {
  const kept = equationsOf(kernel).flatMap(({ kind, args }) => (kind === 'delay' ? args : []));
  return [...new Set([...namedSignals(kernel), ...kept])];
}

/** What a message calls a signal. */
export function labelOf({ name, span }: SignalInfo): string {
  return name ?? lineText(span);
}

export function lineText(span: Span): string {
  return textOf(span).replace(/\s+/g, ' ');
}

/** The first two lines of table 1: for each signal, the first one that they give the same clock. */
export function clocksOf({ signals, statements }: Kernel): number[] {
  const groups = statements.flatMap(({ instructions }) =>
    instructions.map((it) => {
      if (it.kind === 'synchro') return it.args;
      return it.kind === 'function' || it.kind === 'delay' ? [it.result, ...it.args] : [];
    }),
  );
  return classesOf(signals.length, groups);
}

/** For each number below `count`, the least one that a chain of groups links it with. */
export function classesOf(count: number, groups: readonly (readonly number[])[]): number[] {
  const parents = Array.from({ length: count }, (_, i) => i);
  const root = (i: number): number => {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  };
  for (const group of groups) {
    for (const member of group) {
      const [a, b] = [root(group[0]), root(member)];
      parents[Math.max(a, b)] = Math.min(a, b);
    }
  }
  return parents.map((_, i) => root(i));
}
