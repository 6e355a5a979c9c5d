import type { Expression } from '../syntax/expression';

export function isRef(node: Expression): boolean {
  if (node.kind === 'atom') return node.name === 'ref' && !node.quoted;
  return node.kind === 'variable' && node.name === 'Ref' && node.binder === undefined;
}

/** The X of `!X` or `tick(X)`. */
export function clockOf(node: Expression): Expression | undefined {
  if (node.kind === 'unary' && node.operator === '!') return node.operand;
  const isTick = node.kind === 'application' && node.name === 'tick' && node.args.length === 1;
  return isTick ? node.args[0] : undefined;
}

/** The same for two expressions that are written alike, wherever they stand. */
export function fingerprint(node: Expression): string {
  return JSON.stringify(node, (key, value: unknown) =>
    key === 'span' ? undefined : typeof value === 'bigint' ? String(value) : value,
  );
}
