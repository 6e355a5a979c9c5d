import { resolveFormula } from '../../check/observation';
import type { Executable } from '../../machines/executable';
import { namesFor } from '../../simulate/query';
import { textError } from '../../source/diagnostic';
import type { Source } from '../../source/source';
import type { Formula } from '../../syntax/expression';
import { parseFormula } from '../../syntax/parse';
import { holdsIn, type Valuation } from '../valuation';
import type { Atoms } from './atoms';

export function readFormula(source: Source, program: Executable): Formula {
  return resolved(parseFormula(source, program.limits), program);
}

export function resolved(formula: Formula, program: Executable): Formula {
  return resolveFormula(formula, program.vocabulary, namesFor(program));
}

type StateTest = (valuation: Valuation) => boolean;

const CONNECTIVES: Partial<Record<Formula['kind'], (a: boolean, b: boolean) => boolean>> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  implies: (a, b) => !a || b,
  iff: (a, b) => a === b,
};

/** Whether it speaks of more than one instant. */
export function isTemporal(formula: Formula): boolean {
  if (formula.kind === 'proposition') return false;
  if ('operand' in formula) return formula.kind !== 'not' || isTemporal(formula.operand);
  return !CONNECTIVES[formula.kind] || isTemporal(formula.left) || isTemporal(formula.right);
}

/** Reads a formula that must speak of one instant. */
export function readCondition(source: Source, program: Executable): Formula {
  const formula = readFormula(source, program);
  if (!isTemporal(formula)) return formula;
  const message = 'a condition speaks of one instant, so it can have no temporal operator';
  throw textError(message, formula.span, 'tccp verify takes such formulas');
}

/** The test of a formula that is not temporal. */
export function stateTest(formula: Formula, atoms: Atoms): StateTest {
  if (formula.kind === 'proposition') {
    const index = atoms.indexOf(formula.constraint);
    return (valuation) => holdsIn(valuation, index);
  }
  if ('operand' in formula) {
    const operand = stateTest(formula.operand, atoms);
    return (valuation) => !operand(valuation);
  }
  const connective = CONNECTIVES[formula.kind]!;
  const [left, right] = [stateTest(formula.left, atoms), stateTest(formula.right, atoms)];
  return (valuation) => connective(left(valuation), right(valuation));
}

/** The premises of the implications that help to make a formula true. */
export function premisesOf(formula: Formula, positive = true): Formula[] {
  if (formula.kind === 'proposition' || formula.kind === 'iff') return [];
  if ('operand' in formula)
    return premisesOf(formula.operand, positive !== (formula.kind === 'not'));
  const { kind, left, right } = formula;
  return [
    ...(kind === 'implies' && positive ? [left] : []),
    ...premisesOf(left, positive !== (kind === 'implies')),
    ...premisesOf(right, positive),
  ];
}
