// Static scope: which variable each name stands for.
import type { Application, Atom, Expression, Variable } from '../syntax/expression';
import { hasKind, mapChildren, type Tree } from '../syntax/walk';
import { FOLD_OPERATORS, type KnownFunctions } from './functions';

/** Gives the meaning of a name that no binder has: a global variable, or an atom. */
export type Surroundings = (name: Atom | Variable) => Expression;

/** What is being read. Only an expression calls functions, and only a timed one knows `Ref`. */
export type Reading = 'term' | 'expression' | 'timed';

export function variableOf({ name, span }: Pick<Atom, 'name' | 'span'>): Variable {
  return { kind: 'variable', name, span };
}

export class Scope {
  /** For each name, the numbers of its binders, the innermost last. */
  private readonly locals = new Map<string, number[]>();
  private binders = 0;

  constructor(
    private readonly functions: KnownFunctions,
    private readonly globals: ReadonlySet<string>,
  ) {}

  /** The names of the local variables now in scope. */
  names(): Iterable<string> {
    return this.locals.keys();
  }

  /** The same variable, under a binder that no other has. */
  renumbered(variable: Variable): Variable {
    return { ...variable, binder: ++this.binders };
  }

  /** Binds some variables while `inside` runs. */
  within<T>(variables: readonly Variable[], inside: (bound: Variable[]) => T): T {
    const bound = variables.map((variable) => this.renumbered(variable));
    for (const { name, binder } of bound) {
      if (!this.locals.has(name)) this.locals.set(name, []);
      this.locals.get(name)!.push(binder!);
    }
    const result = inside(bound);
    for (const { name } of bound) {
      const binders = this.locals.get(name)!;
      binders.pop();
      if (binders.length === 0) this.locals.delete(name);
    }
    return result;
  }

  /** A copy of a tree in which every variable is a `Variable`, and each local one has its binder. */
  resolve<T extends Tree>(tree: T, outside: Surroundings, reading: Reading = 'term'): T {
    const visit = (part: Tree): Tree => {
      if (!('kind' in part)) return mapChildren(part, visit);
      switch (part.kind) {
        case 'atom':
        case 'variable':
          return this.meaningOf(part, outside, reading);
        case 'application':
          return mapChildren(reading === 'term' ? part : this.asCall(part), visit);
        case 'fold': {
          const { operator } = part;
          const isBuiltIn = operator.kind === 'atom' && FOLD_OPERATORS.has(operator.name);
          return mapChildren(part, (child) =>
            isBuiltIn && child === operator ? child : visit(child),
          );
        }
        case 'evaluate':
        case 'timed': {
          const inner = part.kind === 'timed' ? 'timed' : 'expression';
          const target = visit(part.target) as Expression;
          return { ...part, target, expression: this.resolve(part.expression, outside, inner) };
        }
        default:
          return this.resolveBinder(part, visit) ?? mapChildren(part, visit);
      }
    };
    return visit(tree) as T;
  }

  /** A binder reaches over its body, and not over its domain or its value. */
  private resolveBinder(tree: Tree, visit: (part: Tree) => Tree): Tree | undefined {
    if (hasKind(tree, 'hide')) {
      return this.within(tree.variables, (variables) => ({
        ...mapChildren(tree, visit),
        variables,
      }));
    }
    if (!('index' in tree || 'variable' in tree)) return undefined;
    const [field, variable] = 'index' in tree ? ['index', tree.index] : ['variable', tree.variable];
    const body = 'branch' in tree ? tree.branch : tree.body;
    const head = mapChildren(tree, (child) => (child === body ? child : visit(child)));
    return this.within([variable], ([bound]) => ({
      ...mapChildren(head, (child) => (child === body ? visit(child) : child)),
      [field]: bound,
    }));
  }

  private meaningOf(use: Atom | Variable, outside: Surroundings, reading: Reading): Expression {
    if (use.kind === 'atom' && use.quoted) return use;
    const binder = this.locals.get(use.name)?.at(-1);
    if (binder !== undefined) return { ...variableOf(use), binder };
    const isRef = reading === 'timed' && use.name === 'Ref' && !this.globals.has('Ref');
    return isRef ? { kind: 'atom', name: 'ref', span: use.span } : outside(use);
  }

  /** `f(…)` calls the function that f holds, if f is a local variable and names no function. */
  private asCall(application: Application): Expression {
    const { name, args, span } = application;
    if (!this.locals.has(name) || this.functions.has(name)) return application;
    const callee = variableOf({ name, span: { ...span, end: span.start + name.length } });
    return { kind: 'invocation', callee, args, span };
  }
}
