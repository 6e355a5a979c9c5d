// Syntax trees as text that parses back to the same trees.
import { showAtom } from '../terms/show';
import type { Expression } from './expression';
import type { AgentItem, DeclaredName, Language, Range, RewriteItem } from './item';
import { printAgent, printLabels } from './printer/agent';
import { printCall, printDomain, printExpression, type PrintOptions } from './printer/expression';
import { printFormula } from './printer/logic';

export { printAgent, printBranch } from './printer/agent';
export { printExpression, type PrintOptions } from './printer/expression';
export { printConstraint, printFormula } from './printer/logic';

type Item = AgentItem | RewriteItem;

/** One item a line. */
export function printProgram(
  items: readonly Item[],
  language: Language,
  options: PrintOptions = {},
): string {
  return items.map((item) => `${printItem(item, language, options)}\n`).join('');
}

/** With its full stop. */
export function printItem(item: Item, language: Language, options: PrintOptions = {}): string {
  return `${unstopped(item, language, options)}.`;
}

function unstopped(item: Item, language: Language, options: PrintOptions): string {
  const clause = (keyword: string, expression?: Expression): string =>
    expression ? ` ${keyword} ${printExpression(expression, options)}` : '';
  switch (item.kind) {
    case 'declaration': {
      const head = printLabels(item, options) + printCall(item.name, item.parameters, options);
      return `${head} :- ${printAgent(item.body, language, options)}`;
    }
    case 'goal':
      return printAgent(item.agent, language, options);
    case 'var':
    case 'input':
    case 'output':
      return `${item.kind} ${item.names.map((name) => printDeclared(name, options)).join(', ')}`;
    case 'function': {
      const head = printCall(item.name, item.patterns, options);
      return `fun ${head}${clause('=', item.body)}${clause('if', item.condition)}`;
    }
    case 'property':
      return `property ${showAtom(item.name)}: ${printFormula(item.formula, options)}`;
    case 'rule': {
      const head = printCall(item.name, item.patterns, options);
      const sides = clause('if', item.condition) + clause('when', item.tail);
      return head + clause('->', item.body) + sides + printRanges(item.ranges, options);
    }
    case 'signal': {
      const head = printCall(item.name, item.parameters, options);
      return `signal ${head}${printRanges(item.ranges, options)}`;
    }
  }
}

function printDeclared({ name, domain, optional }: DeclaredName, options: PrintOptions): string {
  if (!domain) return name;
  return `${name} in ${printDomain(domain, options)}${optional ? ' or absent' : ''}`;
}

function printRanges(ranges: readonly Range[], options: PrintOptions): string {
  const each = ranges.map(
    ({ variable, domain }) =>
      `${printExpression(variable, options)} in ${printDomain(domain, options)}`,
  );
  return each.length ? ` for ${each.join(', ')}` : '';
}
