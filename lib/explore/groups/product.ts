// Groups of agents that share nothing cannot affect each other. So an instant of the program is an
// instant of each group, and what a group can do need be worked out only once.
import type { State } from '../../machines/state';
import type { End } from '../../simulate/records';
import type { Course } from '../course';
import { Restart } from '../manner';
import type { Odometer } from '../odometer';
import type { Space } from '../space';
import type { Valuation } from '../valuation';
import { Catalogue } from './catalogue';
import { join, split, type Linkage } from './partition';
import { Repertoires } from './repertoires';

/** To learn a step costs more than to take it. So many may be learnt before groups must pay. */
const CREDIT = 5000;

/** The limit on agents counts only within a group, so this one stops groups that multiply. */
const MOST_GROUPS = 1000;

const NONE: readonly never[] = [];

/** Its states are the numbers of their groups. It starts from the state that the machine is in. */
export class Product implements Course {
  /** The machine holds the state. Otherwise it is the first `count` of `groups`. */
  private isWhole = true;
  private count = 0;
  // The arrays keep their room, as making new ones would be most of the work of an instant.
  private groups: number[] = [];
  private spare: number[] = [];
  private readonly saved = { parts: [] as number[], agents: NONE, facts: NONE };
  private bits = 0;
  private chooses = false;
  /** How many instants were put together from moves, and how many were left to the machine. */
  private recalled = 0;
  private performed = 0;
  private readonly catalogue = new Catalogue();
  private readonly repertoires: Repertoires;

  constructor(
    private readonly space: Space,
    private readonly linkage: Linkage,
  ) {
    this.repertoires = new Repertoires(space, linkage, this.catalogue);
  }

  get byteLength(): number {
    return this.catalogue.byteLength;
  }

  get isObservable(): boolean {
    return !this.isWhole || this.space.isObservable;
  }

  /** An instant with which the run may end is left to the machine. */
  advance(odometer: Odometer): End | undefined {
    if (!this.isWhole && this.isSeparable()) return void this.combine(odometer);
    if (!this.isWhole) this.handOver();
    this.performed++;
    return this.space.advance(odometer);
  }

  valuation(): Valuation {
    return this.isWhole ? this.space.valuation() : this.bits;
  }

  mayChoose(): boolean {
    return this.isWhole ? this.space.mayChoose() : this.chooses;
  }

  save(): State {
    if (this.isWhole) {
      const groups = split(this.space.save(), this.linkage);
      this.groups = groups.map((group) => this.catalogue.numberOf(group));
      this.count = groups.length;
    }
    sortInto(this.saved.parts, this.groups, this.count);
    return this.saved;
  }

  restore({ parts }: State): void {
    const pays = this.repertoires.work + this.performed < CREDIT + this.recalled / 2;
    if (!pays || parts.length > MOST_GROUPS) throw new Restart('whole');
    this.isWhole = false;
    this.count = parts.length;
    for (let i = 0; i < parts.length; i++) this.groups[i] = parts[i] as number;
  }

  /** Goes on from the state that the machine is in. */
  release(): void {
    this.isWhole = true;
  }

  private handOver(): void {
    const groups = this.groups.slice(0, this.count);
    this.space.restore(join(groups.map((group) => this.catalogue.at(group))));
    this.release();
  }

  private isSeparable(): boolean {
    let goesOn = false;
    for (let i = 0; i < this.count; i++) {
      const { moves, sustains } = this.repertoires.of(this.groups[i]);
      if (moves.length === 0) return false;
      goesOn ||= sustains;
    }
    return goesOn;
  }

  /** Each group makes one of its moves. */
  private combine(odometer: Odometer): void {
    const { groups, spare: next } = this;
    let count = 0;
    let bits = 0;
    let chooses = false;
    for (let i = 0; i < this.count; i++) {
      const { moves } = this.repertoires.of(groups[i]);
      const move = moves[moves.length > 1 ? odometer.pick(moves.length) : 0];
      for (let j = 0; j < move.next.length; j++) next[count++] = move.next[j];
      bits |= move.valuation;
      chooses ||= move.mayChoose;
    }
    this.groups = next;
    this.spare = groups;
    this.count = count;
    this.bits = bits;
    this.chooses = chooses;
    this.recalled++;
  }
}

/** By insertion, as there are few. */
function sortInto(sorted: number[], numbers: readonly number[], count: number): void {
  for (let i = 0; i < count; i++) {
    let at = i;
    for (; at > 0 && sorted[at - 1] > numbers[i]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = numbers[i];
  }
  if (sorted.length > count) sorted.length = count;
}
