// The agent `Y <~ e`.
import type { AgentOf } from '../syntax/agent';
import { keyOf, type Expression, type Variable } from '../syntax/expression';
import { checkExpression } from './expressions';
import { presentPartsOf } from './folds';
import * as say from './messages/expressions';
import { Operands } from './operands';
import type { Setting } from './setting';

export function checkTimed({ target, expression }: AgentOf<'timed'>, setting: Setting): void {
  const { findings, undeclared } = setting;
  checkExpression(expression, setting, 'timed');
  if (target.kind === 'variable') {
    const loop = presentVariablesOf(expression).find((read) => keyOf(read) === keyOf(target));
    if (loop) findings.add(say.dependsOnItself(loop));
  } else if (new Operands(setting, 'term').isBareName(target)) findings.add(undeclared(target));
  else findings.add(say.badTimedTarget(target));
}

/** The variables whose value or tick in an instant bears on the expression in that same instant. */
function presentVariablesOf(expression: Expression): Variable[] {
  if (expression.kind === 'variable') return [expression];
  return presentPartsOf(expression).flatMap(presentVariablesOf);
}
