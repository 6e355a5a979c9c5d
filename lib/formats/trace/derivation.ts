// Derivations as indented text: each rule stands above those that its parts applied.
import type { Derivation } from '../../machines/machine';
import type { Colours } from '../../source/report';
import { printable } from '../../source/width';
import { clipped, whereText } from './ending';

/** An agent with parts is cut short, since its parts follow. */
const LONGEST_WHOLE = 48;
const LONGEST_LEAF = 160;

export function derivationLines(derivation: Derivation, colours: Colours, indent = ''): string[] {
  const { rule, action, agent, reasons, premises } = derivation;
  const text = printable(clipped(agent, premises.length > 0 ? LONGEST_WHOLE : LONGEST_LEAF));
  const name = rule === '' ? colours.dim('--') : colours.magenta(rule);
  const where = whereText(derivation);
  const remark = colours.dim(`% ${action}${where && `, ${where}`}`);
  const inner = `${indent}${colours.dim('│')} `;
  return [
    `${indent}${name}  ${text}  ${remark}`,
    ...reasons.map((reason) => `${inner}${colours.italic(printable(reason))}`),
    ...premises.flatMap((premise) => derivationLines(premise, colours, inner)),
  ];
}
