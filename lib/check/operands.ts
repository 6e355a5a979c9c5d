// Atoms and trees that stand where they can make no sense, as in `x = 1` or `f(X) + 1`.
import type { Atom, Expression, Relation } from '../syntax/expression';
import { isOperator } from '../terms/operation';
import { operatorOf } from './arithmetic';
import * as say from './messages/terms';
import type { Reading } from './scope';
import { isStreamOperation, readsStream, type Setting } from './setting';

export function isTruth({ name }: Atom): boolean {
  return name === 'true' || name === 'false';
}

export function isRef(expression: Expression): boolean {
  return expression.kind === 'atom' && expression.name === 'ref' && !expression.quoted;
}

export class Operands {
  constructor(
    private readonly setting: Setting,
    private readonly reading: Reading,
  ) {}

  /** An operand of arithmetic, or of `<` and its like. */
  expectNumber(operand: Expression): void {
    const { findings, functions, undeclared } = this.setting;
    if (this.isBareName(operand)) findings.add(undeclared(operand));
    else if (!this.isData(operand)) return;
    else if (operand.kind !== 'application') findings.add(say.neverNumber(operand));
    else if (isStreamOperation(operand.name, operand.args.length)) {
      findings.add(say.streamsAreTccp(operand));
    } else if (!functions.accepts(operand.name, operand.args.length)) {
      findings.add(say.neverNumber(operand));
    }
  }

  /** Both sides of a comparison. An atom may be compared with what has a value still to come. */
  compare(relation: Relation, left: Expression, right: Expression): void {
    if (relation !== '=' && relation !== '!=') {
      for (const side of [left, right]) this.expectNumber(side);
    } else if (this.isBareName(left)) this.expectOpen(left, [right]);
    else if (this.isBareName(right)) this.expectOpen(right, [left]);
  }

  /** A term that is set against others: if it is an atom, one of them must be able to vary. */
  expectOpen(term: Expression, others: readonly Expression[]): void {
    const isSettled = (other: Expression): boolean =>
      other.kind === 'number' || operatorOf(other) !== undefined || this.isData(other);
    if (this.isBareName(term) && others.every(isSettled)) {
      this.setting.findings.add(this.setting.undeclared(term));
    }
  }

  /** An atom that would be a variable, had it been declared. */
  isBareName(term: Expression): term is Atom & { readonly quoted?: false } {
    return term.kind === 'atom' && !term.quoted && !isTruth(term) && this.isData(term);
  }

  /** An atom, a list or a tree, whatever its variables turn out to be. */
  private isData(term: Expression): boolean {
    const { functions } = this.setting;
    const evaluated = this.reading !== 'term';
    if (term.kind === 'atom') {
      if (this.reading === 'timed' && isRef(term)) return false;
      return Boolean(term.quoted) || !(evaluated && functions.accepts(term.name, 0));
    }
    if (term.kind !== 'application') return term.kind === 'list';
    const { name, args } = term;
    if (isOperator(name, args.length) || readsStream(term, this.setting)) return false;
    return !(evaluated && (functions.has(name) || name === 'tick'));
  }
}
