// Terms, domains and constraints: what the store is told and asked.
import type { Constraint, Domain, Expression, Token } from '../syntax/expression';
import { childrenOf, hasKind } from '../syntax/walk';
import { isInteger } from '../terms/number';
import { numberOf, operandsOf, operatorOf } from './arithmetic';
import * as say from './messages/terms';
import { Operands } from './operands';
import { ALL_DIFFERENT, isToken, readsStream, type Setting } from './setting';

/** `readsStreams` is false in a place that is not read against the store of some instant. */
export function checkTerm(term: Expression, setting: Setting, readsStreams = true): void {
  const { findings, functions } = setting;
  if (!isTermForm(term)) return findings.add(say.notATerm(term));
  if (readsStream(term, setting)) {
    if (!readsStreams) return findings.add(say.streamOutOfPlace(term));
    return checkStream(term.name, term.args[0], setting);
  }
  const operands = operandsOf(term);
  for (const operand of operands) new Operands(setting, 'term').expectNumber(operand);
  if (term.kind === 'application' && operands.length === 0) {
    if (functions.accepts(term.name, term.args.length)) findings.add(say.functionInTerm(term));
  }
  // Where no instant is read, as in a domain, an atom may well bear the name of a function.
  if (term.kind === 'atom' && !term.quoted && readsStreams && functions.defines(term.name, 0)) {
    findings.addIfFirst(say.functionInTerm(term));
  }
  for (const child of childrenOf(term)) checkTerm(child as Expression, setting, readsStreams);
}

export function isTermForm(expression: Expression): boolean {
  const plain = ['number', 'atom', 'variable', 'wildcard', 'application', 'list'];
  return plain.includes(expression.kind) || operatorOf(expression) !== undefined;
}

/** The stream of `cur`, `rest`, `values` or `push`. */
export function checkStream(operation: string, stream: Expression, setting: Setting): void {
  if (new Operands(setting, 'term').isBareName(stream)) {
    setting.findings.add(setting.undeclared(stream));
  } else if (stream.kind !== 'variable') setting.findings.add(say.notAStream(operation, stream));
}

/** Checks a domain as a whole. Its bounds or members are still to be checked as terms. */
export function checkDomain(domain: Domain, setting: Setting, operands: Operands): void {
  if (domain.kind === 'range') {
    for (const bound of [domain.low, domain.high]) {
      operands.expectNumber(bound);
      if (!isInteger(numberOf(bound) ?? 0)) setting.findings.add(say.fractionalBound(bound));
    }
    return;
  }
  for (const value of domain.values) {
    const isTree = value.kind === 'application' && !operatorOf(value);
    if (value.kind === 'list' || value.kind === 'wildcard' || isTree) {
      if (!readsStream(value, setting)) setting.findings.add(say.badMember(value));
    }
  }
}

/** How the terms of a constraint are read. Those of a property are timed expressions. */
interface Terms {
  readonly operands: Operands;
  readonly check: (term: Expression) => void;
}

export function checkConstraint(
  constraint: Constraint,
  setting: Setting,
  terms: Terms = { operands: new Operands(setting, 'term'), check: (t) => checkTerm(t, setting) },
): void {
  const visit = (part: Constraint, negated: boolean): void => {
    switch (part.kind) {
      case 'negation':
        return visit(part.operand, true);
      case 'conjunction':
      case 'disjunction':
        return part.parts.forEach((inner) => visit(inner, negated));
      case 'comparison':
        terms.operands.compare(part.relation, part.left, part.right);
        break;
      case 'membership':
        if (part.domain.kind === 'range') terms.operands.expectNumber(part.term);
        else terms.operands.expectOpen(part.term, part.domain.values);
        checkDomain(part.domain, setting, terms.operands);
        break;
      case 'token':
        if (part.name === ALL_DIFFERENT) checkAllDifferent(part, setting, terms.operands);
        if (negated && isToken(part.name, part.args.length, setting.isSystemPredicate)) {
          setting.findings.add(say.negatedToken(part));
        }
    }
    termsOf(part).forEach((term) => terms.check(term));
  };
  visit(constraint, false);
}

function termsOf(atomic: Constraint): Expression[] {
  const terms = hasKind(atomic, 'membership')
    ? [atomic.term, ...childrenOf(atomic.domain)]
    : childrenOf(atomic);
  return terms as Expression[];
}

function checkAllDifferent(token: Token, setting: Setting, operands: Operands): void {
  const [list] = token.args;
  const mayBeList =
    token.args.length === 1 &&
    (list.kind === 'list' || list.kind === 'variable' || readsStream(list, setting));
  if (!mayBeList) setting.findings.add(say.allDifferentNeedsList(token));
  else if (list.kind === 'list' && !list.tail && list.items.length > 0) {
    operands.expectOpen(list.items[0], list.items);
  }
}
