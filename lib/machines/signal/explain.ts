// A program and its reactions, in words for a student.
import { IDENTITY, labelOf, lineText } from '../../check/signal/kernel';
import type { Equation, Kernel, SignalInfo, Statement } from '../../check/signal/kernel';
import { listed } from '../../source/wording';
import { listOf } from '../../terms/list';
import { brief } from '../../terms/show';
import type { Term } from '../../terms/term';
import type { AgentView, Derivation } from '../machine';
import type { Values } from './reactions';
import type { Register } from './register';

/** The paper's numbers for its instructions. */
const RULES = { constant: '(i)', function: '(i)', delay: '(ii)', when: '(iii)', default: '(iv)' };

export function statusOf(signal: SignalInfo, value: Term | undefined): string {
  return `${labelOf(signal)} is ${value === undefined ? 'absent' : brief(value)}`;
}

/** An instruction as it goes on: each delay starts with what it now holds. */
export function viewOf(
  statement: Statement,
  registers: ReadonlyMap<Equation, Register>,
): AgentView {
  const { span, instructions } = statement;
  let [text, from] = ['', span.start];
  for (const delay of instructions.filter((instruction) => instruction.kind === 'delay')) {
    const { oldest, contents } = registers.get(delay)!;
    text += span.source.text.slice(from, delay.initialSpan.start);
    text += brief(delay.length === 1 ? oldest : listOf(contents));
    from = delay.initialSpan.end;
  }
  return { text: text + span.source.text.slice(from, span.end), span };
}

export class Explanation {
  constructor(
    private readonly kernel: Kernel,
    private readonly values: Values,
  ) {}

  /** The outermost operator of an instruction, above those inside it that bear on clocks. */
  of({ kind, span, instructions }: Statement): Derivation {
    const last = instructions.at(-1)!;
    const premises = instructions
      .slice(0, -1)
      .filter((it) => it.kind === 'when' || it.kind === 'default' || it.kind === 'delay')
      .filter((it) => !this.isAuxiliary(it))
      .map((equation) => ({
        ...this.step(equation),
        agent: lineText(equation.span),
        premises: [],
      }));
    const whole = { agent: lineText(span), span, premises };
    if (kind === 'definition' && last.kind !== 'synchro') return { ...this.step(last), ...whole };
    const signals = last.kind === 'synchro' ? last.args : [last.result];
    const isPresent = this.values[signals[0]] !== undefined;
    const verdict = kind === 'relation' ? 'holds' : 'all present';
    return { rule: '(i)', action: isPresent ? verdict : 'all absent', reasons: [], ...whole };
  }

  /** It only gives a constant its clock, and stands for no operator of the text. */
  private isAuxiliary({ args, span }: Equation): boolean {
    return this.kernel.signals[args[0]].span === span;
  }

  private step(equation: Equation): Pick<Derivation, 'rule' | 'action' | 'reasons'> {
    const value = this.values[equation.result];
    const reason = this.reason(equation);
    return {
      rule: RULES[equation.kind],
      action: value === undefined ? 'absent' : `gives ${brief(value)}`,
      reasons: reason === '' ? [] : [reason],
    };
  }

  private reason(equation: Equation): string {
    const { signals } = this.kernel;
    const status = (signal: number): string => statusOf(signals[signal], this.values[signal]);
    const [first, second] = equation.args;
    const isPresent = this.values[equation.result] !== undefined;
    switch (equation.kind) {
      case 'constant':
        return '';
      case 'function': {
        const isPlain = (signal: number): boolean => /^-?[\d.]+$/.test(labelOf(signals[signal]));
        const telling = equation.args.filter(
          (it) => !isPlain(it) && signals[it].span !== equation.span,
        );
        return listed((equation.operator === IDENTITY ? [first] : telling).map(status));
      }
      case 'delay':
        return `${status(first)}, ${isPresent ? 'which it keeps for later' : 'so it waits'}`;
      case 'when':
        if (isPresent || this.values[second] !== 'true') return status(second);
        return `${status(second)}, but ${status(first)}`;
      case 'default':
        if (this.values[first] !== undefined) return `${status(first)}, and has priority`;
        return `${status(first)}, and ${status(second)}`;
    }
  }
}
