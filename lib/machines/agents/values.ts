// The parts of agents that need known values: `Y <- e`, and the ranges of indexed forms.
import type { Functions } from '../../functions/functions';
import { runError } from '../../source/diagnostic';
import { textOf } from '../../source/source';
import { watch } from '../../store/watch';
import { keyOf, type Domain, type Expression, type Variable } from '../../syntax/expression';
import { freeVariables, mapChildren, type Tree } from '../../syntax/walk';
import { add, isInteger, isNumber, numeratorOf, subtract, type Num } from '../../terms/number';
import { divisionByZero, faultIn } from '../../terms/operation';
import { brief } from '../../terms/show';
import { computes, type Term } from '../../terms/term';
import { resolve, unknownIn } from '../../terms/walk';
import { compileReadiness, type Guard } from './constraints';
import type { Build, Frame, Layout } from './frame';
import { isStreamRead } from './streams';
import { compileTerm, IN_TELL } from './terms';

/** Whether some terms are fully known. */
export function compileKnown(terms: readonly Expression[], layout: Layout): Guard {
  const ready = compileReadiness(terms, layout);
  const builds = terms.map((term) => compileTerm(term, layout, IN_TELL));
  return (frame, watcher) => {
    if (ready && !ready(frame, watcher)) return false;
    for (const build of builds) {
      const unknown = unknownIn(build(frame));
      if (!unknown) continue;
      if (watcher) watch(unknown, watcher);
      return false;
    }
    return true;
  };
}

/** The value of a term that is fully known. It no longer depends on the store. */
export function compileValue(term: Expression, layout: Layout): Build {
  const build = compileTerm(term, layout, IN_TELL);
  return (frame) => {
    const value = build(frame);
    if (!computes(value)) return resolve(value);
    if (faultIn(value) === 'division by zero') throw divisionByZero().at(term.span);
    throw runError(`arithmetic needs numbers, and this is ${brief(value)}`, term.span);
  };
}

export function compileInteger(term: Expression, layout: Layout): Build<Num> {
  const value = compileValue(term, layout);
  return (frame) => {
    const found = value(frame);
    if (isNumber(found) && isInteger(found)) return found;
    throw runError(`${textOf(term.span)} must be an integer, and is ${brief(found)}`, term.span);
  };
}

interface Evaluation {
  /** The variables and reads of streams that must be known first. */
  readonly operands: readonly Expression[];
  readonly evaluate: Build;
}

export function compileEvaluation(
  expression: Expression,
  layout: Layout,
  functions: Functions,
): Evaluation {
  const reads = new Map<string, Expression>();
  const nameReads = (tree: Tree): Tree => {
    if (!(layout.world.hasStreams && isStreamRead(tree))) return mapChildren(tree, nameReads);
    const name = `${tree.name}(${keyOf(tree.args[0])})`;
    reads.set(name, tree);
    return { kind: 'variable', name, span: tree.span };
  };
  const plain = nameReads(expression) as Expression;
  const variables: readonly Variable[] = freeVariables(plain);
  const operands = variables.map((variable) => reads.get(keyOf(variable)) ?? variable);
  const values = operands.map((operand) => compileValue(operand, layout));
  const apply = functions.compile(plain, variables.map(keyOf));
  return { operands, evaluate: (frame) => apply(values.map((value) => value(frame))) };
}

/** The values of an index. */
export interface Indexes {
  size(frame: Frame): number;
  at(frame: Frame, index: number): Term;
}

/** What must be known before an indexed form starts. The members of a set need not be. */
export function boundsOf(domain: Domain): Expression[] {
  return domain.kind === 'range' ? [domain.low, domain.high] : [];
}

export function compileIndexes(domain: Domain, layout: Layout, member: Member): Indexes {
  if (domain.kind === 'set') {
    const values = domain.values.map(member);
    return { size: () => values.length, at: (frame, index) => values[index](frame) };
  }
  const [low, high] = boundsOf(domain).map((bound) => compileInteger(bound, layout));
  return {
    size: (frame) => Math.max(0, Number(numeratorOf(subtract(high(frame), low(frame)))) + 1),
    at: (frame, index) => add(low(frame), index),
  };
}

type Member = (value: Expression) => Build;
