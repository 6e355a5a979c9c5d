// The stepper, as the page drives it.
import { rowOf } from '../../api/rows';
import type { InstantRecord } from '../../simulate/records';
import { DEFAULT_INSTANTS } from '../../simulate/schedule';
import { Stepper, type OpenChoice } from '../../simulate/stepper/stepper';
import { TccpError, type Diagnostic } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Hand, Replay, Scene } from '../shared/scene';
import { abridged, firstConstraints, marksOf, pruned } from './abridge';
import type { Loaded } from './load';
import { explained, perform } from './work';

export type Move =
  | { readonly kind: 'step' | 'run' | 'give' }
  | { readonly kind: 'goto'; readonly t: number }
  | { readonly kind: 'pick'; readonly index: number };

/** A scene holds the page of instants that is selected, and one on each side. */
const PAGE = 60;

/** Stands for an instant that fails with no store, so that it can be selected like any other. */
const FAILED = { told: ['% the run fails here'], signals: {}, tokens: [], holds: [], choices: [] };

export class Walk {
  private readonly stepper: Stepper;
  private readonly warnings: Diagnostic[] = [];
  private hand?: Hand;
  /** What is wrong with the hand. */
  private refusal: readonly Diagnostic[] = [];

  constructor(
    private readonly loaded: Loaded,
    private replay?: Replay,
  ) {
    const { program, observed, seed, rows } = loaded;
    this.stepper = new Stepper(program, {
      ...observed,
      seed,
      rows: replay?.onTable === false ? undefined : rows,
      choices: replay?.witness.choices,
      warn: (warning) => this.warnings.push(warning),
    });
    while (this.stepper.length < (replay?.witness.instants ?? 0) && this.stepper.forward());
  }

  /** The hand is given before the move, and again for the instant that comes next. */
  async move(move: Move, hand: Hand | undefined): Promise<Scene> {
    const isNew = JSON.stringify(hand) !== JSON.stringify(this.hand);
    this.hand = hand;
    try {
      if (isNew) this.give();
      await this.make(move);
    } catch (thrown) {
      return this.scene(explained(thrown));
    }
    return this.scene([]);
  }

  private async make(move: Move): Promise<void> {
    const { stepper } = this;
    if (move.kind === 'pick') stepper.pick(move.index);
    if (move.kind === 'step' || move.kind === 'pick') {
      if (this.refusal.length > 0 || (move.kind === 'pick' && stepper.openChoice())) return;
      this.step();
    } else stepper.retract();
    if (move.kind === 'goto') stepper.goto(Math.min(move.t, stepper.length - 1));
    if (move.kind === 'run') await perform(this.run(), (t) => `instant ${grouped(t)}`);
    this.give();
  }

  /** At the end of a loop, a step goes round it. */
  private step(): void {
    const { stepper, replay } = this;
    const isByHand = stepper.given.length + stepper.picks.length > 0;
    const isLast = stepper.t + 1 === replay?.witness.instants;
    if (isLast && !isByHand && replay.witness.loop !== undefined)
      return stepper.goto(replay.witness.loop);
    if (isByHand || isLast) this.replay = undefined;
    stepper.forward();
  }

  /** Within a run that was found, it goes as far as the end of that. */
  private *run(): Generator<number, void, 'stop' | undefined> {
    const { stepper, replay, loaded } = this;
    if (replay && stepper.t + 1 < stepper.length) return stepper.goto(stepper.length - 1);
    this.replay = undefined;
    const isTable = loaded.rows && stepper.end !== 'input-ended' && replay?.onTable !== false;
    const most = loaded.instants ?? (isTable ? Infinity : DEFAULT_INSTANTS);
    for (let done = 0; done < most && stepper.forward(); done++) {
      const goesOn = !stepper.end || (stepper.end === 'input-ended' && most < Infinity);
      if (!goesOn || (yield stepper.t) === 'stop') return;
    }
  }

  private give(): void {
    const { stepper, hand } = this;
    const { program } = this.loaded;
    stepper.retract();
    this.refusal = [];
    if (!hand || stepper.isOver) return;
    try {
      const told = hand.line.trim() ? rowOf(hand.line, program) : [];
      stepper.give([...rowOf(Object.fromEntries(hand.cells), program), ...told]);
    } catch (thrown) {
      this.refusal = explained(thrown);
      return;
    }
    // An empty hand leaves the inputs to be chosen, so their absence has to be picked.
    const isOptional = (open?: OpenChoice): boolean =>
      this.isOfInput(open) && open?.options[0] === 'absent';
    while (stepper.given.length === 0 && isOptional(this.openChoice())) stepper.pick(0);
  }

  private scene(problems: readonly Diagnostic[]): Scene {
    const { stepper, replay } = this;
    const { t, length } = stepper;
    const derivations = stepper.derivations();
    const end = stepper.conclusion();
    const isAtLast = t + 1 === replay?.witness.instants;
    const choice = problems.length > 0 || isAtLast ? undefined : this.openChoice();
    return {
      t,
      length,
      records: this.records(),
      store: t < 0 ? [] : firstConstraints(stepper.store().constraints),
      derivations: pruned(derivations),
      // An equation acts as a whole.
      marks: marksOf(
        this.loaded.program.assignments
          ? derivations.map((it) => ({ ...it, premises: [] }))
          : derivations,
      ),
      choice: !this.hand && this.isOfInput(choice) ? undefined : choice,
      end: end && { end: end.end, t, diagnostic: end.diagnostic },
      canStep: !stepper.isOver,
      replay: replay && {
        title: replay.title,
        last: replay.witness.instants - 1,
        loop: replay.witness.loop,
      },
      problems: [...problems, ...this.refusal, ...this.warnings],
    };
  }

  private records(): InstantRecord[] {
    const { stepper, replay } = this;
    const from = Math.max(0, (Math.floor(stepper.t / PAGE) - 1) * PAGE);
    const to = from + 3 * PAGE;
    const records = stepper.records(from, to - 1);
    const t = from + records.length;
    if (t < Math.min(to, stepper.length)) records.push({ ...FAILED, t });
    // A counterexample may outlast the program, after which there is nothing to step through.
    return [...records, ...(replay?.witness.trace.slice(stepper.length, to) ?? [])].map(abridged);
  }

  /** A limit that the coming instant would reach is reported when that instant is asked for. */
  private openChoice(): OpenChoice | undefined {
    try {
      return this.stepper.openChoice();
    } catch (thrown) {
      if (thrown instanceof TccpError) return undefined;
      throw thrown;
    }
  }

  private isOfInput(choice: OpenChoice | undefined): boolean {
    return this.loaded.program.inputs.some(({ name }) => choice?.subject === `the input ${name}`);
  }
}
