import type { Store } from '../../store/store';
import { equal, TRUE } from '../../terms/constraint';
import { showConstraint, type Naming } from '../../terms/show';
import type { Fact, Origin, Struct, Term } from '../../terms/term';
import type { Teller } from './constraints';

/** `left = right`, or with no `right` the constraint `left`. */
class Addition {
  next: Addition | undefined = undefined;

  constructor(
    readonly left: Term,
    readonly right: Term | undefined,
    readonly origin: Origin,
  ) {}
}

/** The tells of one instant, in their order: one entry of the structured store. */
export class Additions implements Teller {
  private first: Addition | undefined = undefined;
  private last: Addition | undefined = undefined;

  tell(constraint: Struct, origin: Origin): void {
    this.add(new Addition(constraint, undefined, origin));
  }

  equate(left: Term, right: Term, origin: Origin): void {
    this.add(new Addition(left, right, origin));
  }

  clear(): void {
    this.first = this.last = undefined;
  }

  /** False if the store is found inconsistent. */
  tellTo(store: Store): boolean {
    for (let told = this.first; told; told = told.next) {
      const { left, right, origin } = told;
      const consistent =
        right === undefined
          ? store.tell(left as Struct, origin)
          : store.equate(left, right, origin);
      if (!consistent) return false;
    }
    return true;
  }

  facts(): Fact[] {
    const facts: Fact[] = [];
    for (let told = this.first; told; told = told.next) {
      const { left, right, origin } = told;
      const constraint = right === undefined ? (left as Struct) : equal(left, right);
      if (constraint !== TRUE) facts.push({ constraint, origin });
    }
    return facts;
  }

  /** Each once, as it was told: a `_` stays one, whatever it has become since. */
  show(naming: Naming): string[] {
    const asTold: Naming = (variable) => naming(variable) ?? '_';
    const texts = this.facts().map(({ constraint }) => showConstraint(constraint, asTold));
    return texts.length > 1 ? [...new Set(texts)] : texts;
  }

  private add(addition: Addition): void {
    if (this.last) this.last.next = addition;
    else this.first = addition;
    this.last = addition;
  }
}
