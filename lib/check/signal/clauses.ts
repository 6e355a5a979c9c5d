// Satisfiability of propositional clauses, by search that learns a clause from each conflict.

/** Twice the number of a variable, and one more for its negation. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export function not(literal: Literal): Literal {
  return literal ^ 1;
}

/** The clauses must have a solution: only assumptions can make a question unsatisfiable. */
export class Clauses {
  /** By literal: 1 if it holds, -1 if its negation does, and otherwise 0. */
  private readonly truth: number[] = [];
  /** By literal: the clauses that have it in one of their first two places. */
  private readonly watchers: Literal[][][] = [];
  /** By variable: how many decisions preceded its value, and the clause that forced it. */
  private readonly levels: number[] = [];
  private readonly reasons: (Literal[] | undefined)[] = [];
  private readonly trail: Literal[] = [];
  /** Where each decision stands on the trail. */
  private readonly decisions: number[] = [];
  /** Literals of recent conflicts, which are decided first. */
  private readonly recent: Literal[] = [];
  private seen = 0;
  private cursor = 0;

  /** All questions together may take `patience` steps. */
  constructor(private patience: number) {
    this.assign(this.variable());
  }

  variable(): Literal {
    this.watchers.push([], []);
    return this.truth.push(0, 0) - 2;
  }

  /** Says that if all the premises hold, one of the conclusions does. */
  imply(premises: readonly Literal[], conclusions: readonly Literal[]): void {
    this.backjump(0);
    const literals = [...new Set([...premises.map(not), ...conclusions])];
    if (literals.some((literal) => this.holds(literal))) return;
    const open = literals.filter((literal) => this.truth[literal] === 0);
    if (open.length === 1) this.assign(open[0]);
    else this.watch(open);
  }

  /** Says that under the premises two literals are equivalent. */
  equate(premises: readonly Literal[], a: Literal, b: Literal): void {
    this.imply([...premises, a], [b]);
    this.imply([...premises, b], [a]);
  }

  /** Whether some solution has all these literals, or nothing once patience has run out. */
  allow(assumed: readonly Literal[]): boolean | undefined {
    this.backjump(0);
    while (this.patience > 0) {
      const conflict = this.propagate();
      if (conflict) {
        this.learn(conflict);
        continue;
      }
      const next = assumed.find((literal) => !this.holds(literal)) ?? this.undecided();
      if (next === undefined || this.holds(not(next))) return next === undefined;
      this.decisions.push(this.trail.length);
      this.assign(next);
    }
    return undefined;
  }

  /** After `allow` has said yes: whether a literal is true in the solution that it found. */
  holds(literal: Literal): boolean {
    return this.truth[literal] > 0;
  }

  private undecided(): Literal | undefined {
    const { recent, truth } = this;
    while (recent.length > 0) {
      const literal = recent.pop()!;
      if (truth[literal] === 0) return literal;
    }
    for (; this.cursor < truth.length; this.cursor += 2, this.patience--) {
      if (truth[this.cursor] === 0) return not(this.cursor);
    }
    return undefined;
  }

  private assign(literal: Literal, reason?: Literal[]): void {
    this.truth[literal] = 1;
    this.truth[not(literal)] = -1;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  private watch(clause: Literal[]): void {
    this.watchers[clause[0]].push(clause);
    this.watchers[clause[1]].push(clause);
  }

  /** Makes true the last open literal of each clause. Gives a clause that is false, if one is. */
  private propagate(): Literal[] | undefined {
    const { truth, trail, watchers } = this;
    while (this.seen < trail.length) {
      const lost = not(trail[this.seen++]);
      const clauses = watchers[lost];
      this.patience -= clauses.length + 1;
      for (let i = clauses.length - 1; i >= 0; i--) {
        const clause = clauses[i];
        if (clause[0] === lost) [clause[0], clause[1]] = [clause[1], lost];
        if (truth[clause[0]] > 0) continue;
        const spare = clause.findIndex((literal, at) => at > 1 && truth[literal] >= 0);
        if (spare > 0) {
          [clause[1], clause[spare]] = [clause[spare], lost];
          watchers[clause[1]].push(clause);
          clauses[i] = clauses.at(-1)!;
          clauses.pop();
        } else if (truth[clause[0]] < 0) return clause;
        else this.assign(clause[0], clause);
      }
    }
    return undefined;
  }

  /** Replaces literals of a conflict by their reasons, until one is left from the last decision. */
  private learn(conflict: Literal[]): void {
    const levelOf = (literal: Literal): number => this.levels[literal >> 1];
    const [latest, earlier] = [new Set<Literal>(), new Set<Literal>()];
    const include = (literal: Literal): void => {
      if (levelOf(literal) === 0) return;
      (levelOf(literal) === this.decisions.length ? latest : earlier).add(literal);
      this.recent.push(literal);
    };
    conflict.forEach(include);
    for (let at = this.trail.length - 1; latest.size > 1; at--) {
      const forced = this.trail[at];
      if (latest.delete(not(forced))) this.reasons[forced >> 1]!.slice(1).forEach(include);
    }
    const clause = [...latest, ...[...earlier].sort((a, b) => levelOf(b) - levelOf(a))];
    this.backjump(clause.length > 1 ? levelOf(clause[1]) : 0);
    if (clause.length > 1) this.watch(clause);
    this.assign(clause[0], clause);
  }

  private backjump(level: number): void {
    if (this.decisions.length <= level) return;
    for (const literal of this.trail.splice(this.decisions[level])) {
      this.truth[literal] = this.truth[not(literal)] = 0;
      this.cursor = Math.min(this.cursor, literal & ~1);
    }
    this.decisions.length = level;
    this.seen = this.trail.length;
  }
}
