// Running agents as text: their trees, with the values that their frames hold.
import type { Source } from '../../source/source';
import type { Agent, Branch } from '../../syntax/agent';
import { keyOf, type Constraint, type Expression, type Variable } from '../../syntax/expression';
import { printAgent, printBranch, printConstraint, printExpression } from '../../syntax/print';
import { freeVariables, type Tree } from '../../syntax/walk';
import { show, type Naming } from '../../terms/show';
import { deref, isOperation, Var, type Term } from '../../terms/term';
import type { Frame, Layout } from './frame';

/** How much of a value stands in an agent's text. */
const LONGEST_VALUE = 200;

type Printer<T> = (tree: T, options: { variable: (v: Variable) => string | undefined }) => string;

export class Display {
  constructor(
    private readonly language: 'tccp' | 'tcc',
    readonly naming: Naming,
    readonly source: Source,
  ) {}

  agent(agent: Agent, layout: Layout, frame: Frame): string {
    return this.print(agent, layout, frame, (tree, options) =>
      printAgent(tree, this.language, { ...options, labels: false }),
    );
  }

  branch(branch: Branch, layout: Layout, frame: Frame): string {
    return this.print(branch, layout, frame, (tree, options) =>
      printBranch(tree, this.language, options),
    );
  }

  constraint(constraint: Constraint, layout: Layout, frame: Frame): string {
    return this.print(constraint, layout, frame, printConstraint);
  }

  term(term: Expression, layout: Layout, frame: Frame): string {
    return this.print(term, layout, frame, printExpression);
  }

  private print<T extends Tree>(tree: T, layout: Layout, frame: Frame, print: Printer<T>): string {
    const taken = new Set<string>();
    const naming: Naming = (variable) => {
      const name = this.naming(variable);
      if (name) taken.add(name);
      return name;
    };
    const texts = new Map<string, string | undefined>();
    for (const key of freeVariables(tree).map(keyOf)) {
      const slot = layout.slotOf(key);
      texts.set(key, slot === undefined ? undefined : valueText(frame[slot], naming));
    }
    const variable = (occurrence: Variable): string | undefined => {
      if (texts.has(keyOf(occurrence))) return texts.get(keyOf(occurrence));
      // A variable that the tree binds is primed, where it would seem to capture another.
      let { name } = occurrence;
      while (taken.has(name)) name += "'";
      return name;
    };
    return print(tree, { variable });
  }
}

/** Nothing, where the name in the text says as much. */
function valueText(value: Term | undefined, naming: Naming): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Var && !naming(value) && deref(value) === value) return undefined;
  const text = show(value, naming, LONGEST_VALUE);
  return isOperation(value) || /^-?\d+\/\d/.test(text) ? `(${text})` : text;
}
