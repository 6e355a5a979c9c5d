import type { Store } from '../../store/store';
import { equal, TRUE } from '../../terms/constraint';
import { cons, isCons } from '../../terms/list';
import { show, showConstraint, type Naming } from '../../terms/show';
import { deref, Var, type Fact, type Origin, type Struct, type Term } from '../../terms/term';
import type { Teller } from './constraints';

/** Among so few texts, to compare each pair is quicker than to hash them. */
const FEW = 8;

/** `left = right`; or `left = [_|right]`, if it `skips`; or with no `right` the constraint `left`. */
class Addition {
  next: Addition | undefined = undefined;

  constructor(
    readonly left: Term,
    readonly right: Term | undefined,
    readonly origin: Origin,
    readonly skips: boolean,
  ) {}
}

/** The tells of one instant, in their order: one entry of the structured store. */
export class Additions implements Teller {
  private first: Addition | undefined = undefined;
  private last: Addition | undefined = undefined;

  tell(constraint: Struct, origin: Origin): void {
    this.add(new Addition(constraint, undefined, origin, false));
  }

  equate(left: Term, right: Term, origin: Origin): void {
    this.add(new Addition(left, right, origin, false));
  }

  /** `stream = [_|tail]`, by which a reader moves on. It builds no cell where there is one already. */
  equateTail(stream: Term, tail: Term, origin: Origin): void {
    this.add(new Addition(stream, tail, origin, true));
  }

  clear(): void {
    this.first = this.last = undefined;
  }

  /** False if the store is found inconsistent. */
  tellTo(store: Store): boolean {
    for (let told = this.first; told; told = told.next) {
      const { left, right, origin } = told;
      if (right === undefined) {
        if (!store.tell(left as Struct, origin)) return false;
      } else if (told.skips === true) {
        const cell = deref(left);
        const exists = isCons(cell) && right instanceof Var && right.value === undefined;
        if (!store.equate(exists ? cell.args[1] : left, exists ? right : skipping(right), origin))
          return false;
      } else if (!store.equate(left, right, origin)) return false;
    }
    return true;
  }

  facts(): Fact[] {
    const facts: Fact[] = [];
    for (let told = this.first; told; told = told.next) {
      const { left, right, origin } = told;
      const constraint =
        right === undefined ? (left as Struct) : equal(left, told.skips ? skipping(right) : right);
      if (constraint !== TRUE) facts.push({ constraint, origin });
    }
    return facts;
  }

  /** Each once, as it was told: a `_` stays one, whatever it has become since. */
  show(naming: Naming): string[] {
    const asTold: Naming = (variable) => naming(variable) ?? '_';
    const texts: string[] = [];
    for (let told = this.first; told; told = told.next) {
      const { left, right, skips } = told;
      if (right !== undefined) {
        const value = show(right, asTold);
        texts.push(`${show(left, asTold)} = ${skips ? `[_|${value}]` : value}`);
      } else if (left !== TRUE) texts.push(showConstraint(left as Struct, asTold));
    }
    const mayRepeat = texts.length > FEW || texts.some((text, i) => texts.indexOf(text) < i);
    return mayRepeat ? [...new Set(texts)] : texts;
  }

  private add(addition: Addition): void {
    if (this.last) this.last.next = addition;
    else this.first = addition;
    this.last = addition;
  }
}

function skipping(tail: Term): Struct {
  return cons(new Var(), tail);
}
