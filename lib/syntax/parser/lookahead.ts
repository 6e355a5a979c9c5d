// An Earley parser predicts every rule that could come next. Predicting only those that can begin
// with the next token makes it several times faster.
import { terminalsOf, type Token } from './lexer';
import type { Rule } from './rule';

/** The rules to predict for each name, in the form that the parser wants them. */
type Predictions<R> = Record<string, R[]>;

export class Lookahead<R> {
  private readonly forms = new Map<Rule, R>();
  /** For each symbol, the rules that can begin with it. */
  private readonly begun = new Map<string, Rule[]>();
  /** The rules that can match no token at all. */
  private readonly vanishing: Rule[];
  private readonly texts: ReadonlySet<string>;
  private readonly known = new Map<Token['type'], Map<string, Predictions<R>>>();

  /** A rule gets its form when it is first predicted, so a short program needs few of them. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly form: (rule: Rule) => R,
  ) {
    this.vanishing = vanishingRules(rules);
    const optional = new Set(this.vanishing.map((rule) => rule[0]));
    for (const rule of rules) {
      for (const symbol of rule[1]) {
        const begun = this.begun.get(symbol);
        if (begun) begun.push(rule);
        else this.begun.set(symbol, [rule]);
        if (!optional.has(symbol)) break;
      }
    }
    const texts = [...this.begun.keys()].filter((symbol) => symbol[0] === '"');
    this.texts = new Set(texts.map((symbol) => symbol.slice(1, -1)));
  }

  /** For when the next token is not known. */
  all(): Predictions<R> {
    return this.byName(this.rules);
  }

  before(token: Token): Predictions<R> {
    let ofType = this.known.get(token.type);
    if (!ofType) this.known.set(token.type, (ofType = new Map()));
    const text = this.texts.has(token.text) ? token.text : '';
    let predictions = ofType.get(text);
    if (!predictions) ofType.set(text, (predictions = this.byName(this.beginningWith(token))));
    return predictions;
  }

  private beginningWith(token: Token): Rule[] {
    const rules = new Set(this.vanishing);
    const symbols = new Set(terminalsOf(token));
    for (const symbol of symbols) {
      this.begun.get(symbol)?.forEach((rule) => {
        rules.add(rule);
        symbols.add(rule[0]);
      });
    }
    return [...rules];
  }

  private byName(rules: readonly Rule[]): Predictions<R> {
    const predictions = Object.create(null) as Predictions<R>;
    rules.forEach((rule) => {
      if (!this.forms.has(rule)) this.forms.set(rule, this.form(rule));
      (predictions[rule[0]] ??= []).push(this.forms.get(rule)!);
    });
    return predictions;
  }
}

function vanishingRules(rules: readonly Rule[]): Rule[] {
  let found: Rule[] = [];
  for (;;) {
    const names = new Set(found.map((rule) => rule[0]));
    const more = rules.filter((rule) => rule[1].every((symbol) => names.has(symbol)));
    if (more.length === found.length) return found;
    found = more;
  }
}
