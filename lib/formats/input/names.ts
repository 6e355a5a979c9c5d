// What the name of a column or a key stands for.
import { constantOf } from '../../machines/constant';
import type { Input } from '../../machines/row';
import { TccpError, textError } from '../../source/diagnostic';
import { Source, type Span } from '../../source/source';
import { didYouMean, listed, nearest } from '../../source/wording';
import { parseTerm } from '../../syntax/parse';
import { show } from '../../terms/show';
import { Struct } from '../../terms/term';
import { Cache } from './cache';
import type { RowOptions } from './options';
import { excerpt, familyName, folded, startsTerm } from './spelling';

/** `computed` is a signal that only the program may define. */
export type Target = { readonly name: string; readonly input?: Input } & (
  { readonly kind: 'value' | 'computed' } | { readonly kind: 'token'; readonly token: Struct }
);

/** The tokens of one name and arity, for which a column such as `cell(_, _)` stands. */
export interface Family {
  readonly kind: 'family';
  readonly name: string;
  readonly functor: string;
  readonly arity: number;
}

/** Whether a column so named counts the instants, if the program has no use for the name. */
export function countsInstants(text: string): boolean {
  return /^(?:t|instant)$/i.test(text);
}

export class Names {
  private readonly targets = new Map<string, Target>();
  private readonly alike = new Map<string, Target[]>();
  private readonly inexact = new Cache((text) => this.search(text));

  constructor(private readonly options: RowOptions) {
    const { inputs, vocabulary, assignments } = options.program;
    for (const input of inputs) {
      const { name, isToken } = input;
      this.add(isToken ? { ...tokenTarget(name), input } : { kind: 'value', name, input });
    }
    for (const name of vocabulary.variables) {
      this.add({ kind: assignments ? 'computed' : 'value', name });
    }
    for (const [name, arities] of vocabulary.tokens) {
      if (arities.has(0) && !assignments) this.add(tokenTarget(name));
    }
  }

  exactly(text: string): Target | undefined {
    return this.targets.get(text);
  }

  /** Also finds a name in another letter case, or one written as several words. */
  find(text: string): Target | undefined {
    const exact = this.targets.get(text);
    if (exact) return exact;
    const found = this.inexact.get(text);
    return found.length === 1 ? found[0] : undefined;
  }

  family(text: string): Family | undefined {
    const [, functor, holes = ''] = /^(.+)\(( *_ *(?:, *_ *)*)\)$/.exec(text) ?? [];
    const arity = holes.split(',').length;
    if (!this.options.program.vocabulary.tokens.get(functor)?.has(arity)) return undefined;
    return { kind: 'family', name: familyName(functor, arity), functor, arity };
  }

  /** Whether a text is a name of the program, or a slip away from one. */
  resembles(text: string): boolean {
    return this.inexact.get(text).length > 0 || nearest(text, this.targets.keys()) !== undefined;
  }

  /** Says why a text is not a name that the environment may use. */
  refusal(text: string, span?: Span): TccpError {
    const found = this.inexact.get(text).map(({ name }) => name);
    if (found.length > 1) {
      return textError(
        `${excerpt(text)} could be ${listed(found, 'or')}`,
        span,
        'spell it exactly',
      );
    }
    const known = this.known();
    const [fault, others] = this.options.program.assignments
      ? ['is not an input of the program', 'its inputs are']
      : ['is not a name that the program knows', 'it knows'];
    const list = known.length > 0 ? `${others} ${listed(known)}` : 'it has none';
    return textError(`${excerpt(text)} ${fault}; ${list}`, span, didYouMean(text, known));
  }

  private known(): string[] {
    const plain = [...this.targets.values()].filter(({ kind }) => kind !== 'computed');
    const compound = [...this.options.program.vocabulary.tokens].flatMap(([name, arities]) =>
      [...arities].filter((n) => n > 0).map((n) => `${name}(${Array(n).fill('…').join(', ')})`),
    );
    return [...plain.map(({ name }) => name), ...compound];
  }

  private add(target: Target): void {
    if (this.targets.has(target.name)) return;
    this.targets.set(target.name, target);
    const key = keyOf(target.name);
    this.alike.set(key, [...(this.alike.get(key) ?? []), target]);
  }

  private search(text: string): Target[] {
    const alike = this.alike.get(keyOf(text));
    if (!alike) return this.compound(text.normalize('NFKC'));
    const inputs = alike.filter(({ input }) => input);
    return inputs.length > 0 ? inputs : alike;
  }

  /** The tokens with arguments that a text such as `cell(1, 2)` may name. */
  private compound(text: string): Target[] {
    if (!startsTerm(text)) return [];
    const { program, limits } = this.options;
    const { tokens } = program.vocabulary;
    const [written] = text.split('(', 1);
    const names = tokens.has(written)
      ? [written]
      : [...tokens.keys()].filter((name) => keyOf(name) === keyOf(written));
    return names.flatMap((name) => {
      try {
        const term = parseTerm(new Source('', name + text.slice(written.length)), limits);
        if (term.kind !== 'application' || !tokens.get(name)?.has(term.args.length)) return [];
        const args = term.args.map((arg) => constantOf(arg, limits));
        const token = Struct.of(name, args);
        return token.ground ? [{ kind: 'token', name: show(token), token }] : [];
      } catch (thrown) {
        if (thrown instanceof TccpError) return [];
        throw thrown;
      }
    });
  }
}

function tokenTarget(name: string): Target {
  return { kind: 'token', name, token: Struct.of(name, []) };
}

/** `Water level`, `water_level` and `WaterLevel` have one key. `f(-1)` and `f(1)` do not. */
function keyOf(name: string): string {
  return folded(name).replace(/[\s_]|(?<=\p{L})-(?=\p{L})/gu, '');
}
