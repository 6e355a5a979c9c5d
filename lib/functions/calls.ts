// Calls of functions, on a stack of our own: a recursion may be far deeper than JavaScript's.
import { error, TccpError } from '../source/diagnostic';
import { grouped, limitReached, type Limits } from '../source/limits';
import type { Span } from '../source/source';
import type { Term } from '../terms/term';

/** In a timed expression there may be no value. */
export type Value = Term | undefined;

/** The slots of one call: `CONTEXT`, `SITE`, the arguments, then the local variables. */
export type Frame = Value[];

/** Handed on from caller to callee. A rewrite system keeps here the instant that the call reads. */
export const CONTEXT = 0;
/** Where the call stands in the text: an index into `Calls.sites`. */
export const SITE = 1;
export const ARGUMENTS = 2;

/** Computes a value at once, calling no function of the program. */
export type Code = (frame: Frame) => Value;

/** Does a bounded piece of work and says what comes next. */
export type Jump = (frame: Frame) => Jump | undefined;

/** A function defined by rules. Rules may call each other, so `entry` and `size` are set later. */
export interface Callee {
  readonly name: string;
  readonly arity: number;
  entry?: Jump;
  size: number;
}

/** Where a waiting call takes its result, and how it goes on. */
export interface Return {
  readonly slot: number;
  readonly next: Jump;
}

/** The words of memory that a waiting call takes beside its slots. */
const FRAME_OVERHEAD = 8;

export class Calls {
  readonly sites: Span[] = [];
  private frame: Frame = [];
  private result: Value = undefined;
  private readonly waiting: Frame[] = [];
  private readonly returns: Return[] = [];
  /** The waiting calls below this height belong to a `run` further out. */
  private floor = 0;
  private words = 0;
  private steps = 0;

  constructor(readonly limits: Limits) {}

  /** Starts to count steps afresh. */
  begin(): void {
    this.steps = 0;
  }

  spend(steps: number, span: Span): void {
    if ((this.steps += steps) > this.limits.steps) throw limitReached('steps', this.limits, span);
  }

  run(entry: Jump, frame: Frame): Value {
    const { frame: outer, floor, words } = this;
    this.floor = this.waiting.length;
    this.frame = frame;
    try {
      for (let next: Jump | undefined = entry; next;) next = next(this.frame);
      return this.result;
    } catch (thrown) {
      this.waiting.length = this.returns.length = this.floor;
      throw thrown;
    } finally {
      this.frame = outer;
      this.floor = floor;
      this.words = words;
      this.result = undefined;
    }
  }

  /** Goes into a function. Unless the caller has asked to `wait`, this is a tail call. */
  enter(callee: Callee, frame: Frame, span: Span): Jump | undefined {
    this.spend(1, span);
    this.frame = frame;
    return callee.entry;
  }

  /** The limit on steps also bounds the words that waiting calls hold, lest the heap run out first. */
  wait(frame: Frame, back: Return, span: Span): void {
    this.words += frame.length + FRAME_OVERHEAD;
    if (this.words > this.limits.steps) {
      const calls = grouped(this.waiting.length);
      const message = `reached the limit of ${calls} unfinished calls (--max-steps raises it)`;
      throw new TccpError('limit', [error(message, span, 'does this recursion end?')]);
    }
    this.waiting.push(frame);
    this.returns.push(back);
  }

  /** Hands a result to the call that waits for it. */
  give(value: Value): Jump | undefined {
    if (this.waiting.length === this.floor) {
      this.result = value;
      return undefined;
    }
    const frame = (this.frame = this.waiting.pop()!);
    const { slot, next } = this.returns.pop()!;
    this.words -= frame.length + FRAME_OVERHEAD;
    frame[slot] = value;
    return next;
  }
}
