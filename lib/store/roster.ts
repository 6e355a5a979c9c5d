import { atomsOf, isPredicate } from '../terms/constraint';
import { Var, type Struct } from '../terms/term';
import { GENTZEN, Tokens } from './gentzen/gentzen';
import { owns, type ConstraintSystem, type Host, type Solver } from './system';

/** The solvers of one store. Each is made when a constraint first needs it. */
export class Roster {
  readonly solvers: Solver[] = [];
  tokens: Tokens | undefined = undefined;
  private made = new Map<ConstraintSystem, Solver>();
  private hubs = new Map<ConstraintSystem, Var>();
  private readonly global: readonly ConstraintSystem[];

  constructor(
    private readonly systems: readonly ConstraintSystem[],
    private readonly host: Host,
  ) {
    this.global = systems.filter((system) => !system.local);
  }

  /** A predicate that no other system claims is a token. */
  ownersOf(constraint: Struct): Solver[] {
    const owners: Solver[] = [];
    for (const system of this.systems) {
      if (system !== GENTZEN && owns(system, constraint)) owners.push(this.solverOf(system));
    }
    return owners.length === 0 && isPredicate(constraint.name) ? [this.solverOf(GENTZEN)] : owners;
  }

  solverOf(system: ConstraintSystem): Solver {
    let solver = this.made.get(system);
    if (!solver) {
      this.made.set(system, (solver = system.create(this.host)));
      this.solvers.push(solver);
      if (solver instanceof Tokens) this.tokens = solver;
    }
    return solver;
  }

  /** The variables that link a constraint to all facts of the systems that are not local. */
  hubsOf(constraint: Struct): Var[] {
    return this.global
      .filter((system) => atomsOf(constraint).some((atom) => owns(system, atom)))
      .map((system) => {
        if (!this.hubs.has(system)) this.hubs.set(system, new Var());
        return this.hubs.get(system)!;
      });
  }

  clear(): void {
    if (this.solvers.length === 0) return;
    this.solvers.length = 0;
    this.tokens = undefined;
    // In V8 an emptied map's old table leads to the new one, so a dead one keeps all later solvers.
    this.made = new Map();
    if (this.hubs.size > 0) this.hubs = new Map();
  }
}
