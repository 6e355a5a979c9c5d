import type { Machine } from '../../machines/machine';
import type { Monitor } from '../search';
import type { Valuation } from './atoms';
import type { Automaton } from './automaton';

/** The mark of an instant in which some finite delay is overdue. */
const UNFAIR = 1;

/** The tag of a run that the automaton does not follow: the search still looks there for failures. */
const BYSTANDER = 1;

const NONE: readonly number[] = [];

/** Runs the automaton of a property's negation beside the machine. */
export class ViolationMonitor implements Monitor {
  tags = NONE;
  marks = NONE;

  /** `followsAll` says that the automaton's first state stays with every run. */
  constructor(
    private readonly automaton: Automaton,
    private readonly followsAll: boolean,
    private readonly machine: Machine,
    private readonly valuation: () => Valuation,
  ) {}

  begin(tag: number): void {
    this.tags = [tag];
    this.marks = [-1];
  }

  read(): boolean {
    const { automaton, tags, marks } = this;
    const valuation = this.valuation();
    const unfair = this.machine.fair === false ? UNFAIR : 0;
    this.tags = this.marks = NONE;
    for (let i = 0; i < tags.length; i++) {
      if (tags[i] === BYSTANDER || (tags[i] === 0 && !this.followsAll)) this.add(BYSTANDER, -1);
      if (tags[i] === BYSTANDER) continue;
      for (const transition of automaton.transitions(tags[i] >> 1, valuation)) {
        if (automaton.isFinal(transition.target)) return true;
        this.add(transition.target << 1, marks[i] & (transition.marks | unfair));
      }
    }
    return false;
  }

  mayRecur(tag: number): boolean {
    return tag !== BYSTANDER && this.automaton.mayRecur(tag >> 1);
  }

  private add(tag: number, mark: number): void {
    const { tags, marks } = this;
    for (let i = 0; i < tags.length; i++) if (tags[i] === tag && marks[i] === mark) return;
    // Mostly there is one, and an empty array that grows would reserve room for many.
    this.tags = tags === NONE ? [tag] : [...tags, tag];
    this.marks = marks === NONE ? [mark] : [...marks, mark];
  }
}
