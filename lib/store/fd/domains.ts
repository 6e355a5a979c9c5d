import { atMost, EQUAL, NOT, operandOf } from '../../terms/constraint';
import { compare } from '../../terms/number';
import { deref, Var, type Fact, type Term } from '../../terms/term';
import { Journal } from '../journal';
import type { Host, Solver } from '../system';
import type { Domain, Range } from './domain';

/** A change to a domain of at most this size is always passed on. */
export const SMALL = 256;

/** The domain of each variable that has one. */
export class Domains {
  private readonly domains: Journal<Var, Domain>;
  /** For each variable whose bounds the simplex follows, those that it was last given. */
  private readonly shared: Journal<Var, Range | 'none'>;
  /** The variables of ranges whose ends are unknown: integers, though they have no domain yet. */
  private readonly integers: Journal<Var, true>;
  private readonly unshared = new Set<Var>();

  constructor(
    private readonly host: Host,
    private readonly solver: Solver,
  ) {
    this.domains = new Journal(host);
    this.shared = new Journal(host);
    this.integers = new Journal(host);
  }

  of(term: Term): Domain | undefined {
    const variable = deref(term);
    return variable instanceof Var ? this.domains.get(variable) : undefined;
  }

  isInteger(variable: Var): boolean {
    return this.integers.has(variable) || this.domains.get(variable)?.isIntegral === true;
  }

  markInteger(variable: Var): void {
    if (this.isInteger(variable)) return;
    this.integers.set(variable, true);
    this.host.narrowed(variable);
  }

  /** Says that a term lies in a domain. */
  restrict(term: Term, domain: Domain): boolean {
    const variable = deref(term);
    if (!(variable instanceof Var)) return domain.has(variable);
    const before = this.domains.get(variable);
    const after = before?.intersect(domain) ?? domain;
    if (after === before) return true;
    if (after.size <= 1) return after.size === 1 && this.host.unify(variable, after.values()[0]);
    this.domains.set(variable, after);
    if (!before) this.host.narrowed(variable);
    // Two constraints could nibble at a huge domain for ever. The simplex and the search see to it.
    else if (before.size <= SMALL || after.size < before.size * 0.9)
      this.host.narrowed(variable, readsDomains);
    if (this.shared.has(variable)) this.share(variable);
    return true;
  }

  /** A bound variable hands its domain on to its value. */
  bound(variable: Var): boolean {
    const domain = this.domains.get(variable);
    return !domain || this.restrict(variable, domain);
  }

  /** Keeps the simplex told of a variable's bounds from now on. */
  follow(variable: Var): void {
    if (this.shared.has(variable) || !this.domains.has(variable)) return;
    this.shared.set(variable, 'none');
    this.share(variable);
  }

  private share(variable: Var): void {
    this.unshared.add(variable);
    this.host.defer(this.flush);
  }

  private readonly flush = (): boolean => {
    const variables = [...this.unshared];
    this.unshared.clear();
    return variables.every(
      (variable) => variable.value !== undefined || this.shareBounds(variable),
    );
  };

  private shareBounds(variable: Var): boolean {
    const [hull, given] = [this.domains.get(variable)?.hull, this.shared.get(variable)];
    if (!hull || !given) return true;
    this.shared.set(variable, hull);
    return [atMost(hull[0], variable), atMost(variable, hull[1])].every(
      (bound, end) =>
        (given !== 'none' && compare(given[end], hull[end]) === 0) ||
        this.host.share(bound, this.solver),
    );
  }
}

/** A disequality has nothing to do until a variable is bound. */
function readsDomains({ constraint }: Fact): boolean {
  return constraint.name !== NOT || operandOf(constraint).name !== EQUAL;
}
