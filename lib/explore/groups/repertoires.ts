// Finds what a group can do in one instant, by running the machine on that group alone.
import type { State } from '../../machines/state';
import { COMMON, type Topic } from '../../machines/topics';
import { ChosenEnvironment } from '../../simulate/environment';
import { TccpError } from '../../source/diagnostic';
import { Odometer } from '../odometer';
import type { Space } from '../space';
import type { Catalogue } from './catalogue';
import { GAP, join, split, type Linkage } from './partition';

/** One way through an instant. */
export interface Move {
  /** The groups that are left, by number. */
  readonly next: readonly number[];
  /** The bits of the group's own atoms. */
  readonly valuation: number;
  readonly mayChoose: boolean;
}

export interface Repertoire {
  /** One for each sequence of choices. None, if the group cannot be taken by itself. */
  readonly moves: readonly Move[];
  /** The run goes on after each of them, whatever the other groups do. */
  readonly sustains: boolean;
}

const INSEPARABLE: Repertoire = { moves: [], sustains: false };

/** The most moves of one group, and of all that are remembered at a time. */
const MOST_MOVES = 4096;
const MOST_KEPT = 250_000;

export class Repertoires {
  /** How many instants the machine has performed. */
  work = 0;
  private known: (Repertoire | undefined)[] = [];
  private kept = 0;
  private readonly odometer = new Odometer();
  /** The parts of the first state, which fill the gaps of a group while it runs. */
  private readonly filler: number;

  constructor(
    private readonly space: Space,
    private readonly linkage: Linkage,
    private readonly catalogue: Catalogue,
  ) {
    this.filler = catalogue.numberOf({ parts: space.save().parts, agents: [], facts: [] });
  }

  /** It may leave the machine in any state. */
  of(group: number): Repertoire {
    return this.known[group] ?? this.learn(group);
  }

  private learn(group: number): Repertoire {
    if (this.kept > MOST_KEPT) [this.known, this.kept] = [[], 0];
    let repertoire = INSEPARABLE;
    try {
      repertoire = this.rehearse(group);
    } catch (thrown) {
      // The whole program will meet the same error, if it can get so far.
      if (!(thrown instanceof TccpError)) throw thrown;
    }
    this.kept += repertoire.moves.length;
    while (this.known.length < group) this.known.push(undefined);
    return (this.known[group] = repertoire);
  }

  /** A failure stops all groups, and takes back what they told. So it is left to the whole program. */
  private rehearse(group: number): Repertoire {
    const { space, linkage, catalogue, odometer } = this;
    const isOwn = catalogue.at(group).parts.map((part) => part !== GAP);
    const topics = new Set(linkage.parts.filter((_, i) => isOwn[i]));
    const atoms = bitsOf(linkage.ties, topics);
    const environment = new ChosenEnvironment(
      space.inputs.filter(({ name, isToken }) => topics.has(isToken ? COMMON : name)),
    );
    const moves: Move[] = [];
    let sustains = true;
    odometer.reset();
    do {
      if (moves.length === MOST_MOVES) return INSEPARABLE;
      this.work++;
      space.restore(join([catalogue.at(group), catalogue.at(this.filler)]));
      const outcome = space.machine.react(environment.row(odometer), odometer);
      if (typeof outcome !== 'string') return INSEPARABLE;
      sustains &&= space.goesOnAfter(outcome);
      const valuation = (space.valuation() as number) & atoms;
      const mayChoose = space.mayChoose();
      const next = remainsOf(space.save(), linkage, isOwn);
      if (!next) return INSEPARABLE;
      moves.push({ next: next.map((it) => catalogue.numberOf(it)), valuation, mayChoose });
    } while (odometer.turn());
    return { moves, sustains };
  }
}

/** The groups of a state but for the filler. Nothing, if it fails or the filler has been drawn in. */
function remainsOf(state: State, linkage: Linkage, isOwn: readonly boolean[]): State[] | undefined {
  if (state.isDoomed) return undefined;
  const hasPart = ({ parts }: State, own: boolean): boolean =>
    parts.some((part, i) => part !== GAP && isOwn[i] === own);
  const groups = split(state, linkage).filter(
    (group) => group.agents.length + group.facts.length > 0 || hasPart(group, true),
  );
  return groups.some((group) => hasPart(group, false)) ? undefined : groups;
}

/** The atoms that speak of some topics. All the topics of one atom are in the same group. */
function bitsOf(atoms: Linkage['ties'], topics: ReadonlySet<Topic>): number {
  return atoms.reduce((bits, [topic], i) => (topics.has(topic) ? bits | (1 << i) : bits), 0);
}
