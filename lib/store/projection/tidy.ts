// The plainest way to write a constraint.
import {
  and,
  AND,
  EQUAL,
  equal,
  inRange,
  inSet,
  not,
  NOT,
  operandOf,
  OR,
  or,
  partsOf,
} from '../../terms/constraint';
import { listOf } from '../../terms/list';
import { add, compare, subtract } from '../../terms/number';
import { simplify } from '../../terms/operation';
import { showConstraint } from '../../terms/show';
import { Var, type Struct, type Term } from '../../terms/term';
import { agree, resolve } from '../../terms/walk';
import { refutes } from '../connectives';
import type { Domain } from '../fd/domain';
import type { Network } from '../network';

/** A domain with gaps is written out if it has at most this many values. */
const LISTED = 20;

/** Fills in the bindings, and leaves out the parts that they have decided. */
export function tidy(network: Network, constraint: Struct): Struct {
  const { name } = constraint;
  if (name === OR) {
    const open = partsOf(constraint).filter((part) => !refutes(network, part));
    return or(open.map((part) => tidy(network, part)));
  }
  if (name === AND) {
    const parts = partsOf(constraint).map((part) => tidy(network, part));
    return and(
      parts.filter(
        (part) => !(part.ground && !network.isToken(part) && isSelfEvident(network, part)),
      ),
    );
  }
  const simple = simplify(resolve(constraint), network.limits) as Struct;
  if (operandOf(simple).name !== EQUAL) return simple;
  const pairs = differences(operandOf(simple));
  if (name !== NOT) return and(pairs.map(([a, b]) => equal(a, b)));
  if (pairs.length === 1) return not(equal(...pairs[0]));
  return not(equal(listOf(pairs.map(([a]) => a)), listOf(pairs.map(([, b]) => b))));
}

function isSelfEvident(network: Network, part: Struct): boolean {
  return part.name !== OR && network.roster.hubsOf(part).length === 0 && network.entails(part);
}

/** The places at which the two sides of an equation differ, a variable first. */
function differences({ args }: Struct): [Term, Term][] {
  const pairs: [Term, Term][] = [];
  agree(
    args[0],
    args[1],
    (a, b) => pairs.push(b instanceof Var && !(a instanceof Var) ? [b, a] : [a, b]) > 0,
  );
  return pairs;
}

/** A text that only the same constraint, on the same variables, has. */
export function textOf(constraint: Struct): string {
  return showConstraint(constraint, ({ id }) => `_${id}`);
}

export function domainConstraints(variable: Var, domain: Domain): Struct[] {
  const { ranges, size } = domain;
  const isRange =
    domain.isIntegral && (ranges.length === 1 || size > Math.max(LISTED, 3 * ranges.length));
  if (!isRange) return [inSet(variable, domain.values())];
  const gaps = ranges.slice(1).map(([next], i) => {
    const [low, high] = [add(ranges[i][1], 1), subtract(next, 1)];
    return not(compare(low, high) === 0 ? equal(variable, low) : inRange(variable, low, high));
  });
  return [inRange(variable, ...domain.hull!), ...gaps];
}
