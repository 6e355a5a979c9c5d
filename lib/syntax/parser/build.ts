// The actions of the grammars that do more than name the fields of a node.
import { textError } from '../../source/diagnostic';
import { textOf, type Span } from '../../source/source';
import { compare, negate } from '../../terms/number';
import type { Agent, Branch, Delays, Labelled } from '../agent';
import type {
  AtomicConstraint,
  Bound,
  Constraint,
  Domain,
  Expression,
  Formula,
  Interval,
  Unary,
  Variable,
} from '../expression';
import type { DeclaredName, FunctionRule, Range } from '../item';
import { bangInFormula } from './refusals';
import { descendants, hasKind, type Tree } from '../walk';

const ARITHMETIC = ['+', '-', '*', '/', 'div', 'mod'];

// Lists and brackets. Actions run once the one right reading is known, so a list may grow in place.

export function array<T>(_: Span, ...items: T[]): T[] {
  return items;
}

export function append<T>(_: Span, items: T[], item: T): T[] {
  items.push(item);
  return items;
}

export function prepend<T>(_: Span, first: T, rest: T[]): T[] {
  return [first, ...rest];
}

/** Parentheses that only group. */
export function group<T>(_: Span, inner: T): T {
  return inner;
}

/** Brackets that belong to the form around them. */
export function part<T>(_: Span, inner: T): T {
  return inner;
}

// Expressions.

export function quoted(span: Span, name: string): Expression {
  return { kind: 'atom', span, name, quoted: true };
}

export function emptyList(span: Span): Expression {
  return { kind: 'list', span, items: [] };
}

export function unary(operator: Unary['operator']): (span: Span, operand: Expression) => Unary {
  return (span, operand) => ({ kind: 'unary', span, operator, operand });
}

export function negative(span: Span, operand: Expression): Expression {
  return operand.kind === 'number' && compare(operand.value, 0) > 0
    ? { kind: 'number', span, value: negate(operand.value) }
    : unary('-')(span, operand);
}

/** `A = not(B)` negates B, although `not` binds too loosely to stand there as an operator. */
export function application(span: Span, name: string, args: Expression[] = []): Expression {
  if (name === 'not' && args.length === 1) return unary('not')(span, args[0]);
  return { kind: 'application', span, name, args };
}

export function followedBy(span: Span, left: Expression, right: Expression): Expression {
  return { kind: 'binary', span, operator: 'fby', left, right };
}

export function letIn(
  span: Span,
  variable: Variable,
  _: string,
  value: Expression,
  body: Expression,
): Expression {
  return { kind: 'let', span, variable, value, body };
}

export function interval(
  span: Span,
  opening: string,
  from: Bound,
  to: Bound,
  closing: string,
): Interval {
  return {
    span,
    from: { ...from, included: opening === '[' },
    to: { ...to, included: closing === ']' },
  };
}

// Constraints and formulas.

export function truth(value: boolean): (span: Span) => Constraint {
  return (span) => ({ kind: 'truth', span, value });
}

export function token(span: Span, name: string, args: Expression[]): Constraint {
  if (name === 'not' || name === 'true' || name === 'false') {
    const hint = name === 'not' ? 'write one constraint after it' : 'it takes no arguments';
    throw textError(`${name} cannot name a token`, span, hint);
  }
  return { kind: 'token', span, name, args };
}

export function conjunction(span: Span, first: Constraint, rest: Constraint[]): Constraint {
  return { kind: 'conjunction', span, parts: [first, ...rest] };
}

export function disjunction(span: Span, first: Constraint, rest: Constraint[]): Constraint {
  return { kind: 'disjunction', span, parts: [first, ...rest] };
}

export function isTrue(span: Span, left: Expression): Constraint {
  const right: Expression = { kind: 'atom', span, name: 'true' };
  return { kind: 'comparison', span, relation: '=', left, right };
}

export function proposition(span: Span, constraint: AtomicConstraint): Formula {
  for (const tree of descendants(constraint, (tree) => !isFold(tree))) {
    if (isFold(tree)) continue;
    if (hasKind(tree, 'unary') && tree.operator === '!') throw bangInFormula(tree.span);
    const computes =
      'operator' in tree && typeof tree.operator === 'string'
        ? !ARITHMETIC.includes(tree.operator)
        : hasKind(tree, 'if') || hasKind(tree, 'let') || hasKind(tree, 'invocation');
    if (computes) {
      const hint = 'join comparisons with not, and, or, -> and <->';
      throw textError('a formula compares terms and folds, and this is neither', tree.span, hint);
    }
  }
  return { kind: 'proposition', span, constraint };
}

/** `a fby u` is a fold over the instant before. */
function isFold(tree: Tree): boolean {
  if (hasKind(tree, 'binary')) return tree.operator === 'fby';
  return hasKind(tree, 'fold') || hasKind(tree, 'derived-fold');
}

// Agents.

export function label(span: Span): string {
  return textOf(span).slice(1, -1).trim().normalize();
}

export function labelled<T extends Labelled>(_: Span, labels: string[], tree: T): T {
  return labels.length ? { ...tree, labels: [...labels, ...(tree.labels ?? [])] } : tree;
}

export function parallel(span: Span, first: Agent, rest: Agent[]): Agent {
  return { kind: 'parallel', span, agents: [first, ...rest] };
}

export function branch(span: Span, guard: Constraint, body: Agent): Branch {
  return { span, guard, body };
}

export function choice(span: Span, first: Branch, rest: Branch[] = []): Agent {
  return { kind: 'choice', span, branches: [first, ...rest] };
}

export function positiveAsk(span: Span, guard: Constraint, body: Agent): Agent {
  return choice(span, branch(span, guard, body));
}

export function hide(span: Span, _: string, variables: Variable[], body: Agent): Agent {
  return { kind: 'hide', span, variables, body };
}

export function hideRest(
  span: Span,
  hider: string,
  variables: Variable[],
  earlier: Agent[],
  last: Agent,
): Agent {
  if (earlier.length === 0) return hide(span, hider, variables, last);
  const whole = { ...span, start: earlier[0].span.start };
  return hide(span, hider, variables, {
    kind: 'parallel',
    span: whole,
    agents: [...earlier, last],
  });
}

export function hideOne(span: Span, variable: Variable, body: Agent): Agent {
  return { kind: 'hide', span, variables: [variable], body };
}

export function withValue(
  span: Span,
  variable: Variable,
  _: string,
  term: Expression,
  body: Agent,
): Agent {
  return { kind: 'with', span, variable, term, body };
}

export function delays(_: Span, least: Expression, most: Expression): Delays {
  return { least, most };
}

// Items.

export function declaredName(span: Span, { name }: Variable, domain?: Domain): DeclaredName {
  return { span, name, ...(domain && { domain }) };
}

export function orAbsent(span: Span, declared: DeclaredName): DeclaredName {
  if (declared.domain) return { ...declared, span, optional: true };
  const hint = `write ${declared.name} in {…} or absent, or ${declared.name} alone`;
  throw textError("'or absent' needs a domain before it", span, hint);
}

export function functionRule(
  span: Span,
  name: string,
  patterns: Expression[],
  _: string,
  body: Expression,
  condition?: Expression,
): FunctionRule {
  return { kind: 'function', span, name, patterns, body, ...(condition && { condition }) };
}

export function range(span: Span, variable: Variable, domain: Domain): Range {
  return { span, variable, domain };
}

// The limit on nesting counts the levels of the tree, since later passes recurse on them.
// A choice is one level with its branches, as it is in the text.
for (const action of [array, append, prepend, group, part, label, labelled, delays, choice]) {
  Object.assign(action, { levels: 0 });
}
Object.assign(hideRest, { levels: 2 });
