import { ANY, Var, type Struct, type Term } from '../terms/term';
import { rebuild } from '../terms/walk';
import { withNeeds } from './defined';
import { Network } from './network';
import { Question } from './question';
import { settle } from './settle';

/** A store of just some constraints, on new variables. The bindings of the old ones are ignored. */
export class Scratch {
  readonly network: Network;
  readonly consistent: boolean;
  private readonly twins = new Map<Var, Var>([[ANY, ANY]]);

  constructor(
    { systems, limits }: Pick<Network, 'systems' | 'limits'>,
    constraints: readonly Struct[],
  ) {
    const network = (this.network = new Network(systems, limits));
    network.supposing = true;
    this.consistent =
      constraints.every((constraint) => network.tell(withNeeds(this.copy(constraint)))) &&
      settle(network);
  }

  entails(guard: Struct): boolean {
    return !this.consistent || new Question(this.network).holds(withNeeds(this.copy(guard)));
  }

  copy<T extends Term>(term: T): T {
    const { twins } = this;
    return rebuild(
      term,
      (variable) => twins.get(variable) ?? twins.set(variable, new Var()).get(variable)!,
    ) as T;
  }
}
