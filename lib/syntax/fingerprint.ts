import type { Variable } from './expression';

/**
 * The same for two trees that are written alike, whatever their places and labels. `rename` gives
 * what stands for a variable.
 */
export function fingerprint(
  tree: object,
  rename: (variable: Variable) => unknown = (variable) => variable,
): string {
  return JSON.stringify(tree, (field, value: unknown) => {
    if (field === 'span' || field === 'labels') return undefined;
    if (typeof value === 'bigint') return String(value);
    const node = value as Variable | undefined;
    return node?.kind === 'variable' ? rename(node) : value;
  });
}
