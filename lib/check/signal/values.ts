// How values flow within an instant: which are Boolean, which steer clocks, which need themselves.
import { isNumber } from '../../terms/number';
import type { Term } from '../../terms/term';
import { cyclesOf } from '../cycles';
import { finished } from '../rewrite/components';
import { classesOf, COMPARISONS, CONNECTIVES, equationsOf, IDENTITY } from './kernel';
import type { Equation, Kernel } from './kernel';

function isTruthValue(value: Term): boolean {
  return value === 'true' || value === 'false';
}

/**
 * The signals that can only be true or false: those used so, and those that values pass to or
 * from, unless other values pass there too. `samples` holds some values of the inputs.
 */
export function booleansOf(kernel: Kernel, samples: readonly (readonly Term[])[]): Set<number> {
  const equations = equationsOf(kernel);
  const types = classesOf(kernel.signals.length, equations.map(alike));
  const uses = [
    ...equations.flatMap(valuesIn),
    ...samples.flatMap((values, input) => values.map((value) => [input, value] as const)),
  ];
  const typesWith = (isBoolean: boolean): Set<number> =>
    new Set(uses.filter(([, v]) => isTruthValue(v) === isBoolean).map(([s]) => types[s]));
  const [boolean, other] = [typesWith(true), typesWith(false)];
  const inferred = types.flatMap((type, s) => (boolean.has(type) && !other.has(type) ? [s] : []));
  const used = equations.flatMap((it) => (it.kind === 'delay' ? [] : valuesIn(it)));
  return new Set([...inferred, ...used.filter(([, v]) => isTruthValue(v)).map(([s]) => s)]);
}

/** The signals of an equation that carry values of one type. */
function alike(equation: Equation): readonly number[] {
  const { result, args } = equation;
  if (equation.kind === 'when') return [result, args[0]];
  if (equation.kind !== 'function' || equation.operator === IDENTITY) return [result, ...args];
  return equation.operator === '=' || equation.operator === '!=' ? args : [];
}

/** Signals whose type an equation shows, each with a value of that type. */
function valuesIn(equation: Equation): (readonly [number, Term])[] {
  const { result, args } = equation;
  if (equation.kind === 'constant') return [[result, equation.value]];
  if (equation.kind === 'delay') return [[result, equation.initial]];
  if (equation.kind === 'when') return [[args[1], 'true']];
  if (equation.kind === 'default' || equation.operator === IDENTITY) return [];
  const { operator } = equation;
  if (operator === '=' || operator === '!=') return [[result, 'true']];
  const operand = CONNECTIVES.includes(operator) ? 'true' : 0;
  const value = isNumber(operand) && !COMPARISONS.includes(operator) ? 0 : 'true';
  return [[result, value], ...args.map((arg) => [arg, operand] as const)];
}

/** From each signal to those that it reads in the same instant. */
function readingsOf(kernel: Kernel): Map<string, { to: string }[]> {
  const graph = new Map(kernel.signals.map((_, s) => [String(s), [] as { to: string }[]]));
  for (const { kind, result, args } of equationsOf(kernel)) {
    if (kind !== 'delay') for (const arg of args) graph.get(String(result))!.push({ to: `${arg}` });
  }
  return graph;
}

/** Each is a list of signals, of which each reads the next and the last reads the first. */
export function instantaneousCycles(kernel: Kernel): number[][] {
  return cyclesOf(readingsOf(kernel)).map((edges) => {
    const cycle = edges.map(({ to }) => Number(to));
    return [cycle.pop()!, ...cycle];
  });
}

/** The signals whose value must meet a demand: conditions, and those that get a value twice. */
export function testedSignals(kernel: Kernel): Set<number> {
  const given = new Set(Array.from({ length: kernel.inputCount }, (_, input) => input));
  const tested = new Set<number>();
  for (const { kind, result, args } of equationsOf(kernel)) {
    (given.has(result) ? tested : given).add(result);
    if (kind === 'when') tested.add(args[1]);
  }
  return tested;
}

/** The signals whose value may decide whether there is a reaction in that instant. */
export function steeringSignals(kernel: Kernel): Set<number> {
  if (instantaneousCycles(kernel).length > 0) return new Set(kernel.signals.keys());
  const [graph, visited] = [readingsOf(kernel), new Set<string>()];
  for (const signal of testedSignals(kernel)) finished(graph, String(signal), visited);
  return new Set(Array.from(visited, Number));
}
