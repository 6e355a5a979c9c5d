// `for P in …`: finite ranges, which are spelt out before the run.
import type { Domain, Expression, Node } from '../../syntax/expression';
import type { Range } from '../../syntax/item';
import { add, compare, numeratorOf, subtract } from '../../terms/number';
import { show } from '../../terms/show';
import { Struct, type Term } from '../../terms/term';
import { numberOf } from '../arithmetic';
import * as say from '../messages/rewrite';
import { checkDeclaredDomain } from '../names';
import { isRef } from '../operands';
import type { Setting } from '../setting';

/** How many rules and members a program may spell out to. */
const MOST_INSTANCES = 100_000;

/** A number or an atom. */
function constantOf(expression: Expression): Term | undefined {
  return expression.kind === 'atom' ? expression.name : numberOf(expression);
}

/** The values of some arguments, if each is a constant. */
export function indexOf(args: readonly Expression[]): Term[] | undefined {
  const index = args.map((arg) => (isRef(arg) ? undefined : constantOf(arg)));
  return index.includes(undefined) ? undefined : (index as Term[]);
}

export function memberName(array: string, index: readonly Term[]): string {
  return show(Struct.of(array, index));
}

export class Ranges {
  private left = MOST_INSTANCES;

  constructor(private readonly setting: Setting) {}

  check(ranges: readonly Range[]): void {
    const seen = new Set<string>();
    for (const { variable, domain } of ranges) {
      if (seen.has(variable.name)) this.setting.findings.add(say.rangeTwice(variable));
      seen.add(variable.name);
      checkDeclaredDomain(domain, this.setting);
    }
  }

  /** Every way to take one value from each domain. */
  product(domains: readonly Domain[], owner: Node): Term[][] {
    if (domains.length === 0) return [[]];
    const count = domains.reduce((size, domain) => size * sizeOf(domain), 1);
    if (this.left < 0 || !(count > 0)) return [];
    if ((this.left -= count) < 0) {
      this.setting.findings.add(say.tooManyInstances(owner, MOST_INSTANCES));
      return [];
    }
    return domains
      .map(valuesOf)
      .reduce<Term[][]>(
        (rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])),
        [[]],
      );
  }
}

/** A faulty domain has been reported, and counts as empty. */
function sizeOf(domain: Domain): number {
  if (domain.kind === 'set') return valuesOf(domain).length;
  const [low, high] = [numberOf(domain.low), numberOf(domain.high)];
  if (low === undefined || high === undefined || compare(low, high) > 0) return 0;
  return Number(numeratorOf(subtract(high, low))) + 1;
}

function valuesOf(domain: Domain): Term[] {
  if (domain.kind === 'set') {
    const values = domain.values.flatMap((value) => constantOf(value) ?? []);
    return [...new Map(values.map((value) => [show(value), value])).values()];
  }
  const low = numberOf(domain.low)!;
  return Array.from({ length: sizeOf(domain) }, (_, i) => add(low, i));
}
