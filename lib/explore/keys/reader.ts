import type { State } from '../../machines/state';
import { fraction, type Num } from '../../terms/number';
import { ANY, Struct, Var, type Fact, type Origin, type Term } from '../../terms/term';
import * as format from './format';
import type { Functor, Symbols } from './symbols';

const NO_FACTS: readonly Fact[] = [];
const NOWHERE: Origin = [];

/** Deeper terms are read by a loop, which is slower. */
const DEEPEST = 200;

/** Makes a state, on new variables, from its key. */
export class KeyReader {
  /** The tag of the last key read. */
  tag = 0;
  private bytes: Uint8Array = new Uint8Array();
  private start = 0;
  private at = 0;
  private last: State | undefined = undefined;
  private readonly variables: Var[] = [];
  private count = 0;

  constructor(private readonly symbols: Symbols) {}

  read(bytes: Uint8Array, start: number): State {
    // A machine changes only the variables of a state, so one with none can serve again.
    if (this.count === 0 && bytes === this.bytes && start === this.start) return this.last!;
    this.bytes = bytes;
    this.at = this.start = start;
    this.count = 0;
    const parts = this.terms(this.natural(), 0);
    const counts = this.natural();
    const agents = this.terms(counts >> 1, 0) as Struct[];
    const constraints = counts & 1 ? (this.terms(this.natural(), 0) as Struct[]) : undefined;
    const facts = constraints?.map((constraint) => ({ constraint, origin: NOWHERE })) ?? NO_FACTS;
    this.tag = this.natural();
    return (this.last = { parts, agents, facts });
  }

  private terms(count: number, depth: number): Term[] {
    const terms = new Array<Term>(count);
    for (let i = 0; i < count; i++) {
      const node = this.natural();
      if ((node & 3) !== format.STRUCT) terms[i] = this.leaf(node);
      else {
        const functor = this.symbols.functors[node >> format.KIND_BITS];
        terms[i] =
          depth < DEEPEST
            ? Struct.of(functor.name, this.terms(functor.arity, depth + 1), functor.isOperation)
            : this.deep(functor);
      }
    }
    return terms;
  }

  private deep(outermost: Functor): Term {
    const open = [{ functor: outermost, args: [] as Term[] }];
    for (;;) {
      const { functor, args } = open[open.length - 1];
      if (args.length < functor.arity) {
        const node = this.natural();
        if ((node & 3) !== format.STRUCT) args.push(this.leaf(node));
        else open.push({ functor: this.symbols.functors[node >> format.KIND_BITS], args: [] });
        continue;
      }
      const struct = Struct.of(functor.name, args, functor.isOperation);
      open.pop();
      if (open.length === 0) return struct;
      open[open.length - 1].args.push(struct);
    }
  }

  private leaf(node: number): Term {
    const value = node >> format.KIND_BITS;
    if ((node & 3) === format.INTEGER) return value & 1 ? -((value + 1) >> 1) : value >> 1;
    if ((node & 3) === format.ATOM) return this.symbols.atoms[value];
    if (value === format.WILDCARD) return ANY;
    if (value === format.LARGE_NUMBER) return this.large();
    const number = value - format.FIRST_VARIABLE;
    if (number === this.count) this.variables[this.count++] = new Var();
    return this.variables[number];
  }

  private large(): Num {
    let digits = '';
    for (let left = this.natural(); left > 0; left--) digits += String.fromCharCode(this.natural());
    const [numerator, denominator] = digits
      .replace('-', '')
      .split('/')
      .map((it) => BigInt(`0x${it}`));
    return fraction(digits.startsWith('-') ? -numerator : numerator, denominator);
  }

  private natural(): number {
    const { bytes } = this;
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[this.at++];
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }
}
