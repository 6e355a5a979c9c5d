// An agent runs on a frame: an array with a slot for each variable in its scope.
import type { Limits } from '../../source/limits';
import type { Store } from '../../store/store';
import { keyOf, type Variable } from '../../syntax/expression';
import type { Term } from '../../terms/term';
import type { Names, Namesakes } from '../names';

export type Frame = Term[];

/** Makes a term from a frame. */
export type Build<T = Term> = (frame: Frame) => T;

/** A slot, a constant, or else a term to build. Most operands are of the kinds that need no call. */
export type Operand = number | { readonly constant: Term } | Build;

export function termAt(operand: Operand, frame: Frame): Term {
  if (typeof operand === 'number') return frame[operand];
  return typeof operand === 'function' ? operand(frame) : operand.constant;
}

export interface Hidden {
  readonly namesakes: Namesakes;
  readonly slot: number;
}

/** Puts a new variable in the slot of each hidden one. */
export function renew(hidden: readonly Hidden[], frame: Frame): void {
  for (let i = 0; i < hidden.length; i++) {
    const { slot, namesakes } = hidden[i];
    frame[slot] = namesakes.fresh();
  }
}

/** What compiled terms and guards run against. */
export interface World {
  readonly store: Store;
  readonly limits: Limits;
  /** `cur`, `rest` and `values` read streams, as in tccp. Otherwise they are constructors. */
  readonly hasStreams: boolean;
  /** Names the variables that agents make. A question from outside makes none. */
  readonly names?: Names;
  /** Reads a variable that has no slot. */
  global?(name: string): Build | undefined;
}

/** Gives variables their slots while one piece of code is compiled. */
export class Layout {
  size: number;
  private readonly slots: Map<string, number>;

  /**
   * The `captured` variables take the first slots. The `cursors` among them are read only through
   * `cur`, `rest` and `push`, so their slots may move on along the stream.
   */
  constructor(
    readonly world: World,
    captured: readonly string[],
    readonly cursors: ReadonlySet<string> = new Set(),
  ) {
    this.slots = new Map(captured.map((key, slot) => [key, slot]));
    this.size = captured.length;
  }

  /** A new slot, which the key names from now on. */
  declare(key: string): number {
    this.slots.set(key, this.size);
    return this.size++;
  }

  /** Compiles something with a new slot for the key, which afterwards names its old one again. */
  shadow<T>(key: string, compile: (slot: number) => T): T {
    const outer = this.slots.get(key)!;
    const compiled = compile(this.declare(key));
    this.slots.set(key, outer);
    return compiled;
  }

  slotOf(key: string): number | undefined {
    return this.slots.get(key);
  }

  /** What a variable's slot holds. Nothing, if no agent can read the variable. */
  reader(variable: Variable): Build | undefined {
    const slot = this.slots.get(keyOf(variable));
    if (slot !== undefined) return (frame) => frame[slot];
    return variable.binder === undefined ? this.world.global?.(variable.name) : undefined;
  }
}
