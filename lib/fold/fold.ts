// One fold of a program, compiled. What it remembers is apart from it, so it serves many runs.
import type { Value } from '../functions/calls';
import { equal } from '../functions/primitives';
import { runError } from '../source/diagnostic';
import type { Span } from '../source/source';
import type { Binary, DerivedFold, Fold } from '../syntax/expression';
import { isInteger, isNumber, compare } from '../terms/number';
import { brief } from '../terms/show';
import { Struct, type Term } from '../terms/term';
import type { Algebra } from './algebra';
import { faultOf, isFault, packed, raised, unpacked } from './fault';
import { LEFT, Memory, RIGHT, type Cell } from './memory';
import type { Join } from './window';

/** The binary operator is `fby`. */
export type FoldNode = Fold | DerivedFold | Binary;

/** Something that is evaluated in the first instant, and then stays as it is. */
export interface Setting {
  readonly value: () => Value;
  readonly span: Span;
}

/** A bound, as the cuts that it makes in the past. */
export interface Edge {
  /** Missing where the bound makes no cuts. */
  readonly count?: Setting;
  readonly ticks: () => boolean;
  /** Its cut comes after the instant of a tick, rather than before it. */
  readonly cutsAfter: boolean;
}

export interface FoldParts {
  readonly node: FoldNode;
  readonly operator: Setting;
  readonly algebra: (operator: Term) => Algebra;
  readonly initial: () => Value;
  readonly from: Edge;
  readonly to: Edge;
  readonly includesNow: () => boolean;
  readonly operand: () => Value;
}

/** What a fold carries from one instant to the next. */
export interface FoldState {
  /** The operator, n₁ and n₂. */
  readonly settings: Struct;
  readonly algebra: Algebra;
  readonly join: Join;
  readonly memory: Memory;
}

export class CompiledFold {
  /** The value of the operand in this instant, once `observe` has run. */
  private seen: Value = undefined;
  private isSeen = false;
  private before = 0;
  private after = 0;

  constructor(readonly parts: FoldParts) {}

  start(): FoldState {
    const { operator, from, to } = this.parts;
    const settings = [known(operator, 'operator'), countOf(from), countOf(to)];
    return this.stateFor(Struct.of('fold', settings));
  }

  /** Must be called as each instant begins. */
  forget(): void {
    this.isSeen = false;
  }

  /** Definition 6: the cells between the bounds, and the present if the interval holds it. */
  value(state: FoldState): Value {
    const { node, initial, includesNow } = this.parts;
    const past = state.memory.total();
    const total = includesNow() ? state.join(past, this.operand(state)) : past;
    return state.algebra.finish(raised(total, node.span), initial);
  }

  /** Reads the present instant. Folds nest, so all must do this before any memory moves on. */
  observe(state: FoldState): void {
    const { from, to } = this.parts;
    const left = from.ticks() ? LEFT : 0;
    const right = to.ticks() ? RIGHT : 0;
    this.after = (from.cutsAfter ? left : 0) | (to.cutsAfter ? right : 0);
    this.before = (left | right) & ~this.after;
    this.operand(state);
  }

  advance({ memory }: FoldState): void {
    memory.cut(this.before);
    memory.extend(this.seen);
    memory.cut(this.after);
  }

  /** The cells, without what can make no difference to any later value. */
  save(state: FoldState): Term {
    const cells = cellsOf(state);
    const values = essentialValues(cells, state);
    const first = values.findIndex((value) => value !== undefined);
    const args: Term[] = [state.settings];
    for (let i = first; i >= 0 && i < cells.length; i++) {
      args.push(i === first ? 0 : cells[i].cuts, packed(values[i]));
    }
    return Struct.of('memory', args);
  }

  revive(saved: Term): FoldState {
    const { args } = saved as Struct;
    const state = this.stateFor(args[0] as Struct);
    for (let i = 1; i < args.length; i += 2) {
      state.memory.cut(args[i] as number);
      state.memory.extend(unpacked(args[i + 1]));
    }
    return state;
  }

  private stateFor(settings: Struct): FoldState {
    const [operator, n1, n2] = settings.args as [Term, number, number];
    const algebra = this.parts.algebra(operator);
    const join = joining(algebra);
    return { settings, algebra, join, memory: new Memory(n1, n2, join) };
  }

  private operand({ algebra }: FoldState): Value {
    if (this.isSeen) return this.seen;
    let value: Value;
    try {
      value = this.parts.operand();
      if (value !== undefined) value = algebra.lift(value);
    } catch (thrown) {
      value = faultOf(thrown);
    }
    if (algebra.test && value !== undefined && !isFault(value)) algebra.test.meet(value);
    this.isSeen = true;
    return (this.seen = value);
  }
}

/** The cells of a memory, with their values as a program would write them. */
export function cellsOf({ memory, algebra: { normal } }: FoldState): Cell[] {
  const cells = memory.cells();
  if (!normal) return cells;
  return cells.map((cell) =>
    cell.value === undefined || isFault(cell.value) ? cell : { ...cell, value: normal(cell.value) },
  );
}

/** Empties the cells that are neutral, or outdone by those that follow them in the interval. */
function essentialValues(cells: readonly Cell[], { algebra, join }: FoldState): Value[] {
  const { neutral, selects } = algebra;
  const values = new Array<Value>(cells.length);
  let later: Value = undefined;
  for (let i = cells.length - 1; i >= 0; i--) {
    const { value, inside } = cells[i];
    if (value === undefined || (neutral !== undefined && equal(value, neutral))) continue;
    if (selects && inside) {
      const total: Term = join(value, later)!;
      if (later !== undefined && equal(total, later)) continue;
      later = total;
    }
    values[i] = value;
  }
  return values;
}

/** An instant with no value is passed over, and the oldest fault wins. */
function joining({ combine }: Algebra): Join {
  return (older, newer) => {
    if (older === undefined) return newer;
    if (newer === undefined || isFault(older)) return older;
    if (isFault(newer)) return newer;
    try {
      return combine(older, newer);
    } catch (thrown) {
      return faultOf(thrown);
    }
  };
}

function known({ value, span }: Setting, role: string): Term {
  const found = value();
  if (found !== undefined) return found;
  throw runError(`the ${role} of a fold must be known in its first instant`, span);
}

function countOf({ count }: Edge): number {
  if (!count) return 0;
  const n = known(count, 'count of ticks in a bound');
  if (isNumber(n) && isInteger(n) && compare(n, 0) > 0) {
    // No run is long enough to tell larger counts apart.
    return typeof n === 'number' ? n : Number.MAX_SAFE_INTEGER;
  }
  throw runError(`a count of ticks must be a positive integer, but is ${brief(n)}`, count.span);
}
