// Expressions: the bodies of rules, and what stands on the right of `<-` and `<~`.
import type { Application, Binary, Expression, Relation } from '../syntax/expression';
import { childrenOf } from '../syntax/walk';
import { isOperator } from '../terms/operation';
import { operandsOf } from './arithmetic';
import { checkClock, checkFold, clocksOf, isTimedForm, tickedBy } from './folds';
import * as say from './messages/expressions';
import { isRef, Operands } from './operands';
import { readsStream, type Setting } from './setting';
import { checkStream } from './terms';

/** Where an expression stands: in a `fun` rule, after `<-`, after `<~`, or in a property. */
type Place = 'rule' | 'call' | 'timed' | 'property';

/** Checks an expression whose names are resolved. A timed rewrite rule stands in the place `timed`. */
export function checkExpression(expression: Expression, setting: Setting, place: Place): void {
  const { findings } = setting;
  const timed = place === 'timed' || place === 'property';
  const operands = new Operands(setting, timed ? 'timed' : 'expression');
  const visit = (part: Expression): void => {
    if (!timed && isTimedForm(part)) return findings.add(say.notTimed(part));
    if (readsStream(part, setting)) {
      if (place === 'call') return checkStream(part.name, part.args[0], setting);
      return findings.add(timed ? say.streamInTimed(part) : say.streamInRule(part));
    }
    const ticked = tickedBy(part);
    if (ticked) return checkClock(ticked, setting);
    if (part.kind === 'wildcard' && place !== 'property') findings.add(say.wildcardValue(part));
    if (part.kind === 'application') checkApplication(part, setting);
    if (part.kind === 'fold' || part.kind === 'derived-fold') checkFold(part, setting);
    if (isComparison(part)) operands.compare(part.operator, part.left, part.right);
    for (const operand of numbersOf(part)) operands.expectNumber(operand);
    for (const condition of conditionsOf(part)) checkCondition(condition, setting, place);
    const clocks = clocksOf(part);
    for (const child of childrenOf(part) as Expression[]) if (!clocks.includes(child)) visit(child);
  };
  visit(expression);
}

/** An expression that must be true or false is no other atom. */
export function checkCondition(condition: Expression, setting: Setting, place: Place): void {
  if (!new Operands(setting, 'expression').isBareName(condition)) return;
  const timed = place === 'timed' || place === 'property';
  if (timed && isRef(condition)) return setting.findings.add(say.refAsCondition(condition));
  const mayTick = timed && !setting.lacksTokens;
  setting.findings.add(mayTick ? say.atomAsCondition(condition) : setting.undeclared(condition));
}

function checkApplication(application: Application, { findings, functions }: Setting): void {
  const { name, args } = application;
  if (functions.accepts(name, args.length)) return;
  if (functions.has(name)) {
    return findings.add(say.wrongFunctionArity(application, functions.aritiesOf(name)));
  }
  // Very short names are all alike, and so are `map`, `max` and `min`.
  if (name.length < 3 || functions.isMatched(name)) return;
  const meant = findings.suggest(name, functions.names());
  if (meant && functions.accepts(meant, args.length) && !isOperator(meant, args.length)) {
    findings.add(say.misspeltFunction(application, meant));
  }
}

function isComparison(expression: Expression): expression is Binary & { operator: Relation } {
  const relations = ['=', '!=', '<', '<=', '>', '>='];
  return expression.kind === 'binary' && relations.includes(expression.operator);
}

/** The parts of an expression that must be numbers. */
function numbersOf(expression: Expression): readonly Expression[] {
  if (expression.kind !== 'derived-fold') return operandsOf(expression);
  const isNumeric = ['sum', 'mean', 'minimum', 'maximum'].includes(expression.name);
  return isNumeric && expression.operand ? [expression.operand] : [];
}

/** The parts of an expression that must be true or false. */
function conditionsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'if':
      return [expression.condition];
    case 'unary':
      return expression.operator === 'not' ? [expression.operand] : [];
    case 'binary': {
      const isLogical = ['and', 'or', 'xor'].includes(expression.operator);
      return isLogical ? [expression.left, expression.right] : [];
    }
    case 'derived-fold': {
      const isLogical = ['always', 'eventually', 'count'].includes(expression.name);
      return isLogical && expression.operand ? [expression.operand] : [];
    }
    default:
      return [];
  }
}
