import type { Store } from '../../store/store';
import { equal, TRUE } from '../../terms/constraint';
import { cons } from '../../terms/list';
import { show, showConstraint, type Naming } from '../../terms/show';
import { Var, type Fact, type Origin, type Struct, type Term } from '../../terms/term';
import type { Teller } from './constraints';

/** Among so few texts, to compare each pair is quicker than to hash them. */
const FEW = 8;

/**
 * The constraint `left`; or `left = right`; or with a `tail`, `left = [right|tail]`. There, no
 * `right` stands for `_`.
 */
class Addition {
  next: Addition | undefined = undefined;

  constructor(
    readonly left: Term,
    readonly right: Term | undefined,
    readonly tail: Term | undefined,
    readonly origin: Origin,
  ) {}

  /** The right side, if it is an equation. */
  value(): Term | undefined {
    return this.tail === undefined ? this.right : cons(this.right ?? new Var(), this.tail);
  }
}

/** The tells of one instant, in their order: one entry of the structured store. */
export class Additions implements Teller {
  private first: Addition | undefined = undefined;
  private last: Addition | undefined = undefined;

  tell(constraint: Struct, origin: Origin): void {
    this.add(new Addition(constraint, undefined, undefined, origin));
  }

  equate(left: Term, right: Term, origin: Origin): void {
    this.add(new Addition(left, right, undefined, origin));
  }

  /** See `Store.equateCell`. */
  equateCell(list: Term, head: Term | undefined, tail: Term, origin: Origin): void {
    this.add(new Addition(list, head, tail, origin));
  }

  clear(): void {
    this.first = this.last = undefined;
  }

  /** False if the store is found inconsistent. */
  tellTo(store: Store): boolean {
    for (let told = this.first; told !== undefined; told = told.next) {
      const { left, right, tail, origin } = told;
      if (tail !== undefined) {
        if (!store.equateCell(left, right, tail, origin)) return false;
      } else if (right !== undefined) {
        if (!store.equate(left, right, origin)) return false;
      } else if (!store.tell(left as Struct, origin)) return false;
    }
    return true;
  }

  facts(): Fact[] {
    const facts: Fact[] = [];
    for (let told = this.first; told; told = told.next) {
      const value = told.value();
      const constraint = value === undefined ? (told.left as Struct) : equal(told.left, value);
      if (constraint !== TRUE) facts.push({ constraint, origin: told.origin });
    }
    return facts;
  }

  /** Each once, as it was told: a `_` stays one, whatever it has become since. */
  show(naming: Naming): string[] {
    const asTold: Naming = (variable) => naming(variable) ?? '_';
    const texts: string[] = [];
    for (let told = this.first; told; told = told.next) {
      const { left } = told;
      const value = told.value();
      if (value !== undefined) texts.push(`${show(left, asTold)} = ${show(value, asTold)}`);
      else if (left !== TRUE) texts.push(showConstraint(left as Struct, asTold));
    }
    const mayRepeat = texts.length > FEW || texts.some((text, i) => texts.indexOf(text) < i);
    return mayRepeat ? [...new Set(texts)] : texts;
  }

  private add(addition: Addition): void {
    if (this.last !== undefined) this.last.next = addition;
    else this.first = addition;
    this.last = addition;
  }
}
