import { limitReached } from '../../source/limits';
import type { Origin, Struct, Term, Watcher } from '../../terms/term';
import { Additions } from '../agents/additions';
import type { Process } from '../agents/code';
import type { Teller } from '../agents/constraints';
import type { Frame } from '../agents/frame';
import { BaseInstant } from '../agents/instant';
import { Queue, Sleepers, type Sleeper } from '../agents/queue';
import type { Chooser } from '../choice';

export type Step = (frame: Frame, instant: Instant) => void;

/** The live agents of a tccp run, and what they do in one instant. */
export class Instant extends BaseInstant implements Teller {
  /** How many rules have been applied. An instant with none leaves everything as it was. */
  moves = 0;
  /** What is told now reaches the store in the next instant. */
  additions = new Additions();
  /** How many agents are alive. */
  population = 0;
  private ready = new Queue<Step>();
  /** Each is noted with its age, which it keeps if it wakes in vain. */
  private readonly sleepers = new Sleepers<Step, number>();
  /** Among more sleepers than this, memory matters more than the names that a message shows. */
  crowd = Infinity;
  private births = 0;
  private age = 0;

  tell(constraint: Struct, origin: Origin): void {
    this.moves++;
    this.additions.tell(constraint, origin);
  }

  equate(left: Term, right: Term, origin: Origin): void {
    this.moves++;
    this.additions.equate(left, right, origin);
  }

  equateCell(list: Term, head: Term | undefined, tail: Term, origin: Origin): void {
    this.moves++;
    this.additions.equateCell(list, head, tail, origin);
  }

  /** The process takes its first step in the next instant. */
  later(process: Process<Step>): void {
    this.ready.push(process);
    this.admit(process);
  }

  sleep(process: Process<Step>): Watcher {
    this.admit(process);
    if (this.sleepers.asleep.length > this.crowd) process.dropAliases();
    return this.sleepers.add(process, this.age || ++this.births);
  }

  /** Maximal parallelism: every agent that can move does, from the oldest. */
  run(chooser: Chooser, wakeAll: boolean): void {
    this.begin(chooser);
    this.moves = 0;
    const { ready, sleepers } = this;
    this.ready = new Queue();
    if (wakeAll) sleepers.wakeAll();
    if (sleepers.woken.length > 0) {
      const woken = sleepers.takeWoken();
      if (woken.length > 1) woken.sort((a, b) => a.note - b.note);
      for (const sleeper of woken) {
        this.age = sleeper.note;
        this.step(sleeper.process!);
        sleepers.recycle(sleeper);
      }
      this.age = 0;
    }
    for (let process = ready.first; process !== undefined; process = process.next)
      this.step(process);
  }

  /** Those that wait, from the oldest. */
  waiting(): Process<Step>[] {
    const { asleep, woken } = this.sleepers;
    if (asleep.length + woken.length === 0) return [];
    return [...asleep, ...woken].sort((a, b) => a.note - b.note).map(({ process }) => process!);
  }

  /** Those that wait let go of the streams that have grown past them. */
  tidy(): void {
    const { asleep, woken } = this.sleepers;
    for (const sleepers of [asleep, woken]) sleepers.forEach(({ process }) => process!.tidy());
  }

  moving(): Process<Step>[] {
    return this.ready.map((process) => process);
  }

  /** From the oldest. */
  save(): Struct[] {
    const agents = this.ready.map((process) => process.save());
    if (agents.length === this.population) return agents;
    return this.waiting()
      .map((process) => process.save())
      .concat(agents);
  }

  some(test: (process: Process<Step>) => boolean): boolean {
    const { ready, sleepers } = this;
    const waits = ({ process }: Sleeper<Step, number>): boolean => test(process!);
    return ready.some(test) || sleepers.asleep.some(waits) || sleepers.woken.some(waits);
  }

  clear(): void {
    this.ready = new Queue();
    this.population = 0;
    this.sleepers.clear();
    this.additions = new Additions();
  }

  private step({ code, frame }: Process<Step>): void {
    this.population--;
    this.attempt(code.step, frame, code.span);
  }

  private admit(process: Process<Step>): void {
    const { limits } = this;
    if (++this.population > limits.agents) throw limitReached('agents', limits, process.code.span);
  }
}
