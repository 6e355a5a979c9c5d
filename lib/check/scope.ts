// Static scope: which variable each name stands for.
import {
  FOLD_OPERATORS,
  type Application,
  type Atom,
  type Expression,
  type Fold,
  type Variable,
} from '../syntax/expression';
import { bindersOf, childrenOf, mapChildren, type Tree } from '../syntax/walk';
import type { KnownFunctions } from './functions';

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
    const bound = this.enter(variables);
    return this.leave(bound, inside(bound));
  }

  /** The tree with every variable as a `Variable`, and each local one with its binder. */
  resolve<T extends Tree>(tree: T, outside: Surroundings, reading: Reading = 'term'): T {
    const visit = (part: Tree): Tree => {
      if (!('kind' in part)) return mapChildren(part, visit);
      switch (part.kind) {
        case 'atom':
        case 'variable':
          return this.meaningOf(part, outside, reading);
        case 'application':
          return mapChildren(reading === 'term' ? part : this.asCall(part), visit);
        case 'fold':
          return mapChildren(part, (child) => (isOperatorOf(part, child) ? child : visit(child)));
        case 'evaluate':
        case 'timed': {
          const inner = part.kind === 'timed' ? 'timed' : 'expression';
          const target = visit(part.target) as Expression;
          return { ...part, target, expression: this.resolve(part.expression, outside, inner) };
        }
        default:
          return bindersOf(part).length > 0 ? this.bind(part, visit) : mapChildren(part, visit);
      }
    };
    return visit(tree) as T;
  }

  /** A binder reaches over its last child, the body, and not over its domain or its value. */
  private bind(tree: Tree, visit: (part: Tree) => Tree): Tree {
    const children = childrenOf(tree);
    const body = children.pop()!;
    const resolved = children.map(visit);
    const bound = this.enter(bindersOf(tree));
    resolved.push(this.leave(bound, visit(body)));
    return withBinders(
      mapChildren(tree, () => resolved.shift()!),
      bound,
    );
  }

  private enter(variables: readonly Variable[]): Variable[] {
    const bound = variables.map((variable) => this.renumbered(variable));
    for (const { name, binder } of bound) {
      if (!this.locals.has(name)) this.locals.set(name, []);
      this.locals.get(name)!.push(binder!);
    }
    return bound;
  }

  private leave<T>(bound: readonly Variable[], result: T): T {
    for (const { name } of bound) {
      const binders = this.locals.get(name)!;
      binders.pop();
      if (binders.length === 0) this.locals.delete(name);
    }
    return result;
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

/** A built-in operator keeps its meaning, even where a variable is named `max`. */
function isOperatorOf({ operator }: Fold, child: Tree): boolean {
  return child === operator && operator.kind === 'atom' && FOLD_OPERATORS.has(operator.name);
}

function withBinders(tree: Tree, variables: readonly Variable[]): Tree {
  if ('variables' in tree) return { ...tree, variables };
  if ('index' in tree) return { ...tree, index: variables[0] };
  return 'variable' in tree ? { ...tree, variable: variables[0] } : tree;
}
