import type { State } from '../../machines/state';
import { error, TccpError } from '../../source/diagnostic';
import { denominatorOf, numeratorOf, type Num } from '../../terms/number';
import { ANY, deref, Struct, Var, type Term } from '../../terms/term';
import * as format from './format';
import { Numbering } from './numbering';
import { Orderer } from './order';
import type { Symbols } from './symbols';

const LONGEST_KEY = 1 << 22;

/** Writes the key of a state, followed by a tag of the search's own. */
export class KeyWriter {
  bytes = new Uint8Array(256);
  length = 0;
  private tagAt = 0;
  private readonly numbering = new Numbering();
  private readonly orderer: Orderer;
  private readonly stack: Term[] = [];

  /** If `keepsOrder`, states that differ in the order of their agents have different keys. */
  constructor(
    private readonly symbols: Symbols,
    private readonly keepsOrder: boolean,
  ) {
    this.orderer = new Orderer(symbols, this.numbering);
  }

  write({ parts, agents, facts }: State): void {
    this.length = 0;
    this.numbering.clear();
    this.natural(parts.length);
    for (let i = 0; i < parts.length; i++) this.term(parts[i]);
    this.natural(agents.length * 2 + Math.sign(facts.length));
    this.orderer.consider(facts);
    if (this.keepsOrder) agents.forEach(this.term);
    else this.orderer.each(agents, this.term);
    if (facts.length > 0) {
      this.natural(facts.length);
      this.orderer.each(
        facts.map(({ constraint }) => constraint),
        this.term,
      );
    }
    this.tagAt = this.length;
  }

  /** Ends the key with a tag, in place of any that it had. */
  tag(tag: number): void {
    this.length = this.tagAt;
    this.natural(tag);
  }

  /** The key without its tag, as something that a `Map` can compare. */
  text(): string {
    let text = '';
    for (let at = 0; at < this.tagAt; at += 4096) {
      text += String.fromCharCode(...this.bytes.subarray(at, Math.min(at + 4096, this.tagAt)));
    }
    return text;
  }

  private readonly term = (term: Term): void => {
    const { stack, symbols } = this;
    for (let next = term, height = 0; ; next = stack[--height]) {
      const found = deref(next);
      if (typeof found === 'number' && Math.abs(found) < format.SMALL) {
        this.node(format.INTEGER, found < 0 ? -2 * found - 1 : 2 * found);
      } else if (found instanceof Struct) {
        this.node(format.STRUCT, symbols.functor(found));
        for (let i = found.args.length - 1; i >= 0; i--) stack[height++] = found.args[i];
      } else if (found instanceof Var) {
        const isAny = found === ANY;
        const number = isAny
          ? format.WILDCARD
          : format.FIRST_VARIABLE + this.numbering.visit(found);
        this.node(format.VARIABLE, number);
      } else if (typeof found === 'string') this.node(format.ATOM, symbols.atom(found));
      else this.large(found);
      if (height === 0) return;
    }
  };

  private large(number: Num): void {
    const digits = `${numeratorOf(number).toString(16)}/${denominatorOf(number).toString(16)}`;
    this.node(format.VARIABLE, format.LARGE_NUMBER);
    this.natural(digits.length);
    for (let i = 0; i < digits.length; i++) this.natural(digits.charCodeAt(i));
  }

  private node(kind: number, value: number): void {
    this.natural((value << format.KIND_BITS) | kind);
  }

  private natural(value: number): void {
    if (this.length + 5 > this.bytes.length) this.grow();
    const { bytes } = this;
    for (; value > 127; value >>>= 7) bytes[this.length++] = value | 128;
    bytes[this.length++] = value;
  }

  private grow(): void {
    if (this.bytes.length >= LONGEST_KEY) {
      const message = `reached the limit of ${LONGEST_KEY >> 20} MB in one state: some term keeps growing`;
      throw new TccpError('limit', [error(message)]);
    }
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
