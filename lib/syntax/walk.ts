// Walks that serve every kind of syntax tree.
import type { Agent, Branch, Delays } from './agent';
import {
  keyOf,
  type Bound,
  type Constraint,
  type Domain,
  type Expression,
  type Formula,
  type Interval,
  type Variable,
} from './expression';

/**
 * A branch alone has no `kind`. Agents and formulas share the kinds `next`, `always` and
 * `eventually`: the agent has a `body` and the formula an `operand`.
 */
export type Tree = Agent | Branch | Constraint | Expression | Domain | Formula;

type TreeOf<Kind extends string> = Exclude<Tree, Branch> & { readonly kind: Kind };

export function hasKind<Kind extends string>(tree: Tree, kind: Kind): tree is TreeOf<Kind> {
  return 'kind' in tree && tree.kind === kind;
}

/**
 * A tree with each child rewritten, in the order of the text: the same tree, if none changes. A child
 * must be replaced with a tree that may stand in its place. The variables that the tree binds are not
 * its children.
 */
export function mapChildren<T extends Tree>(tree: T, rewrite: (child: Tree) => Tree): T {
  // `rewrite` often recurses, so it is called from here, where the least stack is in use.
  const children = childrenOf(tree);
  let changed = false;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    children[i] = rewrite(child);
    changed ||= children[i] !== child;
  }
  let next = 0;
  return changed ? { ...tree, ...rewrittenFields(tree, () => children[next++]) } : tree;
}

/** In the order of the text. Those of a fold include the counts and clocks of its bounds. */
export function childrenOf(tree: Tree): Tree[] {
  const children: Tree[] = [];
  rewrittenFields(tree, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** A tree and all below it, parents first. It stays out of a tree for which `enters` is false. */
export function descendants(tree: Tree, enters?: (tree: Tree) => boolean): Tree[] {
  const found: Tree[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next; next = pending.pop()) {
    found.push(next);
    if (enters && !enters(next)) continue;
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
  return found;
}

/** The variables that a tree itself binds. */
export function bindersOf(tree: Tree): readonly Variable[] {
  if ('variables' in tree) return tree.variables;
  if ('index' in tree) return [tree.index];
  return 'variable' in tree ? [tree.variable] : [];
}

const knownFree = new WeakMap<Tree, readonly Variable[]>();

/** The free variables of a checked tree, globals included: each once, as they first occur. */
export function freeVariables(tree: Tree): readonly Variable[] {
  const known = knownFree.get(tree);
  if (known) return known;
  // A part with a body is asked in turn, so that its answer is remembered too.
  const isAsked = (part: Tree): boolean => part !== tree && 'body' in part;
  const seen = new Set<string>();
  const free: Variable[] = [];
  const meet = (variable: Variable): void => {
    const key = keyOf(variable);
    if (!seen.has(key)) free.push(variable);
    seen.add(key);
  };
  for (const part of descendants(tree, (part) => !isAsked(part))) {
    if (isAsked(part)) freeVariables(part).forEach(meet);
    else if (hasKind(part, 'variable')) meet(part);
    // No two binders share a key, so a bound variable cannot also occur outside its scope.
    else for (const bound of bindersOf(part)) seen.add(keyOf(bound));
  }
  knownFree.set(tree, free);
  return free;
}

/** The fields of a tree that hold its children, each rewritten. A leaf has none. */
function rewrittenFields(tree: Tree, visit: (child: Tree) => Tree): object | undefined {
  const all = (children: readonly Tree[]): Tree[] => children.map((child) => visit(child));
  if (!('kind' in tree)) return { guard: visit(tree.guard), body: visit(tree.body) };
  switch (tree.kind) {
    case 'number':
    case 'atom':
    case 'variable':
    case 'wildcard':
    case 'truth':
    case 'skip':
    case 'abort':
      return undefined;
    case 'application':
    case 'token':
    case 'call':
      return { args: all(tree.args) };
    case 'invocation':
      return { callee: visit(tree.callee), args: all(tree.args) };
    case 'list':
      return { items: all(tree.items), ...(tree.tail && { tail: visit(tree.tail) }) };
    case 'unary':
    case 'negation':
    case 'not':
      return { operand: visit(tree.operand) };
    case 'binary':
    case 'comparison':
    case 'until':
    case 'release':
    case 'and':
    case 'or':
    case 'implies':
    case 'iff':
      return { left: visit(tree.left), right: visit(tree.right) };
    case 'if':
      return {
        condition: visit(tree.condition),
        then: visit(tree.then),
        otherwise: visit(tree.otherwise),
      };
    case 'let':
      return { value: visit(tree.value), body: visit(tree.body) };
    case 'fold':
      return {
        operator: visit(tree.operator),
        initial: visit(tree.initial),
        interval: rewrittenInterval(tree.interval, visit),
        operand: visit(tree.operand),
      };
    case 'derived-fold':
      return {
        interval: rewrittenInterval(tree.interval, visit),
        ...(tree.operand && { operand: visit(tree.operand) }),
      };
    case 'range':
      return { low: visit(tree.low), high: visit(tree.high) };
    case 'set':
      return { values: all(tree.values) };
    case 'membership':
      return { term: visit(tree.term), domain: visit(tree.domain) };
    case 'conjunction':
    case 'disjunction':
      return { parts: all(tree.parts) };
    case 'proposition':
    case 'tell':
    case 'assert':
      return { constraint: visit(tree.constraint) };
    case 'parallel':
      return { agents: all(tree.agents) };
    case 'hide':
    case 'mu':
      return { body: visit(tree.body) };
    case 'choice':
      return { branches: all(tree.branches) };
    case 'indexed-parallel':
      return { domain: visit(tree.domain), body: visit(tree.body) };
    case 'indexed-choice':
      return { domain: visit(tree.domain), branch: visit(tree.branch) };
    case 'evaluate':
    case 'timed':
      return { target: visit(tree.target), expression: visit(tree.expression) };
    case 'now':
      return { guard: visit(tree.guard), then: visit(tree.then), otherwise: visit(tree.otherwise) };
    case 'push':
      return { stream: visit(tree.stream), value: visit(tree.value) };
    case 'unless':
      return { guards: all(tree.guards), body: visit(tree.body) };
    case 'whenever':
      return { guard: visit(tree.guard), body: visit(tree.body) };
    case 'watching':
    case 'time':
      return { body: visit(tree.body), guard: visit(tree.guard) };
    case 'with':
      return { term: visit(tree.term), body: visit(tree.body) };
    case 'next':
    case 'always':
    case 'eventually':
      if ('operand' in tree) return { operand: visit(tree.operand) };
      return {
        ...('count' in tree && tree.count && { count: visit(tree.count) }),
        ...('delays' in tree && tree.delays && { delays: rewrittenDelays(tree.delays, visit) }),
        body: visit(tree.body),
      };
  }
}

function rewrittenInterval(interval: Interval, visit: (child: Tree) => Tree): object {
  const rewritten = (bound: Bound): object =>
    bound.kind === 'ago'
      ? { ...bound, count: visit(bound.count), clock: visit(bound.clock) }
      : bound;
  return { ...interval, from: rewritten(interval.from), to: rewritten(interval.to) };
}

function rewrittenDelays(delays: Delays, visit: (child: Tree) => Tree): object {
  return { ...delays, least: visit(delays.least), most: visit(delays.most) };
}
