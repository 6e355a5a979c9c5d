import type { Var } from '../../terms/term';

/** Up to so many variables, a scan is faster than a map. */
const FEW = 24;

/** The variables of a state, in the order of their first visit. */
export class Numbering {
  /** The first `count` are in use. The array keeps its room from one state to the next. */
  private readonly variables: Var[] = [];
  private count = 0;
  private numbers: Map<Var, number> | undefined = undefined;

  clear(): void {
    this.count = 0;
    this.numbers = undefined;
  }

  /** -1 for one that has not been visited. */
  find(variable: Var): number {
    if (this.numbers) return this.numbers.get(variable) ?? -1;
    const { variables } = this;
    for (let i = 0; i < this.count; i++) if (variables[i] === variable) return i;
    return -1;
  }

  visit(variable: Var): number {
    const known = this.find(variable);
    if (known >= 0) return known;
    const number = this.count++;
    if (number <= FEW) this.variables[number] = variable;
    if (this.numbers) this.numbers.set(variable, number);
    else if (number === FEW) this.numbers = new Map(this.variables.map((it, i) => [it, i]));
    return number;
  }
}
