// A run that is walked by hand, forwards and backwards, in any language.
import type { Chooser } from '../../machines/choice';
import type { Executable } from '../../machines/executable';
import type { AgentView, Derivation, Machine, Watch } from '../../machines/machine';
import type { Row } from '../../machines/row';
import { textError } from '../../source/diagnostic';
import type { Source } from '../../source/source';
import { chooserFor } from '../choosers';
import { storeOf } from '../final-store';
import type { End, EndRecord, InstantRecord } from '../records';
import { firstOpen, picking, type OpenChoice } from './choices';
import { guardOn } from './guard';
import { History, type StepperOptions } from './history';
import { overridden } from './inputs';

export type { OpenChoice, StepperOptions };

/** An instant whose store entails a guard, that passes a test, or in which a watched agent moves. */
export type Breakpoint =
  | { readonly guard: Source }
  | { readonly holds: (machine: Machine) => boolean }
  | { readonly watch: Watch };

/** What the environment gave in an instant, and what the agents then chose. */
interface Exchange {
  readonly row: Row;
  readonly choices: readonly number[];
  readonly isByHand: boolean;
  readonly isInserted: boolean;
}

const NOTHING: Row = [];

/**
 * Going back keeps the later instants, and going forwards then repeats them. They are forgotten
 * when an instant is performed with something given or picked by hand.
 */
export class Stepper {
  /** The present instant, which is the last that was performed: -1 before the first. */
  t = -1;
  /** What has been given by hand, and picked, for the coming instant. */
  given = NOTHING;
  picks: readonly number[] = [];
  private readonly history: History;
  private readonly tests = new WeakMap<Source, () => boolean>();
  private policy: Chooser;

  /** To load a counterexample, give its `choices` and `goto` its last instant. */
  constructor(
    readonly program: Executable,
    private readonly options: StepperOptions = {},
  ) {
    this.history = new History(program, options);
    this.policy = chooserFor(options, program.inputs);
  }

  /** How many instants are known, those after the present included. */
  get length(): number {
    return this.history.moves.length;
  }

  /** Why a plain run would end with the present instant. */
  get end(): End | undefined {
    return this.endOf(this.t);
  }

  endOf(t: number): End | undefined {
    return this.history.moves[t]?.end;
  }

  /** Something has been given or picked for the coming instant. */
  get isByHand(): boolean {
    return this.given.length > 0 || this.picks.length > 0;
  }

  /** A run that only lacks input can still go on, since the user may give some. */
  get isOver(): boolean {
    const { end, t, options } = this;
    if (end === undefined) return false;
    return (end !== 'suspended' && end !== 'input-ended') || t + 1 === options.instants;
  }

  /** Performs one instant. The choices that have not been picked fall as in a plain run. */
  forward(): boolean {
    if (this.isOver) return false;
    this.step();
    return true;
  }

  /** Goes to an instant, or as near as the run's end allows. */
  goto(t: number): void {
    if (t > this.t && !this.isOver && this.isByHand) this.step();
    this.retract();
    this.t = Math.max(-1, Math.min(t, this.length - 1));
    if (t > this.t) this.run(t - this.t);
  }

  /** Performs so many instants at most, and says what stopped it sooner, if anything did. */
  run(most: number, breakpoint?: Breakpoint): 'breakpoint' | 'end' | undefined {
    const { machine } = this.history.simulation;
    const watch = breakpoint && 'watch' in breakpoint ? breakpoint.watch : undefined;
    const holds = breakpoint && this.testOf(breakpoint);
    for (let done = 0; done < most; done++) {
      if (this.isOver) return 'end';
      const before = this.end;
      this.step(watch);
      if (watch && machine.derivations().some((it) => applies(it, watch))) return 'breakpoint';
      if (holds && this.hasRecord() && holds(machine)) return 'breakpoint';
      if (this.end && this.end !== before) return 'end';
    }
    return undefined;
  }

  /** Adds to the row of the coming instant. That may change its choices, so the picks are dropped. */
  give(entries: Row): void {
    this.expectMore();
    this.given = overridden(this.given, entries);
    this.picks = [];
  }

  /** The first choice of the coming instant that has not been picked. */
  openChoice(): OpenChoice | undefined {
    if (this.isOver) return undefined;
    return firstOpen(this.picks, (chooser) =>
      this.history.rehearse(this.t + 1, this.given, chooser),
    );
  }

  /** Settles the open choice. */
  pick(index: number): void {
    this.expectMore();
    const open = this.openChoice();
    if (!open) throw textError(`no choice is open in instant ${this.t + 1}`);
    if (!(Number.isInteger(index) && index >= 0 && index < open.count)) {
      throw textError(`there is no option ${index}: that choice is among 0 to ${open.count - 1}`);
    }
    this.picks = [...this.picks, index];
  }

  /** Takes back what has been given and picked for the coming instant. */
  retract(): void {
    this.given = NOTHING;
    this.picks = [];
  }

  /** The record of a known instant, unless it failed without one. */
  record(t = this.t): InstantRecord | undefined {
    const move = this.history.moves[t];
    if (!move || move.record) return move?.record;
    if (!this.hasRecord(t)) return undefined;
    return (move.record = { ...this.history.simulation.record(), choices: move.choices });
  }

  /** The records of the instants from one to another, both included. */
  records(from = 0, to = this.t): InstantRecord[] {
    const { history } = this;
    const records = [];
    for (let t = Math.max(0, from); t <= Math.min(to, this.length - 1); t++) {
      if (!history.moves[t].record) history.redo(t, to);
      const record = this.record(t);
      if (record) records.push(record);
    }
    return records;
  }

  /** The rules that were applied in a known instant. Only this pays for explanations. */
  derivations(t = this.t): readonly Derivation[] {
    if (!this.history.moves[t]) return [];
    this.history.redo(t, t, true);
    return this.history.spoiling(({ machine }) => machine.derivations());
  }

  /** A record with its derivations. These show more hidden variables, so its numbers may be others. */
  explained(t = this.t): InstantRecord | undefined {
    const record = this.record(t);
    return (
      record && {
        ...record,
        derivations: this.derivations(t),
        told: this.history.simulation.machine.told(),
      }
    );
  }

  /** The agents that are alive after an instant, and so start the next. */
  agents(t = this.t): AgentView[] {
    if (this.history.showing(t).failure) return [];
    return this.history.spoiling(({ machine }) => machine.agents());
  }

  /** The store of the present instant, on some variables or else on the observed ones. */
  store(variables?: readonly string[]): ReturnType<typeof storeOf> {
    const { machine, observer } = this.history.showing(this.t);
    return storeOf(machine, variables ?? observer.variables);
  }

  /** Whether the store of the present instant entails a guard. */
  holds(guard: Source): boolean {
    return this.look(this.test(guard));
  }

  /** Reads the machine just after the present instant. The reader must leave it as it is. */
  look<T>(read: (machine: Machine) => T): T {
    return read(this.history.showing(this.t).machine);
  }

  /** The end of a plain run, if one would end with the present instant. */
  conclusion(): EndRecord | undefined {
    const { end, history } = this;
    if (!end) return undefined;
    history.showing(this.t);
    return history.spoiling((simulation) => simulation.conclude(end));
  }

  /** The choices up to the present. They replay the run, unless something was given by hand. */
  choices(): number[] {
    return this.history.moves.slice(0, this.t + 1).flatMap(({ choices }) => choices);
  }

  /** The instants up to the present. Their rows and choices replay any run. */
  exchanges(): Exchange[] {
    return this.history.moves.slice(0, this.t + 1).map((move) => {
      const { row, choices, forInputs, isByHand, isInserted } = move;
      return { row, choices: choices.slice(forInputs), isByHand, isInserted };
    });
  }

  private step(watch?: Watch): void {
    const { history, options, given, picks } = this;
    const t = this.t + 1;
    if (this.isByHand) {
      // The run leaves the path that any given choices were meant for.
      this.policy = chooserFor({ choose: options.choose, seed: (options.seed ?? 0) + t + 1 });
      history.perform(t, given, picking(picks, this.policy), watch);
      this.retract();
      if (history.moves[t].isInserted) this.given = given;
    } else if (t < this.length) history.redo(t, undefined, watch);
    else history.perform(t, NOTHING, this.policy, watch);
    this.t = t;
  }

  private hasRecord(t = this.t): boolean {
    return this.history.showing(t).failure?.observable ?? true;
  }

  private testOf(breakpoint: Breakpoint): ((machine: Machine) => boolean) | undefined {
    if ('watch' in breakpoint) return undefined;
    return 'guard' in breakpoint ? this.test(breakpoint.guard) : breakpoint.holds;
  }

  /** A long run may come in many short ones, so a guard is compiled once. */
  private test(guard: Source): () => boolean {
    const { tests, program, history } = this;
    if (!tests.has(guard)) tests.set(guard, guardOn(history.simulation.machine, guard, program));
    return tests.get(guard)!;
  }

  private expectMore(): void {
    if (this.isOver) throw textError(`the run is over: it has no instant ${this.t + 1}`);
  }
}

function applies(derivation: Derivation, watch: Watch): boolean {
  if (!derivation.action.startsWith('waits') && watch(derivation)) return true;
  return derivation.premises.some((premise) => applies(premise, watch));
}
