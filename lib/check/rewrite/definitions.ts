// What each name of a rewrite system is: an input, an operator, a signal or an array.
import type { Node } from '../../syntax/expression';
import type { FunctionRule, RewriteRule, SignalDeclaration } from '../../syntax/item';
import { isOperator } from '../../terms/operation';
import type { Findings } from '../findings';
import { declaredTwice } from '../messages/names';
import * as say from '../messages/rewrite';

/** The rules of one name. A `fun` rule is one with no tail. */
export interface Definition extends Node {
  readonly name: string;
  readonly arity: number;
  readonly rules: RewriteRule[];
  /** All its rules are `fun` rules, so a trace does not show it unless asked to. */
  isHelper: boolean;
  signal?: SignalDeclaration;
}

export function definitionsOf(
  items: readonly (RewriteRule | FunctionRule)[],
  signals: readonly SignalDeclaration[],
  inputs: ReadonlySet<string>,
  findings: Findings,
): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  for (const item of items) {
    const { name, span, patterns } = item;
    const arity = patterns.length;
    const known = definitions.get(name) ?? { name, span, arity, rules: [], isHelper: true };
    if (inputs.has(name)) findings.add(say.inputDefined(item));
    else if (isReserved(name, arity)) findings.add(say.reservedName(item));
    else if (arity !== known.arity) findings.add(say.otherArity(item, arity, known, known.arity));
    else {
      known.rules.push(item.kind === 'rule' ? item : { ...item, kind: 'rule', ranges: [] });
      known.isHelper &&= item.kind === 'function';
      definitions.set(name, known);
    }
  }
  for (const signal of signals) {
    const known = definitions.get(signal.name);
    const arity = signal.parameters.length;
    if (inputs.has(signal.name)) findings.add(say.inputDefined(signal));
    else if (!known) findings.add(say.signalWithoutRule(signal));
    else if (known.signal) findings.add(declaredTwice(signal, known.signal));
    else if (arity > 0 && arity !== known.arity) {
      findings.add(say.otherArity(signal, arity, known, known.arity));
    } else known.signal = signal;
  }
  return definitions;
}

export function isReserved(name: string, arity: number): boolean {
  if (arity === 0) return ['ref', 'Ref', 'true', 'false'].includes(name);
  return isOperator(name, arity) || (arity === 1 && (name === 'tick' || name === 'not'));
}

/**
 * An array has an operator for each index. It is a signal that is declared with ranges, or any other
 * operator whose rules take their arguments from ranges.
 */
export function isArray({ signal, rules, arity }: Definition): boolean {
  if (arity === 0) return false;
  if (signal) return signal.ranges.length > 0;
  const isFinite = ({ patterns, ranges }: RewriteRule): boolean =>
    patterns.every((pattern) =>
      pattern.kind === 'variable'
        ? ranges.some(({ variable }) => variable.name === pattern.name)
        : pattern.kind === 'atom' || pattern.kind === 'number',
    );
  return rules.some(({ ranges }) => ranges.length > 0) && rules.every(isFinite);
}
