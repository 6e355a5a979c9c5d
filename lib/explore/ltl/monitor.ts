import type { Machine } from '../../machines/machine';
import type { Monitor } from '../search';
import type { Valuation } from '../valuation';
import type { Automaton } from './automaton';

/** The mark of an instant in which some finite delay is overdue. */
const UNFAIR = 1;

/** The tag of a run that the automaton does not follow: the search still looks there for failures. */
const BYSTANDER = 1;

/** The states that the automaton may be in, with their marks. */
interface Standing {
  readonly tags: readonly number[];
  readonly marks: readonly number[];
  /** Where each valuation is known to lead: in a fair instant, and in an unfair one. */
  readonly next: readonly Map<Valuation, Standing>[];
}

/** The automaton accepts whatever follows. */
const VIOLATED: Standing = { tags: [], marks: [], next: [] };

/** Runs the automaton of a property's negation beside the machine. */
export class ViolationMonitor implements Monitor {
  /** All that it has read. */
  readonly valuations = new Set<Valuation>();
  private standing = VIOLATED;
  private readonly standings = new Map<string, Standing>();
  private readonly byTag: Standing[] = [];

  /** `followsAll` says that the automaton's first state stays with every run. */
  constructor(
    private readonly automaton: Automaton,
    private readonly followsAll: boolean,
    private readonly machine: Machine,
  ) {}

  get tags(): readonly number[] {
    return this.standing.tags;
  }

  get marks(): readonly number[] {
    return this.standing.marks;
  }

  begin(tag: number): void {
    this.standing = this.byTag[tag] ??= this.standingOf([[tag, -1]]);
  }

  read(valuation: Valuation): boolean {
    const unfair = this.machine.fair === false ? UNFAIR : 0;
    const known = this.standing.next[unfair];
    let next = known.get(valuation);
    if (!next) known.set(valuation, (next = this.after(valuation, unfair)));
    this.standing = next;
    return next === VIOLATED;
  }

  mayRecur(tag: number): boolean {
    return tag !== BYSTANDER && this.automaton.mayRecur(tag >> 1);
  }

  private after(valuation: Valuation, unfair: number): Standing {
    const { automaton, tags, marks } = this;
    this.valuations.add(valuation);
    const reached: [tag: number, marks: number][] = [];
    for (const [i, tag] of tags.entries()) {
      if (tag === BYSTANDER || (tag === 0 && !this.followsAll)) reached.push([BYSTANDER, -1]);
      if (tag === BYSTANDER) continue;
      for (const transition of automaton.transitions(tag >> 1, valuation)) {
        if (automaton.isFinal(transition.target)) return VIOLATED;
        reached.push([transition.target << 1, marks[i] & (transition.marks | unfair)]);
      }
    }
    return this.standingOf(reached);
  }

  private standingOf(pairs: readonly [tag: number, marks: number][]): Standing {
    const distinct = new Map(pairs.map((pair) => [pair.join(), pair]));
    const key = [...distinct.keys()].join(' ');
    if (!this.standings.has(key)) {
      this.standings.set(key, {
        tags: Array.from(distinct.values(), ([tag]) => tag),
        marks: Array.from(distinct.values(), ([, marks]) => marks),
        next: [new Map(), new Map()],
      });
    }
    return this.standings.get(key)!;
  }
}
