// `t div k` and `t mod k` on a wide domain. No search could try every value of t, so one first
// writes t as `k * Q + R`, which is linear.
import { and, equal, inRange } from '../../terms/constraint';
import {
  add,
  compare,
  isInteger,
  isNumber,
  maximum,
  minimum,
  quotient,
  subtract,
  type Num,
} from '../../terms/number';
import { operation, operationsIn, simplify } from '../../terms/operation';
import { show } from '../../terms/show';
import { deref, Var, type Fact, type Struct } from '../../terms/term';
import { rebuild } from '../../terms/walk';
import { Sum } from '../arithmetic/sum';
import { Journal } from '../journal';
import type { Host } from '../system';
import { SMALL, type Domains } from './domains';
import { intervalOf } from './interval';

const isDivision = ({ name }: Struct): boolean => name === 'div' || name === 'mod';

export class Divisions {
  /** The facts that hold a `div` or a `mod`. */
  private readonly facts = new WeakSet<Fact>();
  /** Q and R, by the text of t and k, so that all facts on one division share them. */
  private readonly results: Journal<string, readonly [Var, Var]>;

  constructor(
    private readonly host: Host,
    private readonly domains: Domains,
  ) {
    this.results = new Journal(host);
  }

  note(fact: Fact): void {
    if (operationsIn(fact.constraint).some(isDivision)) this.facts.add(fact);
  }

  /** Whether a fact has a division that is worth writing out. */
  applyTo(fact: Fact): boolean {
    return this.facts.has(fact) && this.wideIn(this.simple(fact)) !== undefined;
  }

  /** The same fact, with one division fewer. */
  writtenOut(fact: Fact): Struct {
    const constraint = this.simple(fact);
    const division = this.wideIn(constraint)!;
    const key = division.args
      .map((arg) => show(arg, ({ value, id }) => (value === undefined ? `_${id}` : undefined)))
      .join();
    const parts = this.results.has(key) ? [] : this.define(key, division);
    const result = this.results.get(key)![division.name === 'div' ? 0 : 1];
    const rewritten = rebuild(
      constraint,
      (variable) => variable,
      (struct, args) => (struct === division ? result : struct.with(args)),
    );
    return and([...parts, rewritten as Struct]);
  }

  private simple({ constraint }: Fact): Struct {
    return simplify(constraint, this.host.limits) as Struct;
  }

  private wideIn(constraint: Struct): Struct | undefined {
    return operationsIn(constraint).find((part) => isDivision(part) && this.isWide(part));
  }

  private isWide({ args }: Struct): boolean {
    const divisor = deref(args[1]);
    if (!isNumber(divisor) || !isInteger(divisor) || divisor === 0) return false;
    const interval = intervalOf(args[0], this.domains);
    if (!interval?.integral || compare(subtract(interval.high, interval.low), SMALL) <= 0)
      return false;
    return new Sum(this.host.limits).add(args[0]).isLinear;
  }

  private define(key: string, { args }: Struct): Struct[] {
    const [whole, rest] = [new Var(), new Var()];
    this.results.set(key, [whole, rest]);
    const divisor = deref(args[1]) as Num;
    const { low, high } = intervalOf(args[0], this.domains)!;
    const [first, last] = [quotient(low, divisor), quotient(high, divisor)];
    return [
      inRange(whole, minimum(first, last), maximum(first, last)),
      inRange(rest, minimum(0, add(divisor, 1)), maximum(0, subtract(divisor, 1))),
      equal(args[0], operation('+', [operation('*', [divisor, whole]), rest])),
    ];
  }
}
