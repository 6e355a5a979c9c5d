// Agents as text. Of the spellings of a tcc form, that of ntcc is used: it has no dangling `else`.
import type { Agent, AgentOf, Branch, Labelled } from '../agent';
import type { Constraint, Expression } from '../expression';
import type { Language } from '../item';
import {
  bracketed,
  printAll,
  printCall,
  printCount,
  printDomain,
  printExpression,
  type PrintOptions,
} from './expression';
import { printConstraint } from './logic';

/** How tightly each form binds. */
const [PARALLEL, SUM, UNIT] = Array(3).keys();

export function printAgent(agent: Agent, language: Language, options: PrintOptions = {}): string {
  return at(PARALLEL, agent, language, options);
}

export function printBranch(
  branch: Branch,
  language: Language,
  options: PrintOptions = {},
): string {
  const guard = printConstraint(branch.guard, options);
  const head = language === 'tccp' ? `ask(${guard}) ->` : `when ${guard} do`;
  return `${printLabels(branch, options)}${head} ${at(UNIT, branch.body, language, options)}`;
}

export function printLabels({ labels = [] }: Labelled, options: PrintOptions): string {
  return options.labels === false ? '' : labels.map((label) => `{${label}} `).join('');
}

function at(least: number, agent: Agent, language: Language, options: PrintOptions): string {
  const text = bare(agent, language, options);
  const labels = printLabels(agent, options);
  const isSum = agent.kind === 'choice' && agent.branches.length > 1;
  const level = agent.kind === 'parallel' ? PARALLEL : isSum ? SUM : UNIT;
  if (!labels) return bracketed(text, level < least);
  // Without parentheses, the labels would be those of the first part or branch.
  return labels + bracketed(text, level < UNIT || agent.kind === 'choice');
}

function bare(agent: Agent, language: Language, options: PrintOptions): string {
  const unit = (body: Agent): string => at(UNIT, body, language, options);
  const whole = (body: Agent): string => at(PARALLEL, body, language, options);
  const term = (expression: Expression): string => printExpression(expression, options);
  const guard = (constraint: Constraint): string => printConstraint(constraint, options);
  switch (agent.kind) {
    case 'skip':
    case 'abort':
      return agent.kind;
    case 'tell':
    case 'assert':
      return `${agent.kind}(${guard(agent.constraint)})`;
    case 'parallel':
      return agent.agents.map((part) => at(SUM, part, language, options)).join(' || ');
    case 'hide':
      return `exists ${printAll(agent.variables, options)} ${unit(agent.body)}`;
    case 'call':
      return printCall(agent.name, agent.args, options);
    case 'choice':
      return agent.branches.map((branch) => printBranch(branch, language, options)).join(' + ');
    case 'indexed-parallel': {
      // After a range, `*` would multiply its bound.
      const body = unit(agent.body);
      return `par ${indexOf(agent, options)} ${bracketed(body, body.startsWith('*'))}`;
    }
    case 'indexed-choice':
      return `choice ${indexOf(agent, options)} (${printBranch(agent.branch, language, options)})`;
    case 'evaluate':
      return `${term(agent.target)} <- ${term(agent.expression)}`;
    case 'timed':
      return `${term(agent.target)} <~ ${term(agent.expression)}`;
    case 'now': {
      const then = language === 'tccp' ? whole(agent.then) : unit(agent.then);
      return `now ${guard(agent.guard)} then ${then} else ${unit(agent.otherwise)}`;
    }
    case 'push':
      return printCall('push', [agent.stream, agent.value], options);
    case 'unless':
      return agent.guards.length === 1
        ? `unless ${guard(agent.guards[0])} next ${unit(agent.body)}`
        : `now {${agent.guards.map(guard).join('; ')}} else ${unit(agent.body)}`;
    case 'next':
      return `next${agent.count ? `^${printCount(agent.count, options)}` : ''} ${unit(agent.body)}`;
    case 'always':
    case 'eventually':
      return delayOf(agent, options) + unit(agent.body);
    case 'whenever':
      return `whenever ${guard(agent.guard)} do ${unit(agent.body)}`;
    case 'watching':
      return `do ${whole(agent.body)} watching ${guard(agent.guard)}`;
    case 'time':
      return `time ${whole(agent.body)} on ${guard(agent.guard)}`;
    case 'with':
      return `with ${term(agent.variable)} = ${term(agent.term)} do ${unit(agent.body)}`;
    case 'mu':
      return `mu ${agent.name}. ${unit(agent.body)}`;
  }
}

function indexOf(
  { index, domain }: AgentOf<'indexed-parallel' | 'indexed-choice'>,
  options: PrintOptions,
): string {
  return `${printExpression(index, options)} in ${printDomain(domain, options)}`;
}

function delayOf(
  { kind, delays }: AgentOf<'always' | 'eventually'>,
  options: PrintOptions,
): string {
  if (!delays) return kind === 'always' ? 'always ' : '*';
  return `${kind === 'always' ? '!' : '*'}[${printAll([delays.least, delays.most], options)}] `;
}
