// The branches of a choice, listed or indexed, in either language.
import type { AgentOf, Branch } from '../../syntax/agent';
import { keyOf } from '../../syntax/expression';
import type { Watcher } from '../../terms/term';
import type { Question } from '../choice';
import type { Guard } from './constraints';
import type { Display } from './display';
import type { Frame, Layout } from './frame';
import { compileGuard } from './guards';
import type { BaseInstant } from './instant';
import type { Indexes } from './values';

export type ChoiceAgent = AgentOf<'choice' | 'indexed-choice'>;

interface Compiled<Step> {
  readonly node: Branch;
  readonly guard: Guard;
  readonly body: Step;
}

/** Most choices have few branches, so the lists of the open ones are made once. */
const FEW = 4;
const SUBSETS = Array.from({ length: 2 ** FEW }, (_, bits) =>
  Array.from({ length: FEW }, (_, i) => i).filter((i) => bits & (1 << i)),
);

export class Branches<Step> {
  private readonly branches: readonly Compiled<Step>[];
  private readonly slot: number;

  /** An indexed choice has one branch, which stands for one for each of its `indexes`. */
  constructor(
    private readonly node: ChoiceAgent,
    private readonly layout: Layout,
    private readonly display: Display,
    body: (branch: Branch) => Step,
    private readonly indexes?: Indexes,
  ) {
    this.slot = node.kind === 'choice' ? -1 : layout.declare(keyOf(node.index));
    this.branches = (node.kind === 'choice' ? node.branches : [node.branch]).map((branch) => ({
      node: branch,
      guard: compileGuard(branch.guard, layout),
      body: body(branch),
    }));
  }

  count(frame: Frame): number {
    return this.indexes ? this.indexes.size(frame) : this.branches.length;
  }

  /** Gives a branch, and its index its value. */
  at(frame: Frame, index: number): Compiled<Step> {
    if (!this.indexes) return this.branches[index];
    frame[this.slot] = this.indexes.at(frame, index);
    return this.branches[0];
  }

  /** The branches whose guards hold. The watcher wakes when another may. */
  open(frame: Frame, instant: BaseInstant, watcher?: Watcher): readonly number[] {
    const count = this.count(frame);
    instant.spend(count, this.node.span);
    if (count > FEW) {
      const open = [];
      for (let i = 0; i < count; i++) if (this.at(frame, i).guard(frame, watcher)) open.push(i);
      return open;
    }
    let bits = 0;
    for (let i = 0; i < count; i++) if (this.at(frame, i).guard(frame, watcher)) bits |= 1 << i;
    return SUBSETS[bits];
  }

  /** The body of one of the open branches. */
  pick(open: readonly number[], frame: Frame, { chooser }: BaseInstant): Step {
    const describe = (): Question => this.question(open, frame);
    const chosen = open.length === 1 ? 0 : chooser.choose({ count: open.length, describe });
    return this.at(frame, open[chosen]).body;
  }

  private question(open: readonly number[], frame: Frame): Question {
    const { node, layout, display } = this;
    const own = frame.slice();
    return {
      subject: display.agent(node, layout, own),
      span: node.span,
      option: (index) => display.branch(this.at(own, open[index]).node, layout, own),
    };
  }
}
