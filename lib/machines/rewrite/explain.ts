import type { Operator, RewriteProgram } from '../../check/rewrite/program';
import { isFault } from '../../fold/fault';
import { drawMemory } from '../../fold/picture';
import type { Past } from '../../fold/timeline';
import { lineOf } from '../../source/source';
import { printExpression } from '../../syntax/print';
import { brief } from '../../terms/show';
import type { Derivation } from '../machine';
import type { Cell } from './cell';
import type { RewriteSystem } from './system';

/** What each operator does in the instant under way, and the memories that its folds read. */
export function derivationsOf(
  { operators }: RewriteProgram,
  { cells, timeline }: RewriteSystem,
  past: Past,
): Derivation[] {
  const rewritten = operators
    .filter(({ name, arity }) => arity === 0 || !cells.get(name)!.alwaysTicks)
    .map((operator) => derivationOf(operator, cells.get(operator.name)!));
  const folded = timeline.memories(past).map((memory) => ({
    rule: 'fold',
    action: 'reads',
    agent: printExpression(memory.fold),
    span: memory.fold.span,
    reasons: drawMemory(memory).slice(1),
    premises: [],
  }));
  return [...rewritten, ...folded];
}

function derivationOf({ name, arity, rules, span }: Operator, cell: Cell): Derivation {
  const value = arity === 0 ? cell.current() : undefined;
  const agent = value === undefined || isFault(value) ? name : `${name} = ${brief(value)}`;
  if (!cell.ticks()) {
    const action = cell.held === undefined ? 'waits' : 'holds';
    return { rule: 'remanence', action, agent, span, reasons: ['no tail holds'], premises: [] };
  }
  const reasons = rules.flatMap(({ tail }, i) =>
    tail && cell.tails[i]!() ? [`${printExpression(tail)} holds (line ${lineOf(tail.span)})`] : [],
  );
  const action = cell.isSignal ? 'ticks' : 'rewrites';
  return { rule: 'rewrite', action, agent, span, reasons, premises: [] };
}
