import { LESS, NOT, numeric, operandOf } from '../../terms/constraint';
import { compare } from '../../terms/number';
import type { Fact, Origin, Struct, Var } from '../../terms/term';
import { variablesOf } from '../../terms/walk';
import { isArithmetic } from '../arithmetic/arithmetic';
import { keyOf } from '../arithmetic/linear';
import { Sum } from '../arithmetic/sum';
import type { Domain } from '../fd/domain';
import type { Network } from '../network';
import { Row } from './row';
import { domainConstraints, textOf, tidy } from './tidy';

/** All that a draft says of one variable. */
export class Sheet {
  domain: Domain | undefined = undefined;
  isNumber = false;
  /** Of its domain, or of its being a number. */
  origin: Origin = [];
  readonly rows = new Set<Row>();
  readonly others = new Set<Fact>();
}

/** Part of a store, taken apart so that variables can be eliminated from it. */
export class Draft {
  readonly sheets = new Map<Var, Sheet>();
  readonly rows = new Map<string, Row>();
  /** The facts that are neither domains nor linear. */
  readonly others = new Set<Fact>();
  private readonly texts = new Set<string>();

  constructor(
    readonly network: Network,
    readonly visible: ReadonlySet<Var>,
  ) {}

  sheetOf(variable: Var): Sheet {
    return this.sheets.get(variable) ?? this.sheets.set(variable, new Sheet()).get(variable)!;
  }

  /** Disequalities must come last: one is linear only if its variables are known to be numbers. */
  add(fact: Fact): void {
    const { origin } = fact;
    const constraint = tidy(this.network, fact.constraint);
    const variables = variablesOf([constraint]);
    const sum = isArithmetic(constraint)
      ? new Sum(this.network.limits).addSides(operandOf(constraint))
      : undefined;
    if (
      sum?.isLinear &&
      (constraint.name !== NOT ||
        [...sum.form.terms.keys(), ...variables].every((variable) => this.isNumber(variable)))
    ) {
      for (const variable of variables) this.markNumber(variable, origin);
      this.addRow(new Row(sum.form, constraint.name, origin));
      return;
    }
    const text = textOf(constraint);
    if (this.texts.has(text)) return;
    this.texts.add(text);
    const other = { constraint, origin };
    this.others.add(other);
    for (const variable of variables) this.sheetOf(variable).others.add(other);
  }

  remove(other: Fact): void {
    this.others.delete(other);
    for (const variable of variablesOf([other.constraint]))
      this.sheets.get(variable)?.others.delete(other);
  }

  addRow(row: Row): void {
    if (row.form.isConstant) return;
    const { key } = row;
    const rival = this.rows.get(key);
    if (rival && !row.isStrongerThan(rival)) return;
    if (rival) this.removeRow(rival);
    this.rows.set(key, row);
    for (const variable of row.form.terms.keys()) this.sheetOf(variable).rows.add(row);
    if (row.relation === NOT) this.sharpen(row);
  }

  removeRow(row: Row): void {
    this.rows.delete(row.key);
    for (const variable of row.form.terms.keys()) this.sheets.get(variable)?.rows.delete(row);
  }

  markNumber(variable: Var, origin: Origin): void {
    const sheet = this.sheetOf(variable);
    if (!sheet.isNumber && !sheet.domain) sheet.origin = origin;
    sheet.isNumber = true;
  }

  /** The other variables of the facts on a variable. */
  neighboursOf(variable: Var): Var[] {
    const { rows, others } = this.sheetOf(variable);
    const found = variablesOf([...others].map(({ constraint }) => constraint));
    for (const { form } of rows) for (const other of form.terms.keys()) found.add(other);
    found.delete(variable);
    return [...found];
  }

  /** Removes a variable with all its facts. */
  forget(variable: Var): void {
    const { rows, others } = this.sheetOf(variable);
    for (const row of rows) this.removeRow(row);
    for (const other of others) this.remove(other);
    this.sheets.delete(variable);
  }

  /** The domain of a variable, or else that it is a number. */
  sortOf(variable: Var): Struct[] {
    const { domain, isNumber } = this.sheetOf(variable);
    return domain ? domainConstraints(variable, domain) : isNumber ? [numeric(variable)] : [];
  }

  facts(rankOf: (variable: Var) => number): Fact[] {
    const facts = [...this.others];
    for (const row of this.rows.values())
      facts.push({ constraint: row.toConstraint(rankOf), origin: row.origin });
    for (const [variable, { domain, rows, origin }] of this.sheets) {
      if (!domain && [...rows].some(({ relation }) => relation !== NOT)) continue;
      for (const constraint of this.sortOf(variable)) facts.push({ constraint, origin });
    }
    return facts;
  }

  private isNumber(variable: Var): boolean {
    const sheet = this.sheets.get(variable);
    return sheet !== undefined && (sheet.isNumber || sheet.domain?.hull !== undefined);
  }

  /** `X >= 0` and `X != 0` are `X > 0`. */
  private sharpen(denial: Row): void {
    for (const form of [denial.form, denial.form.times(-1)]) {
      const bound = this.rows.get(keyOf(form));
      if (!bound || compare(bound.form.constant, form.constant) < 0) continue;
      this.removeRow(denial);
      this.addRow(new Row(form, LESS, bound.origin));
    }
  }
}
