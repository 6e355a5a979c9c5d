// From definitions to operators: each rule once for every value of its ranges.
import type { Span } from '../../source/source';
import type { Application, Expression } from '../../syntax/expression';
import type { RewriteRule, SignalDeclaration } from '../../syntax/item';
import { descendants, hasKind, mapChildren, type Tree } from '../../syntax/walk';
import { isNumber } from '../../terms/number';
import type { Term } from '../../terms/term';
import { clocksOf, tickedBy } from '../folds';
import { quoted } from '../messages/phrases';
import * as say from '../messages/rewrite';
import { isRef } from '../operands';
import { variableOf } from '../scope';
import { isArray, type Definition } from './definitions';
import { tickFunctionOf, type Operator, type Rule } from './program';
import { indexOf, memberName, Ranges } from './ranges';
import { checkRule, expressionsOf, type Context } from './rules';

/** A rule, with a value for the binder of each of its ranges. */
interface Instance {
  readonly rule: RewriteRule;
  readonly values: ReadonlyMap<number | undefined, Term>;
}

export class Operators {
  /** By their names, in the order of the text. */
  readonly all = new Map<string, Operator>();
  /** The members of each array. */
  readonly arrays = new Map<string, Operator[]>();
  private readonly ranges: Ranges;

  constructor(private readonly context: Context) {
    this.ranges = new Ranges(context.setting);
    const definitions = [...context.definitions.values()];
    for (const { name } of definitions.filter(isArray)) this.arrays.set(name, []);
    const rules: RewriteRule[] = [];
    const instances = definitions.flatMap((definition) => {
      this.declare(definition);
      return definition.rules.flatMap((parsed) => {
        this.ranges.check(parsed.ranges);
        rules.push(checkRule(parsed, definition, context));
        return this.placed(rules.at(-1)!, definition);
      });
    });
    // Only now are all the members known that a rule may read.
    for (const rule of rules) this.checkIndexes(rule);
    for (const [operator, instance] of instances) {
      operator.rules.push(this.instantiated(instance, operator));
    }
  }

  private declare(definition: Definition): void {
    const { name, arity, signal, span } = definition;
    if (signal) this.checkSignal(signal);
    if (!this.arrays.has(name)) {
      this.all.set(name, { name, arity, isSignal: signal !== undefined, rules: [], span });
    } else if (signal) {
      const domains = signal.parameters.flatMap(
        (it) => signal.ranges.find(({ variable }) => variable.name === it.name)?.domain ?? [],
      );
      if (domains.length < arity) return;
      for (const index of this.ranges.product(domains, signal)) this.addMember(definition, index);
    }
  }

  private checkSignal({ name, parameters, ranges }: SignalDeclaration): void {
    const { findings } = this.context.setting;
    this.ranges.check(ranges);
    const ranged = ranges.map(({ variable }) => variable);
    for (const variable of ranged) {
      const isParameter = parameters.some((it) => it.name === variable.name);
      if (!isParameter) findings.add(say.strayRange(variable, name));
    }
    for (const parameter of ranges.length > 0 ? parameters : []) {
      const hasRange = ranged.some((it) => it.name === parameter.name);
      if (!hasRange) findings.add(say.needsRange(parameter, 'in the index of an array'));
    }
  }

  private addMember({ name: array, signal, span }: Definition, index: readonly Term[]): Operator {
    const name = memberName(array, index);
    const isSignal = signal !== undefined;
    const operator = { name, arity: 0, isSignal, member: { array, index }, rules: [], span };
    this.all.set(name, operator);
    this.arrays.get(array)!.push(operator);
    return operator;
  }

  /** The instances of a rule, each with the operator that it defines. */
  private placed(rule: RewriteRule, definition: Definition): [Operator, Instance][] {
    const { name, signal } = definition;
    const domains = rule.ranges.map(({ domain }) => domain);
    let stray: string | undefined;
    const placed = this.ranges.product(domains, rule).flatMap((row): [Operator, Instance][] => {
      const values = new Map(rule.ranges.map(({ variable }, i) => [variable.binder, row[i]]));
      const instance = { rule, values };
      if (!this.arrays.has(name)) return [[this.all.get(name)!, instance]];
      const index = indexOf(rule.patterns.map((pattern) => this.substituted(pattern, instance)));
      const member = index && this.all.get(memberName(name, index));
      if (member || (index && !signal))
        return [[member ?? this.addMember(definition, index), instance]];
      stray ??= index
        ? memberName(name, index)
        : `${name}(${rule.patterns.map(quoted).join(', ')})`;
      return [];
    });
    if (stray && this.arrays.get(name)!.length > 0) {
      this.context.setting.findings.add(say.outsideRange(stray, name, rule));
    }
    return placed;
  }

  /** An index that is written as a constant must be that of a member. */
  private checkIndexes(rule: RewriteRule): void {
    for (const part of expressionsOf(rule).flatMap((expression) => descendants(expression))) {
      if (!hasKind(part, 'application') || !this.arrays.get(part.name)?.length) continue;
      const index = this.isLookup(part) && indexOf(part.args);
      const name = index && memberName(part.name, index);
      if (name && !this.all.has(name)) {
        this.context.setting.findings.add(say.outsideRange(name, part.name, part));
      }
    }
  }

  private isLookup({ name, args }: Application): boolean {
    return this.arrays.has(name) && this.context.definitions.get(name)!.arity === args.length;
  }

  private instantiated(instance: Instance, { member }: Operator): Rule {
    const { patterns, body, condition, tail, span } = instance.rule;
    const linked = (it: Expression): Expression => this.linked(this.substituted(it, instance));
    return {
      patterns: member ? [] : patterns.map((pattern) => this.substituted(pattern, instance)),
      body: linked(body),
      condition: condition && linked(condition),
      tail: tail && linked(tail),
      span,
    };
  }

  /** Each instance gets `let` binders of its own, since their values differ. */
  private substituted(expression: Expression, { values }: Instance): Expression {
    const binders = new Map<number | undefined, number | undefined>();
    const visit = (part: Tree): Tree => {
      if (hasKind(part, 'variable') && part.binder !== undefined) {
        const value = values.get(part.binder);
        if (value !== undefined) return this.literal(value, part.span);
        return { ...part, binder: binders.get(part.binder) ?? part.binder };
      }
      if (!hasKind(part, 'let')) return mapChildren(part, visit);
      const variable = this.context.scope.renumbered(part.variable);
      binders.set(part.variable.binder, variable.binder);
      return { ...mapChildren(part, visit), variable };
    };
    return visit(expression) as Expression;
  }

  /** Turns the members whose index is known, and the signals that serve as clocks, into variables. */
  private linked(expression: Expression): Expression {
    const ticked = tickedBy(expression);
    const clock = ticked && this.clock(ticked);
    if (clock?.kind === 'application') return clock;
    const clocks = clocksOf(expression);
    const part = mapChildren(expression, (child) =>
      clocks.includes(child as Expression)
        ? (clock ?? this.clock(child as Expression))
        : this.linked(child as Expression),
    );
    if (part.kind !== 'application') return part;
    const index = this.isLookup(part) && indexOf(part.args);
    const name = index ? memberName(part.name, index) : part.name;
    const isKnown = this.all.get(name)?.arity === 0 && (index || part.args.length === 0);
    return isKnown ? variableOf({ name, span: part.span }) : part;
  }

  private clock(clock: Expression): Expression {
    const part = this.linked(clock);
    if (part.kind === 'atom') return isRef(part) ? part : variableOf(part);
    if (part.kind !== 'application') return part;
    return part.args.length > 0 ? { ...part, name: tickFunctionOf(part.name) } : variableOf(part);
  }

  /** A value of a range is an atom, even where an operator bears its name. */
  private literal(value: Term, span: Span): Expression {
    if (isNumber(value)) return { kind: 'number', value, span };
    const name = value as string;
    const isTaken = name === 'ref' || this.context.definitions.has(name);
    return { kind: 'atom', name, ...(isTaken && { quoted: true }), span };
  }
}
