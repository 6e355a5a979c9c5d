// Holds each part of an agent to the form that its place asks for.
import type { Agent, Delays } from '../syntax/agent';
import type { Domain, Expression } from '../syntax/expression';
import { childrenOf } from '../syntax/walk';
import { compare, isInteger } from '../terms/number';
import { numberOf } from './arithmetic';
import { checkExpression } from './expressions';
import * as say from './messages/agents';
import { Operands } from './operands';
import { agentsIn, guardsOf } from './parts';
import type { Setting } from './setting';
import { checkConstraint, checkDomain, checkStream, checkTerm } from './terms';
import { checkTimed } from './timed';

export function checkForms(root: Agent, setting: Setting): void {
  for (const agent of agentsIn(root)) {
    for (const guard of guardsOf(agent)) checkConstraint(guard, setting);
    checkOwnParts(agent, setting);
  }
}

function checkOwnParts(agent: Agent, setting: Setting): void {
  switch (agent.kind) {
    case 'tell':
      return checkConstraint(agent.constraint, setting);
    case 'call':
      return agent.args.forEach((arg) => checkTerm(arg, setting));
    case 'push':
      checkStream('push', agent.stream, setting);
      return checkTerm(agent.value, setting);
    case 'evaluate':
      new Operands(setting, 'term').expectOpen(agent.target, []);
      checkTerm(agent.target, setting);
      return checkExpression(agent.expression, setting, 'call');
    case 'timed':
      return checkTimed(agent, setting);
    case 'with':
      return checkTerm(agent.term, setting);
    case 'indexed-parallel':
    case 'indexed-choice':
      return checkIndices(agent.domain, setting);
    case 'next':
      return agent.count && checkDelay(agent.count, setting);
    case 'always':
    case 'eventually':
      return agent.delays && checkDelays(agent.delays, setting);
  }
}

function checkIndices(domain: Domain, setting: Setting): void {
  checkDomain(domain, setting, new Operands(setting, 'term'));
  for (const term of childrenOf(domain)) checkTerm(term as Expression, setting, false);
}

function checkDelay(delay: Expression, setting: Setting): void {
  new Operands(setting, 'term').expectNumber(delay);
  checkTerm(delay, setting);
  const value = numberOf(delay) ?? 0;
  if (!isInteger(value) || compare(value, 0) < 0) setting.findings.add(say.badDelay(delay));
}

function checkDelays(delays: Delays, setting: Setting): void {
  const [least, most] = [delays.least, delays.most].map((delay) => {
    checkDelay(delay, setting);
    return numberOf(delay);
  });
  if (least !== undefined && most !== undefined && compare(least, most) > 0) {
    setting.findings.add(say.backwardsDelays(delays));
  }
}
