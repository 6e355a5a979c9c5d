// `t in lo..hi` and `t in {v, …}`, and their denials.
import { and, atMost, equal, IN_RANGE, inRange, less, not, numeric } from '../../terms/constraint';
import { unlist } from '../../terms/list';
import { isInteger, isNumber, type Num } from '../../terms/number';
import { isNoNumber, operation, simplify } from '../../terms/operation';
import { ANY, deref, isOperation, Var, type Fact, type Struct, type Term } from '../../terms/term';
import { Journal } from '../journal';
import type { Host } from '../system';
import { Domain, isValue } from './domain';
import type { Domains } from './domains';
import { intervalOf } from './interval';

/** A domain of at most this size is searched value by value, and a larger one by halves. */
const FEW = 8;
/** An integer with no domain is searched within this distance of 0. Beyond, it is any number. */
export const HORIZON = 10 ** 15;

export class Memberships {
  /**
   * One fact for each variable stays as the carrier of its domain, for the search to find. A range
   * whose ends are unknown is relaxed to two comparisons, until a search has divided it.
   */
  private readonly roles: Journal<Fact, 'carrier' | 'relaxed' | 'divided'>;

  constructor(
    private readonly host: Host,
    private readonly domains: Domains,
  ) {
    this.roles = new Journal(host);
  }

  propagate(fact: Fact): boolean {
    const { host, domains, roles } = this;
    if (roles.get(fact) === 'carrier') return true;
    const { name, args } = fact.constraint;
    const domain = this.domainOf(fact.constraint);
    if (!domain) return name !== IN_RANGE || this.relax(fact);
    if (deref(args[0]) instanceof Var && !domains.of(args[0])) roles.set(fact, 'carrier');
    else host.retire(fact);
    return domains.restrict(args[0], domain);
  }

  propagateDenial(fact: Fact, membership: Struct): boolean {
    const [term] = membership.args;
    const domain = this.domains.of(term);
    const excluded = domain && this.domainOf(membership);
    if (!excluded) return true;
    this.host.retire(fact);
    return this.domains.restrict(term, domain.subtract(excluded));
  }

  entails(membership: Struct): boolean {
    const { host } = this;
    const [term, low, high] = membership.args.map(deref);
    const domain = this.domainOf(membership);
    if (domain) return term === ANY ? domain.size > 0 : this.isWithin(term, domain);
    if (membership.name !== IN_RANGE)
      return unlist(low).items.some((item) => host.entails(equal(term, item)));
    return this.isInteger(term) && host.entails(and([atMost(low, term), atMost(term, high)]));
  }

  refutes(membership: Struct): boolean {
    const term = deref(membership.args[0]);
    const domain = this.domainOf(membership);
    if (!domain || isOperation(term)) return false;
    return term instanceof Var
      ? (this.domains.of(term)?.intersect(domain) ?? domain).size === 0
      : !domain.has(term);
  }

  width(fact: Fact): number {
    const { name, args } = fact.constraint;
    if (this.roles.get(fact) === 'carrier') return this.domains.of(args[0])?.size ?? 0;
    if (name !== IN_RANGE) return unlist(args[1]).items.length;
    return this.roles.get(fact) === 'relaxed' && !this.domains.of(args[0]) ? 2 * HORIZON : 0;
  }

  cases(fact: Fact): Struct[] {
    const [term, list] = fact.constraint.args;
    if (this.roles.get(fact) === 'carrier') return this.labels(term, this.domains.of(term)!);
    if (this.roles.get(fact) === 'relaxed') {
      this.roles.set(fact, 'divided');
      return [less(HORIZON, term), less(term, -HORIZON), inRange(term, -HORIZON, HORIZON)];
    }
    this.host.retire(fact);
    return unlist(list).items.map((item) => equal(term, item));
  }

  /** The ways in which an integer can miss a range whose ends are unknown. */
  violations(membership: Struct): Struct[] {
    const [term, low, high] = membership.args;
    if (membership.name !== IN_RANGE || this.domainOf(membership) || !this.isInteger(term))
      return [];
    return [less(term, low), less(high, term), not(numeric(operation('-', [low, high])))];
  }

  /** A likely value first; the halves then keep the search shallow, however large the domain. */
  private labels(variable: Term, domain: Domain): Struct[] {
    if (domain.size <= FEW || domain.ranges.length === 0)
      return domain.values().map((value) => equal(variable, value));
    const likely = equal(variable, domain.near(this.host.sample(variable) ?? domain.ranges[0][0]));
    return [
      likely,
      ...domain.halves().map(([low, high]) => and([inRange(variable, low, high), not(likely)])),
      ...domain.nonIntegers.map((value) => equal(variable, value)),
    ];
  }

  private relax(fact: Fact): boolean {
    const { host } = this;
    const [term, low, high] = fact.constraint.args.map(deref);
    const domain = this.domains.of(term);
    if (domain?.isIntegral || isNumber(term)) host.retire(fact);
    if (isNumber(term) && !isInteger(term)) return false;
    if (term instanceof Var) this.domains.markInteger(term);
    if (this.roles.has(fact)) return true;
    this.roles.set(fact, 'relaxed');
    return host.tell(and([atMost(low, term), atMost(term, high)]));
  }

  /** Nothing while its ends or its values are unknown. */
  domainOf({ name, args }: Struct): Domain | undefined {
    const parts = name === IN_RANGE ? args.slice(1) : unlist(args[1]).items;
    const known = parts.map((part) => deref(simplify(part, this.host.limits)));
    if (name !== IN_RANGE) return known.every(isValue) ? Domain.of(known) : undefined;
    if (known.some(isNoNumber)) return Domain.of([]);
    return known.every(isNumber) ? Domain.between(known[0], known[1]) : undefined;
  }

  private isWithin(term: Term, domain: Domain): boolean {
    if (!isOperation(term)) {
      const own = this.domains.of(term);
      return own ? own.intersect(domain) === own : domain.has(term);
    }
    const interval = intervalOf(term, this.domains);
    const span = interval?.integral ? Domain.between(interval.low, interval.high) : undefined;
    if (span && span.intersect(domain) === span) return true;
    const value = this.valueOf(term);
    return value !== undefined && domain.has(value);
  }

  private isInteger(term: Term): boolean {
    if (intervalOf(term, this.domains)?.integral) return true;
    const found = deref(term);
    if (found instanceof Var) return this.domains.isInteger(found);
    const value = this.valueOf(term);
    return value !== undefined && isInteger(value);
  }

  /** The value of some arithmetic that the store fixes, though its variables may be open. */
  private valueOf(term: Term): Num | undefined {
    const value = isOperation(term) ? this.host.sample(term) : undefined;
    return value !== undefined && this.host.entails(equal(term, value)) ? value : undefined;
  }
}
