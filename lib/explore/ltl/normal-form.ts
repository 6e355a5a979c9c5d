// Formulas in negation normal form. Equal ones are the same object.
import type { AtomicConstraint, Formula } from '../../syntax/expression';

export type Normal = { readonly id: number } & (
  | { readonly kind: 'true' | 'false' }
  | { readonly kind: 'atom'; readonly index: number; readonly holds: boolean }
  | { readonly kind: 'next'; readonly right: Normal }
  | {
      readonly kind: 'and' | 'or' | 'until' | 'release';
      readonly left: Normal;
      readonly right: Normal;
    }
);

type Binary = 'and' | 'or' | 'until' | 'release';

const DUAL = { and: 'or', or: 'and', until: 'release', release: 'until' } as const;

export class Normaliser {
  readonly true: Normal = { id: 0, kind: 'true' };
  readonly false: Normal = { id: 1, kind: 'false' };
  private readonly known = new Map<string, Normal>();
  /** `<->` needs both readings of its sides, so without this a chain of them would double each time. */
  private readonly done = [new Map<Formula, Normal>(), new Map<Formula, Normal>()];

  constructor(private readonly indexOf: (atom: AtomicConstraint) => number) {}

  /** The formula if `holds`, and else its negation. */
  of(formula: Formula, holds: boolean): Normal {
    const done = this.done[Number(holds)];
    if (!done.has(formula)) done.set(formula, this.translate(formula, holds));
    return done.get(formula)!;
  }

  private translate(formula: Formula, holds: boolean): Normal {
    const truth = (value: boolean): Normal => (value === holds ? this.true : this.false);
    const join = (kind: Binary, left: Normal, right: Normal): Normal =>
      this.binary(holds ? kind : DUAL[kind], left, right);
    switch (formula.kind) {
      case 'proposition': {
        const { constraint } = formula;
        if (constraint.kind === 'truth') return truth(constraint.value);
        const index = this.indexOf(constraint);
        return this.unique(`${index} ${holds}`, (id) => ({ id, kind: 'atom', index, holds }));
      }
      case 'not':
        return this.of(formula.operand, !holds);
      case 'next': {
        const right = this.of(formula.operand, holds);
        return right.id < 2
          ? right
          : this.unique(`next ${right.id}`, (id) => ({ id, kind: 'next', right }));
      }
      case 'always':
        return join('release', truth(false), this.of(formula.operand, holds));
      case 'eventually':
        return join('until', truth(true), this.of(formula.operand, holds));
      case 'implies':
        return join('or', this.of(formula.left, !holds), this.of(formula.right, holds));
      case 'iff': {
        const { left, right } = formula;
        const given = (value: boolean): Normal =>
          this.binary('and', this.of(left, value), this.of(right, value === holds));
        return this.binary('or', given(true), given(false));
      }
      default:
        return join(formula.kind, this.of(formula.left, holds), this.of(formula.right, holds));
    }
  }

  private binary(kind: Binary, left: Normal, right: Normal): Normal {
    if (kind === 'and' || kind === 'or') {
      const neutral = kind === 'and' ? this.true : this.false;
      if (left === neutral || left === right) return right;
      if (right === neutral || left.id < 2) return left;
    }
    if (right.id < 2 || (right.kind === kind && 'left' in right && right.left === left))
      return right;
    return this.unique(`${kind} ${left.id} ${right.id}`, (id) => ({ id, kind, left, right }));
  }

  private unique(key: string, make: (id: number) => Normal): Normal {
    if (!this.known.has(key)) this.known.set(key, make(this.known.size + 2));
    return this.known.get(key)!;
  }
}

/** Some formulas and all their parts. */
export function subformulasOf(formulas: Iterable<Normal>): Set<Normal> {
  const found = new Set(formulas);
  for (const formula of found) {
    if ('left' in formula) found.add(formula.left);
    if ('right' in formula) found.add(formula.right);
  }
  return found;
}
