// Queries, lines of input and properties: what is said of a program from outside it.
import type { Diagnostic } from '../source/diagnostic';
import { textOf } from '../source/source';
import type {
  Application,
  Atom,
  AtomicConstraint,
  Constraint,
  Expression,
  Formula,
  Token,
  Variable,
} from '../syntax/expression';
import { descendants, hasKind, mapChildren, type Tree } from '../syntax/walk';
import { showNumber } from '../terms/numeral';
import { showAtom } from '../terms/show';
import { numberOf } from './arithmetic';
import { checkExpression } from './expressions';
import { Findings } from './findings';
import { checkClock, clocksOf } from './folds';
import { KnownFunctions } from './functions';
import { tokenOfClock, tokensIn } from './mentions';
import * as say from './messages/names';
import { Operands } from './operands';
import type { Vocabulary } from './program';
import { Scope, variableOf } from './scope';
import { isToken, readsStream, type PredicateTest, type Setting } from './setting';
import { checkConstraint } from './terms';

export interface ObservationOptions {
  readonly isSystemPredicate?: PredicateTest;
  /** The names of the program's functions, external ones included. */
  readonly functions?: ReadonlySet<string>;
}

/** Resolves a query or a constraint of the input. `anyToken` admits tokens that the program lacks. */
export function resolveConstraint(
  constraint: Constraint,
  vocabulary: Vocabulary,
  options: ObservationOptions & { readonly anyToken?: boolean } = {},
): Constraint {
  return observe(vocabulary, options, (it) => it.constraint(constraint, options.anyToken));
}

/** Resolves a property. A Boolean variable or function that stands alone is compared with `true`. */
export function resolveFormula(
  formula: Formula,
  vocabulary: Vocabulary,
  options: ObservationOptions = {},
): Formula {
  return observe(vocabulary, options, (it) => it.formula(formula));
}

function observe<T>(
  vocabulary: Vocabulary,
  { isSystemPredicate, functions }: ObservationOptions,
  resolve: (observation: Observation) => T,
): T {
  const findings = new Findings();
  const setting = { findings, functions: new KnownFunctions([], functions), isSystemPredicate };
  const resolved = resolve(new Observation(vocabulary, setting));
  findings.conclude();
  return resolved;
}

export class Observation {
  private readonly setting: Setting;
  private readonly scope: Scope;
  private readonly reported = new Set<string>();

  constructor(
    private readonly vocabulary: Vocabulary,
    setting: Omit<Setting, 'hasStreams' | 'undeclared'>,
  ) {
    const { variables, tokens, hasStreams = false } = vocabulary;
    const undeclared: Setting['undeclared'] = (atom) =>
      tokens.has(atom.name) ? say.tokenAsValue(atom) : this.unknownVariable(atom);
    this.setting = { ...setting, hasStreams, undeclared };
    this.scope = new Scope(setting.functions, variables);
  }

  constraint(constraint: Constraint, anyToken = false): Constraint {
    const resolved = this.resolve(constraint, 'term');
    checkConstraint(resolved, this.setting);
    if (!anyToken) for (const token of tokensIn(resolved)) this.expectKnown(token);
    return resolved;
  }

  formula(formula: Formula): Formula {
    const resolved = this.resolve(formula, 'timed');
    for (const part of descendants(resolved)) {
      if (hasKind(part, 'proposition')) this.checkProposition(part.constraint);
      for (const token of clocksOf(part).flatMap(tokenOfClock)) this.expectKnown(token);
    }
    return resolved;
  }

  private checkProposition(atom: AtomicConstraint): void {
    const { setting } = this;
    if (isTick(atom)) {
      checkClock(atom.args[0], setting);
      return tokenOfClock(atom.args[0]).forEach((token) => this.expectKnown(token));
    }
    if (atom.kind === 'token') this.expectKnown(atom);
    if (atom.kind === 'comparison') this.doubtAtom(atom.right);
    checkConstraint(atom, setting, {
      operands: new Operands(setting, 'timed'),
      check: (term) => checkExpression(term, setting, 'property'),
    });
  }

  private resolve<T extends Tree>(tree: T, reading: 'term' | 'timed'): T {
    const { findings } = this.setting;
    const outside = (use: Atom | Variable): Expression => {
      if (this.vocabulary.variables.has(use.name)) return variableOf(use);
      if (use.kind === 'variable' && !this.reported.has(use.name)) {
        this.reported.add(use.name);
        findings.add(this.unknownVariable(use));
      }
      return use;
    };
    return this.scope.resolve(this.spelledOut(tree, reading === 'timed') as T, outside, reading);
  }

  /** Rewrites the short forms: a member of an array, a Boolean alone, and in a property `cur(S)`. */
  private spelledOut(tree: Tree, inProperty: boolean): Tree {
    const visit = (part: Tree): Tree => {
      if (inProperty && readsStream(part, this.setting) && part.name === 'cur') {
        const [stream] = part.args;
        if (stream.kind === 'variable' || stream.kind === 'atom') return stream;
      }
      if (hasKind(part, 'application')) return this.signalOf(part) ?? mapChildren(part, visit);
      if (!hasKind(part, 'token') || this.vocabulary.tokens.has(part.name)) {
        return mapChildren(part, visit);
      }
      const isCall = inProperty && this.setting.functions.has(part.name);
      const left = this.signalOf(part) ?? (isCall && visit({ ...part, kind: 'application' }));
      return left ? isTrue(left as Expression) : mapChildren(part, visit);
    };
    return visit(tree);
  }

  /** The variable that `name` or `name(…)` means, if the program has one or an array of that name. */
  private signalOf(use: Application | Token): Variable | undefined {
    const isSignal =
      use.args.length === 0
        ? this.vocabulary.variables.has(use.name)
        : arraysOf(this.vocabulary).has(use.name);
    return isSignal ? variableOf({ name: shown(use), span: use.span }) : undefined;
  }

  /** A comparison with a misspelt atom is never true, and a property could hold for that alone. */
  private doubtAtom(term: Expression): void {
    const { findings } = this.setting;
    const { atoms } = this.vocabulary;
    if (!new Operands(this.setting, 'timed').isBareName(term) || atoms.has(term.name)) return;
    const meant = findings.suggest(term.name, atoms);
    if (meant) findings.add(say.misspeltAtom(term, meant));
  }

  private expectKnown(token: Token): void {
    const { findings, isSystemPredicate } = this.setting;
    const { tokens, variables } = this.vocabulary;
    const arities = tokens.get(token.name);
    if (arities?.has(token.args.length)) return;
    if (!isToken(token.name, token.args.length, isSystemPredicate)) return;
    if (arities) return findings.add(say.wrongTokenArity(token, arities));
    const meant = findings.suggest(token.name, tokens.keys(), variables);
    findings.add(say.unknownToken(token, this.vocabulary, meant));
  }

  private unknownVariable(use: Atom | Variable): Diagnostic {
    const { variables } = this.vocabulary;
    return say.unknownVariable(use, variables, this.setting.findings.suggest(use.name, variables));
  }
}

function isTick(atom: AtomicConstraint): atom is Token & { name: 'tick' } {
  return atom.kind === 'token' && atom.name === 'tick' && atom.args.length === 1;
}

function isTrue(left: Expression): Constraint {
  const { span } = left;
  const right = { kind: 'atom', name: 'true', span } as const;
  return { kind: 'comparison', relation: '=', left, right, span };
}

const knownArrays = new WeakMap<Vocabulary, ReadonlySet<string>>();

/** `order`, for the variables `order(p1)` and `order(p2)`. Each line of an input asks again. */
function arraysOf(vocabulary: Vocabulary): ReadonlySet<string> {
  if (!knownArrays.has(vocabulary)) {
    const members = [...vocabulary.variables].filter((name) => name.includes('('));
    knownArrays.set(vocabulary, new Set(members.map((name) => name.split('(')[0])));
  }
  return knownArrays.get(vocabulary)!;
}

/** A member of an array, as a trace shows it. */
function shown({ name, args }: Application | Token): string {
  const indices = args.map((arg) => {
    const value = numberOf(arg);
    if (value !== undefined) return showNumber(value);
    return arg.kind === 'atom' ? showAtom(arg.name) : textOf(arg.span);
  });
  return args.length === 0 ? name : `${name}(${indices.join(', ')})`;
}
