import { show } from '../../terms/show';
import { deref, Struct, Var, type Term } from '../../terms/term';
import { unknownIn } from '../../terms/walk';

/** How deep a term is indexed, and how much text of a subterm tells it from others. */
const DEPTH = 3;
const LONGEST = 1000;

/**
 * Finds the items whose terms may match a given one. An item is filed under what its term has at
 * each path: a known value, the start of one, or anything. A look-up takes the most telling path.
 */
export class PathIndex<T> {
  // Most files hold one item, for which a set would take several times the memory.
  private readonly files = new Map<string, Set<T> | readonly [T]>();

  /** Returns the keys under which the item is filed. */
  add(term: Struct, item: T): string[] {
    const keys: string[] = [];
    keysOf(term, '', 0, keys);
    this.file(keys, item);
    return keys;
  }

  file(keys: readonly string[], item: T): void {
    for (const key of keys) {
      const file = this.files.get(key);
      if (file instanceof Set) file.add(item);
      else this.files.set(key, file ? new Set([file[0], item]) : [item]);
    }
  }

  remove(keys: readonly string[], item: T): void {
    for (const key of keys) {
      const file = this.files.get(key)!;
      if (file instanceof Set && file.size > 1) file.delete(item);
      else this.files.delete(key);
    }
  }

  /** Every item whose term may match, and perhaps others. */
  candidates(term: Struct): T[] {
    const found: T[] = [];
    for (const key of this.narrowest(term, '', 0, [])!) {
      for (const item of this.files.get(key) ?? []) found.push(item);
    }
    return found;
  }

  /** The smallest files that cover a subterm. `above` are those of variables on the way to it. */
  private narrowest(
    term: Term,
    path: string,
    depth: number,
    above: string[],
  ): string[] | undefined {
    if (isOpen(term)) return undefined;
    const open = depth === 0 ? above : [...above, `${path}*`];
    if (!hasArguments(term)) return [...open, knownKey(term, path)];
    const inside = path + shapeOf(term);
    let best = [
      ...open,
      `${inside}?`,
      unknownIn(term) || term.computes ? `${inside}!` : knownKey(term, path),
    ];
    for (let i = 0; depth < DEPTH && i < term.args.length && this.count(best) > 1; i++) {
      const keys = this.narrowest(deref(term.args[i]), `${inside}${i}:`, depth + 1, open);
      if (keys && this.count(keys) < this.count(best)) best = keys;
    }
    return best;
  }

  private count(keys: readonly string[]): number {
    let count = 0;
    for (const key of keys) {
      const file = this.files.get(key);
      if (file) count += file instanceof Set ? file.size : 1;
    }
    return count;
  }
}

function keysOf(term: Term, path: string, depth: number, keys: string[]): void {
  if (isOpen(term)) keys.push(`${path}*`);
  else if (!hasArguments(term)) keys.push(knownKey(term, path));
  else {
    const inside = path + shapeOf(term);
    if (unknownIn(term) || term.computes) keys.push(`${inside}?`);
    else keys.push(`${inside}!`, knownKey(term, path));
    if (depth === DEPTH) return;
    term.args.forEach((arg, i) => keysOf(deref(arg), `${inside}${i}:`, depth + 1, keys));
  }
}

function isOpen(term: Term): boolean {
  return term instanceof Var || (term instanceof Struct && term.isOperation);
}

function hasArguments(term: Term): term is Struct {
  return term instanceof Struct && term.args.length > 0;
}

function shapeOf({ name, args }: Struct): string {
  return `${name}/${args.length}.`;
}

function knownKey(term: Term, path: string): string {
  return path === '' ? textOf(term) : `${path}=${textOf(term)}`;
}

/** A text that equal terms share. */
export function textOf(term: Term): string {
  return term instanceof Struct && term.args.length === 0
    ? term.name
    : show(term, undefined, LONGEST);
}
