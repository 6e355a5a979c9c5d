// Pieces that several messages share.
import { textOf } from '../../source/source';
import { counted, listed } from '../../source/wording';
import type { Expression, Node } from '../../syntax/expression';

const LONGEST = 40;

/** The text of a node, on one line and cut short. */
export function quoted({ span }: Node): string {
  const text = textOf({ ...span, end: Math.min(span.end, span.start + 10 * LONGEST) });
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.slice(0, LONGEST).join('') + (characters.length > LONGEST ? '…' : '');
}

export function didYouMean(meant: string | undefined): string | undefined {
  return meant && `did you mean ${meant}?`;
}

/** `takes 1 or 2 arguments, not 3` */
export function takes(arities: Iterable<number>, given: number): string {
  const sorted = [...arities].sort((a, b) => a - b);
  const last = counted(sorted.pop()!, 'argument');
  return `takes ${listed([...sorted.map(String), last], 'or')}, not ${given}`;
}

/** The variable that a lower-case name would be. A script with no capitals needs `_`. */
export function capitalised(name: string): string {
  const [first, ...rest] = name;
  return first.toUpperCase() === first ? `_${name}` : first.toUpperCase() + rest.join('');
}

/** A name for the outermost form of an expression. */
export function formOf(expression: Expression): string {
  switch (expression.kind) {
    case 'fold':
    case 'derived-fold':
      return 'a fold';
    case 'invocation':
      return `a call of ${expression.callee.name}`;
    case 'application':
      return `"${expression.name}"`;
    case 'unary':
    case 'binary':
      return `"${expression.operator}"`;
    default:
      return `"${expression.kind}"`;
  }
}
