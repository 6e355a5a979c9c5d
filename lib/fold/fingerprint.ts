import type { Expression } from '../syntax/expression';

/** The same for two expressions that are written alike, wherever they stand. */
export function fingerprint(node: Expression): string {
  return JSON.stringify(node, (key, value: unknown) =>
    key === 'span' ? undefined : typeof value === 'bigint' ? String(value) : value,
  );
}
