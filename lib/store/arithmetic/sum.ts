import type { Limits } from '../../source/limits';
import { add, divide, isNumber, multiply, negate, type Num } from '../../terms/number';
import { divides, operate, type Operator } from '../../terms/operation';
import { deref, isOperation, Var, type Struct, type Term } from '../../terms/term';
import { Linear } from './linear';

/** An arithmetic term, read as a linear form plus the parts that are not linear. */
export class Sum {
  readonly form = new Linear<Var>();
  /** Each operation that is not linear, with its coefficient. */
  readonly rest: [Struct, Num][] = [];
  fault: 'not a number' | 'division by zero' | undefined = undefined;

  /** `definitionOf` may give a form to put for a variable. */
  constructor(
    private readonly limits: Limits,
    private readonly definitionOf?: (variable: Var) => Linear<Var> | undefined,
  ) {}

  get isLinear(): boolean {
    return this.fault === undefined && this.rest.length === 0;
  }

  /** Adds the left side of a relation, less its right side. */
  addSides({ args }: Struct): this {
    return this.add(args[0]).add(args[1], -1);
  }

  add(whole: Term, factor: Num = 1): this {
    // A long sum leans to the left, so that side is a loop.
    let term = deref(whole);
    for (
      ;
      isOperation(term) && (term.name === '+' || term.name === '-');
      term = deref(term.args[0])
    ) {
      this.add(term.args[1], term.name === '+' ? factor : negate(factor));
    }
    if (isNumber(term)) this.addConstant(term, factor);
    else if (term instanceof Var) this.addVariable(term, factor);
    else if (isOperation(term)) this.addOperation(term, factor);
    else this.fault = 'not a number';
    return this;
  }

  private get value(): Num | undefined {
    return this.isLinear && this.form.isConstant ? this.form.constant : undefined;
  }

  private addConstant(value: Num, factor: Num): void {
    this.form.constant = add(this.form.constant, multiply(value, factor));
  }

  private addVariable(variable: Var, factor: Num): void {
    const definition = this.definitionOf?.(variable);
    if (definition) this.form.add(definition, factor);
    else this.form.addTerm(variable, factor);
  }

  private addSum({ form, rest }: Sum, factor: Num): void {
    this.form.add(form, factor);
    for (const [part, coefficient] of rest) this.rest.push([part, multiply(coefficient, factor)]);
  }

  private addOperation(operation: Struct, factor: Num): void {
    const { name, args } = operation;
    const [left, right = left] = args.map((arg) =>
      new Sum(this.limits, this.definitionOf).add(arg),
    );
    const [a, b] = [left.value, right.value];
    const fault =
      left.fault ?? right.fault ?? (b === 0 && divides(name) ? 'division by zero' : undefined);
    if (fault) this.fault ??= fault;
    else if (a !== undefined && b !== undefined)
      this.addConstant(operate(name as Operator, a, b, this.limits)!, factor);
    else if (name === '*' && a !== undefined) this.addSum(right, multiply(factor, a));
    else if (name === '*' && b !== undefined) this.addSum(left, multiply(factor, b));
    else if (name === '/' && b !== undefined) this.addSum(left, divide(factor, b));
    else this.rest.push([operation, factor]);
  }
}
