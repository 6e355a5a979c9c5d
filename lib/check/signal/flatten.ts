// From the text of a SIGNAL program to elementary instructions.
import { error } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Span } from '../../source/source';
import type { Expression, Variable } from '../../syntax/expression';
import { outsideTheKernel } from '../../syntax/mistakes/signal';
import type { Delay, Flow, Operation, Process } from '../../syntax/signal';
import { isOperator } from '../../terms/operation';
import type { Term } from '../../terms/term';
import { numberOf } from '../arithmetic';
import type { Findings } from '../findings';
import { COMPARISONS, CONNECTIVES, IDENTITY } from './kernel';
import type { Instruction, SignalInfo, Statement } from './kernel';

const LONGEST_DELAY = 1_000_000;

/** The signal that a name stands for. */
type Scope = (use: Variable) => number;

interface Operand {
  readonly signal: number;
  /**
   * Set if it can be present whenever its context needs it, as a constant and `x default 0` can.
   * It must then be present with each of these signals.
   */
  readonly floor?: readonly number[];
}

export class Flattener {
  readonly signals: SignalInfo[] = [];
  readonly statements: Statement[] = [];
  /** The names that some `!!` makes local. */
  readonly hidden = new Map<string, Span>();
  private readonly taken = new Map<string, number>();
  private instructions: Instruction[] = [];

  /** `atoms` are the names that stand for values. Quoted texts are added to `mentioned`. */
  constructor(
    private readonly atoms: ReadonlySet<string>,
    private readonly mentioned: Set<string>,
    private readonly findings: Findings,
  ) {}

  /** A scope in which each name is a new signal, unless `outer` has one for it. */
  scope(outer: (use: Variable) => number | undefined): Scope {
    const locals = new Map<string, number>();
    return (use) => {
      const known = outer(use) ?? locals.get(use.name);
      if (known !== undefined) return known;
      locals.set(use.name, this.signal(use.span, this.unique(use.name)));
      return locals.get(use.name)!;
    };
  }

  /** (v) and (vi): composition joins signals of one name, and restriction renames the others. */
  process(process: Process, scope: Scope): void {
    const { span } = process;
    if (process.kind === 'composition') {
      for (const part of process.parts) this.process(part, scope);
    } else if (process.kind === 'restriction') {
      const visible = new Set(process.visible.map(({ name }) => name));
      const inner = this.scope((use) => {
        if (visible.has(use.name)) return scope(use);
        this.hidden.set(use.name, process.visible[0].span);
        return undefined;
      });
      this.process(process.body, inner);
    } else {
      this.instructions = [];
      if (process.kind === 'definition') this.definition(process.target, process.flow, scope);
      else if (process.kind === 'relation') this.relation(process.flow, scope);
      else this.synchro(process.flows.map((flow) => this.flow(flow, scope).signal));
      this.statements.push({ kind: process.kind, span, instructions: this.instructions });
    }
  }

  private definition(target: Variable, flow: Flow, scope: Scope): void {
    const { name, span } = target;
    if (this.atoms.has(name)) {
      this.findings.add(error(`${name} is a value of an input's domain, not a signal`, span));
    }
    const result = scope(target);
    const { signal } = this.flow(flow, scope, result);
    if (flow.kind !== 'variable' || this.atoms.has(flow.name)) return;
    this.instructions.push({ kind: 'function', operator: IDENTITY, result, args: [signal], span });
  }

  private relation(flow: Flow, scope: Scope): void {
    const isSum = flow.kind === 'operation' && isOperator(flow.operator, flow.operands.length);
    if (isSum || flow.kind === 'number') {
      const hint = 'compare it with something, or name it with y := …';
      this.findings.add(
        error('a relation is true or false, but this is a number', flow.span, hint),
      );
    }
    this.constant('true', flow.span, this.flow(flow, scope).signal);
  }

  private flow(flow: Flow, scope: Scope, target?: number): Operand {
    if (flow.kind === 'variable' && !this.atoms.has(flow.name)) return { signal: scope(flow) };
    const result = target ?? this.signal(flow.span);
    if (flow.kind === 'delay') return this.delay(flow, this.flow(flow.operand, scope), result);
    if (flow.kind !== 'operation') return this.constant(this.valueOf(flow), flow.span, result);
    const operands = flow.operands.map((operand) => this.flow(operand, scope));
    if (flow.operator === 'when') return this.when(flow, operands, result);
    if (flow.operator === 'default') return this.merge(flow, operands, result);
    return this.function(flow, operands, result);
  }

  private constant(value: Term, span: Span, result = this.signal(span)): Operand {
    this.instructions.push({ kind: 'constant', value, result, args: [], span });
    return { signal: result, floor: [] };
  }

  private function({ operator, span }: Operation, operands: Operand[], result: number): Operand {
    const args = operands.map(({ signal }) => signal);
    if (
      !isOperator(operator, args.length) &&
      ![...CONNECTIVES, ...COMPARISONS].includes(operator)
    ) {
      const message = `there is no function ${operator}/${args.length}: calls of processes are outside the kernel of SIGNAL`;
      const hint = 'the functions are abs(x), min(x, y) and max(x, y)';
      this.findings.add(outsideTheKernel(operator, span) ?? error(message, span, hint));
    }
    this.instructions.push({ kind: 'function', operator, result, args, span });
    const isElastic = operands.every(({ floor }) => floor);
    return { signal: result, floor: isElastic ? operands.flatMap((it) => it.floor!) : undefined };
  }

  private delay(delay: Delay, { signal, floor }: Operand, result: number): Operand {
    const { span } = delay;
    const [initial, initialSpan] = [this.valueOf(delay.initial), delay.initial.span];
    const length = Number(delay.length?.value ?? 1);
    if (!(length >= 1 && length <= LONGEST_DELAY)) {
      const message = `a delay is a whole number of ticks, from 1 to ${grouped(LONGEST_DELAY)}`;
      this.findings.add(error(message, delay.length!.span));
    }
    const args = [signal];
    this.instructions.push({ kind: 'delay', length, initial, initialSpan, result, args, span });
    return { signal: result, floor };
  }

  private when({ span }: Operation, [x, b]: Operand[], result: number): Operand {
    if (x.floor) this.stretch(x, b.signal, span);
    else if (b.floor) this.stretch(b, x.signal, span);
    this.instructions.push({ kind: 'when', result, args: [x.signal, b.signal], span });
    return { signal: result };
  }

  private merge({ span }: Operation, operands: Operand[], result: number): Operand {
    for (const { signal, floor } of operands) if (floor) this.synchro([signal, result]);
    const args = operands.map(({ signal }) => signal);
    this.instructions.push({ kind: 'default', result, args, span });
    const isElastic = operands.some(({ floor }) => floor);
    const floor = isElastic ? operands.flatMap((it) => it.floor ?? it.signal) : undefined;
    return { signal: result, floor };
  }

  /** Makes an operand present with `context` and with its own floor, and at no other time. */
  private stretch({ signal, floor }: Operand, context: number, span: Span): void {
    let union = context;
    for (const member of floor!) {
      const args = [this.event(union, span), this.event(member, span)];
      union = this.signal(span);
      this.instructions.push({ kind: 'default', result: union, args, span });
    }
    this.synchro([signal, union]);
  }

  /** A signal that is true whenever another is present. */
  private event(clock: number, span: Span): number {
    const { signal } = this.constant('true', span);
    this.synchro([signal, clock]);
    return signal;
  }

  private synchro(args: readonly number[]): void {
    this.instructions.push({ kind: 'synchro', args });
  }

  private valueOf(constant: Expression): Term {
    if (
      constant.kind === 'atom' ||
      (constant.kind === 'variable' && this.atoms.has(constant.name))
    ) {
      this.mentioned.add(constant.name);
      return constant.name;
    }
    const value = numberOf(constant);
    if (value !== undefined) return value;
    const hint = 'write a number, true, false or a "quoted" atom';
    this.findings.add(error('a delay starts with a constant', constant.span, hint));
    return 0;
  }

  private signal(span: Span, name?: string): number {
    return this.signals.push({ name, span }) - 1;
  }

  /** Local signals of one name are told apart as `x`, `x_2`, `x_3`. */
  private unique(name: string): string {
    const count = (this.taken.get(name) ?? 0) + 1;
    this.taken.set(name, count);
    return count === 1 ? name : this.unique(`${name}_${count}`);
  }
}
