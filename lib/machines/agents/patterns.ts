// Matches a term against a pattern of a guard, without building the pattern.
import type { Expression } from '../../syntax/expression';
import { isCons, NIL } from '../../terms/list';
import { isOperator } from '../../terms/operation';
import { ANY, computes, deref, Struct, Var, type Term } from '../../terms/term';
import type { Frame, Layout } from './frame';
import { isStreamRead } from './streams';

/**
 * True if the term matches, false if it never can, or a variable that must be bound first.
 * Nothing, if only the store can tell.
 */
type Verdict = boolean | Var | undefined;
type Match = (term: Term, frame: Frame) => Verdict;

/** Matching recurses along a list, so longer ones are left to the store. */
const LONGEST_LIST = 32;

/** Nothing, unless the expression is a constant or a tree with no arithmetic. */
export function compilePattern(pattern: Expression, layout: Layout): Match | undefined {
  return pattern.kind === 'variable' || pattern.kind === 'wildcard'
    ? undefined
    : part(pattern, layout);
}

function part(pattern: Expression, layout: Layout): Match | undefined {
  switch (pattern.kind) {
    case 'wildcard':
      return anything;
    case 'variable':
      return pattern.freshTail ? anything : sameAs(layout.reader(pattern)!);
    case 'atom':
      return constant(pattern.name);
    case 'number':
      return typeof pattern.value === 'number' ? constant(pattern.value) : undefined;
    case 'list':
      if (pattern.items.length > LONGEST_LIST) return undefined;
      return pattern.items.reduceRight(
        (tail, item) => cell(part(item, layout), tail),
        pattern.tail ? part(pattern.tail, layout) : tree(NIL.name, []),
      );
    case 'application': {
      const { name, args } = pattern;
      if (isOperator(name, args.length) || isStreamRead(pattern)) return undefined;
      return tree(
        name,
        args.map((arg) => part(arg, layout)),
      );
    }
    default:
      return undefined;
  }
}

const anything: Match = (term) => (computes(term) ? undefined : true);

function constant(value: string | number): Match {
  return (term) => {
    const found = deref(term);
    return found === value || mismatch(found);
  };
}

function mismatch(found: Term): Verdict {
  if (found instanceof Var) return found === ANY ? undefined : found;
  return computes(found) ? undefined : false;
}

function sameAs(read: (frame: Frame) => Term): Match {
  return (term, frame) => {
    const [a, b] = [deref(term), deref(read(frame))];
    if (typeof a !== 'object' && typeof b !== 'object') return a === b;
    return a === b ? anything(a, frame) : undefined;
  };
}

function cell(head: Match | undefined, tail: Match | undefined): Match | undefined {
  if (!head || !tail) return undefined;
  return (term, frame) => {
    const found = deref(term);
    if (!isCons(found)) return mismatch(found);
    if (found.computes) return undefined;
    const verdict = head === anything || head(found.head, frame);
    return verdict === true && tail !== anything ? tail(found.tail, frame) : verdict;
  };
}

function tree(name: string, parts: readonly (Match | undefined)[]): Match | undefined {
  if (!parts.every((match) => match !== undefined)) return undefined;
  return (term, frame) => {
    const found = deref(term);
    if (!(found instanceof Struct) || found.name !== name || found.args.length !== parts.length) {
      return mismatch(found);
    }
    if (found.computes) return undefined;
    for (let i = 0; i < parts.length; i++) {
      if (parts[i] === anything) continue;
      const verdict = parts[i](found.args[i], frame);
      if (verdict !== true) return verdict;
    }
    return true;
  };
}
