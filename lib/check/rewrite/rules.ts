// One rewrite rule as it is written: its names, its clocks and its free variables.
import type { Atom, Expression, Variable } from '../../syntax/expression';
import type { Range, RewriteRule } from '../../syntax/item';
import { descendants, freeVariables, hasKind } from '../../syntax/walk';
import { operatorOf } from '../arithmetic';
import { checkCondition, checkExpression } from '../expressions';
import { clocksOf, isTimedForm, tickedBy } from '../folds';
import * as say from '../messages/rewrite';
import { isRef, isTruth } from '../operands';
import { checkPattern, variablesOfPatterns } from '../rules';
import { variableOf, type Scope } from '../scope';
import type { Setting } from '../setting';
import { isArray, type Definition } from './definitions';
import type { Rule } from './program';

export interface Context {
  readonly setting: Setting;
  readonly scope: Scope;
  readonly inputs: ReadonlySet<string>;
  readonly definitions: ReadonlyMap<string, Definition>;
}

/** The body, and the `if` and the tail where there is one. */
export function expressionsOf({ body, condition, tail }: Rule): Expression[] {
  return [body, condition ?? [], tail ?? []].flat();
}

/** Gives the rule with its variables resolved, and with the ranges that its signal lends it. */
export function checkRule(parsed: RewriteRule, owner: Definition, context: Context): RewriteRule {
  const { setting } = context;
  for (const pattern of parsed.patterns) checkPattern(pattern, setting);
  const rule = resolved(withRangesOfSignal(parsed, owner), context);
  for (const expression of expressionsOf(rule)) {
    checkExpression(expression, setting, 'timed');
    const isCondition = expression !== rule.body && !isRef(expression);
    if (isCondition) checkCondition(expression, setting, 'rule');
    for (const clock of descendants(expression).flatMap(clocksOf)) checkSignal(clock, context);
  }
  checkRanged(rule, setting);
  return rule;
}

function withRangesOfSignal(rule: RewriteRule, { signal }: Definition): RewriteRule {
  if (!signal || signal.ranges.length === 0) return rule;
  const ranges: Range[] = [...rule.ranges];
  const patterns = rule.patterns.map((pattern, i) => {
    const variable =
      pattern.kind === 'wildcard' ? variableOf({ ...pattern, name: `_ ${i}` }) : pattern;
    const lent = signal.ranges.find((range) => range.variable.name === signal.parameters[i]?.name);
    if (variable.kind !== 'variable' || !lent) return pattern;
    const hasOwn = ranges.some((range) => range.variable.name === variable.name);
    if (!hasOwn) ranges.push({ ...lent, variable });
    return variable;
  });
  return { ...rule, patterns, ranges };
}

function resolved(rule: RewriteRule, context: Context): RewriteRule {
  const { scope, inputs, definitions, setting } = context;
  const reported = new Set<string>();
  const outside = (use: Atom | Variable): Expression => {
    if (inputs.has(use.name) || definitions.get(use.name)?.arity === 0) return variableOf(use);
    if (use.kind === 'variable' && !reported.has(use.name)) {
      reported.add(use.name);
      const meant = setting.findings.suggest(use.name, scope.names(), inputs, definitions.keys());
      setting.findings.add(say.unboundVariable(use, meant));
    }
    return use;
  };
  const timed = (expression: Expression): Expression => scope.resolve(expression, outside, 'timed');
  const term = <T extends Expression>(pattern: T): T => scope.resolve(pattern, (use) => use);
  const ranged = rule.ranges.map(({ variable }) => variable);
  return scope.within(variablesOfPatterns([...rule.patterns, ...ranged]), () => ({
    ...rule,
    patterns: rule.patterns.map(term),
    ranges: rule.ranges.map((range) => ({ ...range, variable: term(range.variable) })),
    body: timed(rule.body),
    condition: rule.condition && timed(rule.condition),
    tail: rule.tail && timed(rule.tail),
  }));
}

/** Only an input, a declared signal or a member of an array of signals has ticks. */
function checkSignal(clock: Expression, { setting, inputs, definitions }: Context): void {
  if (!('name' in clock) || isRef(clock) || operatorOf(clock)) return;
  if (clock.kind === 'atom' && isTruth(clock)) return;
  const { findings } = setting;
  const isLocal = clock.kind === 'variable' && clock.binder !== undefined;
  const definition = isLocal ? undefined : definitions.get(clock.name);
  const arity = clock.kind === 'application' ? clock.args.length : 0;
  if (!definition?.signal && (isLocal || !inputs.has(clock.name))) {
    const meant = findings.suggest(clock.name, inputs, definitions.keys());
    findings.add(say.notASignal(clock, definition !== undefined, meant));
  } else if (definition && isArray(definition)) {
    if (arity !== definition.arity) findings.add(say.needsArguments(clock, definition.arity));
  } else if (arity > 0) findings.add(say.ticksAsWhole(clock));
}

/** A memory or a tail exists before any call, so it can know an argument only through a range. */
function checkRanged(rule: RewriteRule, { findings }: Setting): void {
  const parts = expressionsOf(rule).flatMap((expression) => descendants(expression));
  const lets = new Map(
    parts.filter((part) => hasKind(part, 'let')).map((it) => [it.variable.binder, it.value]),
  );
  const settled = new Set([undefined, ...rule.ranges.map(({ variable }) => variable.binder)]);
  const expectRanged = (expression: Expression, place: string): void => {
    for (const variable of freeVariables(expression)) {
      if (settled.has(variable.binder)) continue;
      settled.add(variable.binder);
      const value = lets.get(variable.binder);
      if (value) expectRanged(value, place);
      else findings.add(say.needsRange(variable, place));
    }
  };
  if (rule.tail) expectRanged(rule.tail, 'in a tail');
  for (const part of parts as Expression[]) {
    if (isTimedForm(part) && !tickedBy(part)) expectRanged(part, 'under a fold');
  }
}
