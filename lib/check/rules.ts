// `fun` rules. A rule sees its patterns' variables and nothing else of the program.
import type { Expression, Variable } from '../syntax/expression';
import type { FunctionRule } from '../syntax/item';
import { childrenOf, descendants, hasKind } from '../syntax/walk';
import { numberOf, operatorOf } from './arithmetic';
import { checkCondition, checkExpression } from './expressions';
import { BUILT_INS } from './functions';
import * as say from './messages/expressions';
import type { Scope, Surroundings } from './scope';
import { isStreamOperation, type Setting } from './setting';
import { isTermForm } from './terms';

/** Checks a rule, and gives it with its variables resolved. */
export function checkFunctionRule(rule: FunctionRule, scope: Scope, outer: Setting): FunctionRule {
  const setting = { ...outer, undeclared: say.atomInRule };
  if (isBuiltIn(rule, setting)) setting.findings.add(say.redefinedBuiltIn(rule));
  for (const pattern of rule.patterns) checkPattern(pattern, setting);
  const resolved = resolveRule(rule, scope, setting);
  checkExpression(resolved.body, setting, 'rule');
  if (resolved.condition) {
    checkCondition(resolved.condition, setting, 'rule');
    checkExpression(resolved.condition, setting, 'rule');
  }
  return resolved;
}

/** A pattern is a term with no arithmetic, but for numbers such as `-1` and `1/2`. */
export function checkPattern(pattern: Expression, setting: Setting): void {
  if (isNumeral(pattern) && numberOf(pattern) !== undefined) return;
  if (!isTermForm(pattern) || operatorOf(pattern)) setting.findings.add(say.badPattern(pattern));
  else for (const child of childrenOf(pattern)) checkPattern(child as Expression, setting);
}

function isNumeral(term: Expression): boolean {
  if (term.kind === 'unary') return isNumeral(term.operand);
  if (term.kind !== 'binary') return term.kind === 'number';
  return term.operator === '/' && isNumeral(term.left) && isNumeral(term.right);
}

/** Each once: a variable that stands twice asks for equal values. */
export function variablesOfPatterns(patterns: readonly Expression[]): Variable[] {
  const parts = patterns.flatMap((pattern) => descendants(pattern));
  const variables = parts.filter((part) => hasKind(part, 'variable'));
  return [...new Map(variables.map((variable) => [variable.name, variable])).values()];
}

function isBuiltIn({ name, patterns: { length } }: FunctionRule, setting: Setting): boolean {
  const isTick = name === 'tick' && length === 1;
  return BUILT_INS.has(name) || isTick || (setting.hasStreams && isStreamOperation(name, length));
}

function resolveRule(rule: FunctionRule, scope: Scope, { findings }: Setting): FunctionRule {
  const reported = new Set<string>();
  const outside: Surroundings = (use) => {
    if (use.kind === 'variable' && !reported.has(use.name)) {
      reported.add(use.name);
      findings.add(say.unboundInRule(use, rule, findings.suggest(use.name, scope.names())));
    }
    return use;
  };
  return scope.within(variablesOfPatterns(rule.patterns), () => ({
    ...rule,
    patterns: rule.patterns.map((pattern) => scope.resolve(pattern, outside)),
    body: scope.resolve(rule.body, outside, 'expression'),
    ...(rule.condition && { condition: scope.resolve(rule.condition, outside, 'expression') }),
  }));
}
