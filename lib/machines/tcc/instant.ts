import { runError } from '../../source/diagnostic';
import { limitReached, type Limits } from '../../source/limits';
import type { Store } from '../../store/store';
import type { Naming } from '../../terms/show';
import type { Origin, Struct, Term, Watcher } from '../../terms/term';
import { Additions } from '../agents/additions';
import type { Process } from '../agents/code';
import type { Teller } from '../agents/constraints';
import type { Frame } from '../agents/frame';
import { BaseInstant } from '../agents/instant';
import { Queue, Sleepers } from '../agents/queue';
import type { Chooser, Question } from '../choice';
import { runTimeError } from '../failure';
import type { AgentView, Failure } from '../machine';
import type { Scopes } from './scopes';

export type Step = (frame: Frame, instant: Instant) => void;

/**
 * What becomes of an agent that is still asleep when the instant ends: an ask is `dropped`;
 * `whenever` is `kept`; so is an agent `frozen` by `time`; and one that `needs` a bound fails.
 */
export type Fate = 'dropped' | 'kept' | 'frozen' | 'needs';

/** A sum with an open branch. If it is `full`, waiting could open no more. */
interface ReadySum {
  readonly process: Process<Step>;
  readonly full: boolean;
}

/** Thrown when a tell makes the store inconsistent, since no agent may read it any more. */
export const INCONSISTENT = Symbol('inconsistent');

/** One instant of tcc: the agents run until nothing more can happen. */
export class Instant extends BaseInstant implements Teller {
  additions = new Additions();
  /** The agents of the next instant. */
  future: Process<Step>[] = [];
  private readonly ready = new Queue<Step>();
  private readonly ending = new Queue<Step>();
  private readonly sleepers = new Sleepers<Step, Fate>();
  /** The sums with an open branch, after as many as are `decided`. */
  private sums: ReadySum[] = [];
  private decided = 0;

  constructor(
    private readonly store: Store,
    readonly scopes: Scopes,
    private readonly view: (process: Process<Step>) => AgentView,
    limits: Limits,
    naming: Naming,
  ) {
    super(limits, naming);
  }

  tell(constraint: Struct, origin: Origin): void {
    this.additions.tell(constraint, origin);
    if (!this.store.tell(constraint, origin)) throw INCONSISTENT;
  }

  equate(left: Term, right: Term, origin: Origin): void {
    this.additions.equate(left, right, origin);
    if (!this.store.equate(left, right, origin)) throw INCONSISTENT;
  }

  /** The process runs in this instant. */
  now(process: Process<Step>): void {
    this.ready.push(process);
    this.admit(process);
  }

  /** The process runs in this instant if every `time` around it has its tick. */
  resume(process: Process<Step>): void {
    if (this.scopes.allowsRunning(process)) this.now(process);
    else this.scopes.allowsRunning(process, this.sleep(process, 'frozen'));
  }

  /** The process runs on the final store of this instant. */
  atEnd(process: Process<Step>): void {
    this.ending.push(process);
    this.admit(process);
  }

  later(process: Process<Step>): void {
    this.future.push(process);
    this.admit(process);
  }

  sleep(process: Process<Step>, fate: Fate): Watcher {
    this.admit(process);
    return this.sleepers.add(process, fate);
  }

  /** The process picks a branch of a sum, once nothing else can move. */
  offer(process: Process<Step>, full: boolean): void {
    this.sums.push({ process, full });
    this.admit(process);
  }

  open(chooser: Chooser): void {
    this.begin(chooser);
    this.additions = new Additions();
    const agents = this.future;
    this.future = [];
    for (const process of agents) this.resume(process);
  }

  quiesce(): void {
    const { ready, sleepers } = this;
    for (;;) {
      while (ready.size > 0) this.step(ready.shift()!);
      if (sleepers.woken.length === 0 && !this.settle()) throw INCONSISTENT;
      if (sleepers.woken.length > 0) this.rouse();
      else if (this.sums.length > 0) this.step(this.nextSum());
      else return;
    }
  }

  /** Runs what waits for the final store, and drops the asks. `freeze` sees each frozen agent. */
  close(freeze?: (process: Process<Step>) => void): void {
    const { ending, sleepers } = this;
    while (ending.size > 0) this.step(ending.shift()!);
    sleepers.wakeAll();
    for (const sleeper of sleepers.takeWoken().reverse()) {
      const process = sleeper.take();
      if (sleeper.note === 'frozen') freeze?.(process);
      if (sleeper.note === 'needs') this.fail(unknownBound(process));
      else if (sleeper.note !== 'dropped') this.future.push(process);
    }
    this.future = this.scopes.survivors(this.future);
  }

  /** Forgets an instant that failed half-way. */
  clear(): void {
    this.ready.clear();
    this.ending.clear();
    this.sleepers.wakeAll();
    this.sleepers.takeWoken();
    [this.sums, this.decided] = [[], 0];
  }

  /** After a division by zero the agents go on, as one of them may yet cause a clash. */
  private settle(): boolean {
    try {
      return this.store.settle();
    } catch (thrown) {
      if (!this.store.isSettled) throw thrown;
      this.fail(runTimeError(thrown));
      return true;
    }
  }

  private rouse(): void {
    for (const sleeper of this.sleepers.takeWoken()) {
      if (sleeper.note === 'frozen') this.resume(sleeper.take());
      else this.ready.push(sleeper.take());
    }
  }

  /** Which of several ready sums goes first is itself a choice. */
  private nextSum(): Process<Step> {
    const { sums, decided } = this;
    const count = sums.length - decided;
    const describe = (): Question => {
      const views = sums.slice(decided).map(({ process }) => this.view(process));
      return { subject: 'the sum that goes first', option: (index) => views[index].text };
    };
    const covering = (): number | undefined => {
      for (let i = 0; i < count; i++) if (sums[decided + i].full) return i;
      return undefined;
    };
    const chosen = decided + (count > 1 ? this.chooser.choose({ count, describe, covering }) : 0);
    const { process } = sums[chosen];
    // The oldest takes the free place, so that a choice costs the same however many are ready.
    sums[chosen] = sums[this.decided++];
    if (count === 1) [this.sums, this.decided] = [[], 0];
    return process;
  }

  private step({ code, frame }: Process<Step>): void {
    this.spend(1, code.span);
    this.attempt(code.step, frame, code.span);
  }

  private admit({ code }: Process<Step>): void {
    const { ready, ending, sleepers, future, limits } = this;
    const waiting = sleepers.asleep.length + this.sums.length - this.decided + ending.size;
    if (ready.size + waiting + future.length > limits.agents) {
      throw limitReached('agents', limits, code.span);
    }
  }
}

function unknownBound({ code }: Process<Step>): Failure {
  return runTimeError(runError('the bounds of this agent are still unknown', code.span));
}
