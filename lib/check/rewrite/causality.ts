// Stratification (Blanc and Echahed, section 4.3): nothing may need itself in the same instant.
import type { Span } from '../../source/source';
import type { Expression } from '../../syntax/expression';
import type { Findings } from '../findings';
import { isTimedForm, presentPartsOf, tickedBy } from '../folds';
import * as say from '../messages/rewrite';
import { componentsOf } from './components';
import type { Operators } from './operators';
import { tickFunctionOf, type Operator, type Stratum } from './program';
import { indexOf } from './ranges';

interface Read {
  readonly to: string;
  readonly span: Span;
}

/** Something that is computed in an instant. A function or an array only passes reads on. */
interface Task {
  readonly name: string;
  readonly part: Stratum['part'] | 'fold' | 'calls';
}

export class Causality {
  /** An operator's value has its name for a key, and its tails have that name after a `!`. */
  private readonly tasks = new Map<string, Task>();
  private readonly reads = new Map<string, Read[]>();

  constructor(private readonly operators: Operators) {
    for (const operator of operators.all.values()) this.addOperator(operator);
    for (const [name, members] of operators.arrays) {
      for (const keyOf of [(it: string) => it, tickFunctionOf]) {
        const reads = members.map((member) => ({ to: keyOf(member.name), span: member.span }));
        this.add(keyOf(name), { name, part: 'calls' }, reads);
      }
    }
  }

  /** An order in which to evaluate. Functions may call each other, but any other cycle is an error. */
  strata(findings: Findings): Stratum[] {
    const strata: Stratum[] = [];
    const reported = new Set<Span>();
    for (const component of componentsOf(this.reads)) {
      const key = component.findLast((it) => this.tasks.get(it)!.part !== 'calls');
      if (key === undefined) continue;
      const { name, part } = this.tasks.get(key)!;
      const loop = this.loopThrough(key, new Set(component));
      if (!loop && (part === 'tails' || part === 'value')) strata.push({ name, part });
      // The members of an array have the same loop, each for itself.
      if (!loop || reported.has(loop[0].span)) continue;
      reported.add(loop[0].span);
      findings.add(say.causalityLoop(loop));
    }
    return strata;
  }

  private add(key: string, task: Task, reads: Read[]): void {
    this.tasks.set(key, task);
    this.reads.set(key, reads);
  }

  private addOperator({ name, arity, rules, span }: Operator): void {
    const tails = rules.flatMap(({ tail }) => tail ?? []);
    const bodies = rules.flatMap(({ body, condition }) => [condition ?? [], body].flat());
    const readsOf = (all: Expression[]): Read[] => all.flatMap((it) => this.readsOf(it, name));
    const ticks = tickFunctionOf(name);
    this.add(ticks, { name, part: 'tails' }, readsOf(tails));
    const part = arity > 0 ? 'calls' : 'value';
    this.add(name, { name, part }, [{ to: ticks, span }, ...readsOf(bodies)]);
  }

  private readsOf(expression: Expression, reader: string): Read[] {
    const { span } = expression;
    const ticked = tickedBy(expression);
    if (ticked) return 'name' in ticked ? [{ to: tickFunctionOf(ticked.name), span }] : [];
    const reads = presentPartsOf(expression).flatMap((part) => this.readsOf(part, reader));
    if (isTimedForm(expression)) {
      // Even in a function a fold has one value an instant, so it takes no part in a recursion.
      const key = `fold ${this.tasks.size}`;
      this.add(key, { name: reader, part: 'fold' }, reads);
      return [{ to: key, span }];
    }
    const name = this.nameReadBy(expression);
    return name === undefined ? reads : [{ to: name, span }, ...reads];
  }

  /** A function that is only named may yet be called. */
  private nameReadBy(expression: Expression): string | undefined {
    const { all, arrays } = this.operators;
    if (expression.kind === 'variable') return expression.binder ? undefined : expression.name;
    if (expression.kind !== 'atom' && expression.kind !== 'application') return undefined;
    const { name } = expression;
    if (all.has(name)) return all.get(name)!.arity > 0 ? name : undefined;
    if (expression.kind === 'atom') return arrays.has(name) ? name : undefined;
    // A constant index that is left here belongs to no member.
    return indexOf(expression.args) ? undefined : name;
  }

  /** A shortest loop through a task, as the reads by which it passes from one operator to the next. */
  private loopThrough(
    start: string,
    within: Set<string>,
  ): { name: string; span: Span }[] | undefined {
    const reached = new Map<string, { from: string; span: Span }>();
    const queue = [start];
    for (const from of queue) {
      for (const { to, span } of this.reads.get(from)!) {
        if (!within.has(to) || reached.has(to)) continue;
        reached.set(to, { from, span });
        queue.push(to);
      }
    }
    if (!reached.has(start)) return undefined;
    const nameOf = (key: string): string => this.tasks.get(key)!.name;
    const steps = [];
    let key = start;
    do {
      const { from, span } = reached.get(key)!;
      const isInner = this.tasks.get(key)!.part === 'fold' || key === tickFunctionOf(from);
      if (!isInner) steps.push({ name: nameOf(key), span });
      key = from;
    } while (key !== start);
    return steps.reverse();
  }
}
