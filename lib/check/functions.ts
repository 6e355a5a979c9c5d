import type { Expression } from '../syntax/expression';
import { descendants, hasKind } from '../syntax/walk';

/** The built-in functions, with their numbers of arguments. */
export const BUILT_INS: ReadonlyMap<string, number> = new Map([
  ['abs', 1],
  ['min', 2],
  ['max', 2],
  ['append', 2],
  ['length', 1],
]);

/** The head of a `fun` rule or of a rewrite rule. */
interface Head {
  readonly name: string;
  readonly patterns: readonly Expression[];
}

/** The functions that an expression may call: built in, defined by rules, or external. */
export class KnownFunctions {
  private readonly arities = new Map<string, Set<number>>();
  private readonly constructors = new Set<string>();

  /** An external function takes any number of arguments. */
  constructor(
    heads: readonly Head[] = [],
    private readonly external: ReadonlySet<string> = new Set(),
  ) {
    for (const [name, arity] of BUILT_INS) this.arities.set(name, new Set([arity]));
    for (const { name, patterns } of heads) {
      this.arities.set(name, (this.arities.get(name) ?? new Set<number>()).add(patterns.length));
      for (const part of patterns.flatMap((pattern) => descendants(pattern))) {
        if (hasKind(part, 'application')) this.constructors.add(part.name);
      }
    }
  }

  has(name: string): boolean {
    return this.arities.has(name) || this.external.has(name);
  }

  accepts(name: string, arity: number): boolean {
    return this.arities.get(name)?.has(arity) ?? this.external.has(name);
  }

  /** Whether the program's own rules define the function. */
  defines(name: string, arity: number): boolean {
    return !BUILT_INS.has(name) && (this.arities.get(name)?.has(arity) ?? false);
  }

  aritiesOf(name: string): Iterable<number> {
    return this.arities.get(name) ?? [];
  }

  *names(): Iterable<string> {
    yield* this.arities.keys();
    yield* this.external;
  }

  /** Whether some rule takes `name(…)` apart, which shows that it is meant as data. */
  isMatched(name: string): boolean {
    return this.constructors.has(name);
  }
}
