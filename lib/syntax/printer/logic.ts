// Constraints and formulas as text.
import type { AtomicConstraint, Constraint, Expression, Formula } from '../expression';
import {
  bracketed,
  printCall,
  printDomain,
  printExpression,
  type PrintOptions,
} from './expression';

/** A term that begins so would be read as an operator and its operand, since the keyword wins. */
const BEGINS_A_CONSTRAINT = /^not[( ]/;
const BEGINS_A_FORMULA = /^(not|next|always|eventually|\[\])[( ]/;

export function printConstraint(constraint: Constraint, options: PrintOptions = {}): string {
  const part = (inner: Constraint, ...looser: Constraint['kind'][]): string =>
    bracketed(printConstraint(inner, options), looser.includes(inner.kind));
  switch (constraint.kind) {
    case 'disjunction':
      return constraint.parts.map((inner) => part(inner, 'disjunction')).join(' or ');
    case 'conjunction':
      return constraint.parts
        .map((inner) => part(inner, 'disjunction', 'conjunction'))
        .join(' and ');
    case 'negation':
      return `not ${part(constraint.operand, 'disjunction', 'conjunction')}`;
    default:
      return printAtomic(constraint, BEGINS_A_CONSTRAINT, options);
  }
}

function printAtomic(atom: AtomicConstraint, misread: RegExp, options: PrintOptions): string {
  const first = (term: Expression): string => {
    const text = printExpression(term, options);
    return bracketed(text, misread.test(text));
  };
  switch (atom.kind) {
    case 'truth':
      return String(atom.value);
    case 'comparison':
      return `${first(atom.left)} ${atom.relation} ${printExpression(atom.right, options)}`;
    case 'membership':
      return `${first(atom.term)} in ${printDomain(atom.domain, options)}`;
    case 'token': {
      const text = printCall(atom.name, atom.args, options);
      return text === 'tt' ? 'tt()' : text;
    }
  }
}

/** Loosest first. */
const CONNECTIVES = [
  { kind: 'iff', text: '<->', toTheRight: false },
  { kind: 'implies', text: '->', toTheRight: true },
  { kind: 'or', text: 'or', toTheRight: false },
  { kind: 'and', text: 'and', toTheRight: false },
  { kind: 'release', text: 'release', toTheRight: true },
  { kind: 'until', text: 'until', toTheRight: true },
];

export function printFormula(formula: Formula, options: PrintOptions = {}): string {
  return at(0, formula, options);
}

function at(least: number, formula: Formula, options: PrintOptions): string {
  if (formula.kind === 'proposition') return printProposition(formula.constraint, options);
  if ('operand' in formula) {
    return `${formula.kind} ${at(CONNECTIVES.length, formula.operand, options)}`;
  }
  const level = CONNECTIVES.findIndex(({ kind }) => kind === formula.kind);
  const { text, toTheRight } = CONNECTIVES[level];
  const left = at(toTheRight ? level + 1 : level, formula.left, options);
  const right = at(toTheRight ? level : level + 1, formula.right, options);
  return bracketed(`${left} ${text} ${right}`, level < least);
}

/** A fold that is compared with `true` stands alone. */
function printProposition(atom: AtomicConstraint, options: PrintOptions): string {
  if (atom.kind === 'comparison' && atom.relation === '=') {
    const { left, right } = atom;
    const isFold = left.kind === 'fold' || left.kind === 'derived-fold';
    const isTrue = right.kind === 'atom' && right.name === 'true' && !right.quoted;
    if (isFold && isTrue) return printExpression(left, options);
  }
  return printAtomic(atom, BEGINS_A_FORMULA, options);
}
