// Linear equations in solved form: each dependent variable is a sum of parameters. So a form has
// one normal form, and fixed or equal variables show at once.
import { absolute } from '../../terms/number';
import { showNumber, withinLimit } from '../../terms/numeral';
import type { Var } from '../../terms/term';
import { Journal } from '../journal';
import type { Host } from '../system';
import { keyOf, Linear } from './linear';
import { least } from './tableau';

export class Equations {
  private readonly definitions: Journal<Var, Linear<Var>>;
  /** For each parameter, the variables whose definitions hold it, or once did. */
  private readonly users: Journal<Var, Var[]>;
  /** A variable for each definition, by its text. An old definition is still a true one. */
  private readonly namesakes: Journal<string, Var>;

  constructor(private readonly host: Host) {
    this.definitions = new Journal(host);
    this.users = new Journal(host);
    this.namesakes = new Journal(host);
  }

  readonly definitionOf = (variable: Var): Linear<Var> | undefined =>
    this.definitions.get(variable);

  normal(form: Linear<Var>): Linear<Var> {
    const result = new Linear<Var>(form.constant);
    for (const [variable, coefficient] of form.terms) {
      const definition = this.definitions.get(variable);
      if (definition) result.add(definition, coefficient);
      else result.addTerm(variable, coefficient);
    }
    return result;
  }

  /** The parameter of a normal form that is cheapest to solve for. `cost` adds to its price. */
  pivotOf(form: Linear<Var>, cost: (variable: Var) => number): Var {
    const price = (variable: Var): number =>
      (this.users.get(variable)?.length ?? 0) +
      cost(variable) +
      (absolute(form.terms.get(variable)!) === 1 ? 0 : 0.5);
    return least(form.terms.keys(), price)!;
  }

  /** Adds `form = 0`, for a normal form, and binds the variables that this fixes or makes equal. */
  eliminate(parameter: Var, form: Linear<Var>): boolean {
    const value = form.solvedFor(parameter);
    for (const user of this.users.get(parameter) ?? []) {
      const definition = this.definitions.get(user)!;
      if (definition.terms.has(parameter) && !this.define(user, definition.with(parameter, value)))
        return false;
    }
    return this.define(parameter, value);
  }

  private define(variable: Var, definition: Linear<Var>): boolean {
    const { host } = this;
    const before = this.definitions.get(variable);
    this.definitions.set(variable, definition);
    withinLimit(definition.constant, host.limits);
    if (definition.isConstant) return host.unify(variable, definition.constant);
    for (const [parameter, coefficient] of definition.terms) {
      withinLimit(coefficient, host.limits);
      if (!before?.terms.has(parameter)) this.addUser(parameter, variable);
    }
    host.narrowed(variable);
    return host.unify(variable, this.namesakeOf(definition, variable));
  }

  private namesakeOf(definition: Linear<Var>, variable: Var): Var {
    const [[parameter, coefficient]] = definition.terms;
    if (definition.terms.size === 1 && coefficient === 1 && definition.constant === 0)
      return parameter;
    const key = keyOf(definition) + showNumber(definition.constant);
    if (!this.namesakes.has(key)) this.namesakes.set(key, variable);
    return this.namesakes.get(key)!;
  }

  private addUser(parameter: Var, user: Var): void {
    if (!this.users.has(parameter)) this.users.set(parameter, []);
    const users = this.users.get(parameter)!;
    users.push(user);
    this.host.onUndo(() => users.pop());
  }
}
