import type { Store } from '../store/store';
import { rebuild } from '../terms/walk';
import { ANY, Struct, Var, type Fact, type Term } from '../terms/term';

/**
 * What a machine carries from one instant to the next, as terms. It leaves out whatever nothing can
 * read again, so that a program with finite control has finitely many states.
 */
export interface State {
  /** The parts whose places matter: signals, delays, memories. */
  readonly parts: readonly Term[];
  /** The agents, from the oldest. Their order matters only to the numbering of choices. */
  readonly agents: readonly Struct[];
  /** The store, beyond its bindings. */
  readonly facts: readonly Fact[];
  /** In a snapshot, the tells that are on their way to the store. */
  readonly pending?: readonly Fact[];
  /** The next instant is known to fail. */
  readonly isDoomed?: boolean;
}

/** Copies terms onto new variables, which have the names, values and origins of the old. */
export class Copier {
  private readonly variables = new Map<Var, Var>();
  private readonly structs = new Map<Struct, Term>();

  copy<T extends Term>(term: T): T {
    const bound: Var[] = [];
    const twinOf = (variable: Var): Var => {
      let twin = variable === ANY ? ANY : this.variables.get(variable);
      if (!twin) {
        this.variables.set(variable, (twin = new Var(variable.name, variable.serial)));
        if (variable.value !== undefined) bound.push(variable);
      }
      return twin;
    };
    const copy = rebuild(term, twinOf, undefined, this.structs);
    for (const variable of bound) {
      const twin = twinOf(variable);
      twin.value = rebuild(variable.value!, twinOf, undefined, this.structs);
      twin.origin = variable.origin;
    }
    return copy as T;
  }

  state({ parts, agents, facts, pending, isDoomed }: State): State {
    const copyFact = (fact: Fact): Fact => ({ ...fact, constraint: this.copy(fact.constraint) });
    return {
      parts: parts.map((part) => this.copy(part)),
      agents: agents.map((agent) => this.copy(agent)),
      facts: facts.map(copyFact),
      pending: pending?.map(copyFact),
      isDoomed,
    };
  }
}

/** Makes a store hold just the facts of a state. */
export function restoreFacts(store: Store, facts: readonly Fact[]): void {
  store.clear();
  if (facts.length === 0) return;
  for (const { constraint, origin } of facts) store.tell(constraint, origin);
  store.settle();
  store.keep();
  store.newTokens();
}
