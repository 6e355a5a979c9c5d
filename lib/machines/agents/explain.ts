// Records which rule each agent applies, and why. It wraps the compiled rules, so that a run with
// no explanations pays nothing for them.
import { drawMemory } from '../../fold/picture';
import type { TimedRun } from '../../fold/timed';
import { whereIs } from '../../source/source';
import { listed } from '../../source/wording';
import type { Labelled } from '../../syntax/agent';
import type { Constraint } from '../../syntax/expression';
import { freeVariables } from '../../syntax/walk';
import { FALSE } from '../../terms/constraint';
import { show, showConstraint } from '../../terms/show';
import { deref, Var, type Fact } from '../../terms/term';
import type { Derivation, MachineOptions } from '../machine';
import { compileConstraint } from './constraints';
import type { Display } from './display';
import type { Build, Frame, Layout } from './frame';
import { compileGuard } from './guards';
import { IN_GUARD } from './terms';

export type Judgement = Pick<Derivation, 'rule' | 'action'> & Partial<Pick<Derivation, 'reasons'>>;

/** Looks at a step before it is taken, and gives what will judge it afterwards. */
export type Judge<Instant> = (
  frame: Frame,
  instant: Instant,
) => (premises: readonly Derivation[]) => Judgement;

type Step<Instant> = (frame: Frame, instant: Instant) => void;

export class Tracer {
  derivations: Derivation[] = [];
  /** How many explained steps are under way. The parts of an explained agent are explained too. */
  private depth = 0;

  constructor(private readonly options: Pick<MachineOptions, 'explain' | 'watches'>) {}

  wrap<Instant>(
    step: Step<Instant>,
    node: Labelled,
    text: Build<string>,
    judge: Judge<Instant>,
  ): Step<Instant> {
    const { span, labels } = node;
    return (frame, instant) => {
      if (this.depth === 0 && !this.wants(node)) return step(frame, instant);
      const agent = text(frame);
      const verdict = judge(frame, instant);
      const outer = this.derivations;
      const premises: Derivation[] = (this.derivations = []);
      this.depth++;
      try {
        step(frame, instant);
      } finally {
        this.depth--;
        this.derivations = outer;
        outer.push({ reasons: [], ...verdict(premises), agent, span, labels, premises });
      }
    };
  }

  private wants(node: Labelled): boolean {
    return this.options.explain === true && (this.options.watches?.(node) ?? true);
  }
}

export function always(rule: string, action: string): Judge<unknown> {
  return () => () => ({ rule, action });
}

export function judgeOfAssertion(evidence: Build<Evidence>): Judge<unknown> {
  return (frame) => {
    const { holds, reasons } = evidence(frame);
    return () => ({ rule: 'assert', action: holds ? 'holds' : 'fails', reasons });
  };
}

export function judgeOfFold(run: Build<TimedRun>): Judge<unknown> {
  return (frame) => () => ({
    rule: 'fold',
    action: 'steps',
    reasons: run(frame).memories().flatMap(drawMemory),
  });
}

export interface Evidence {
  readonly holds: boolean;
  readonly reasons: string[];
}

/** The tells that entail a guard, or the parts of it that are missing. */
export function compileEvidence(
  guard: Constraint,
  layout: Layout,
  display: Display,
): Build<Evidence> {
  const parts = (guard.kind === 'conjunction' ? guard.parts : [guard]).map((part) => ({
    holds: compileGuard(part, layout),
    why: support(part, layout, display),
    whyNot: lack(part, layout, display),
  }));
  return (frame) => {
    const missing = parts.filter(({ holds }) => !holds(frame));
    return missing.length > 0
      ? { holds: false, reasons: missing.map(({ whyNot }) => whyNot(frame)) }
      : { holds: true, reasons: guard.kind === 'truth' ? [] : parts.map(({ why }) => why(frame)) };
  };
}

function support(guard: Constraint, layout: Layout, display: Display): Build<string> {
  const build = compileConstraint(guard, layout, IN_GUARD);
  const told = ({ constraint, origin: [span] }: Fact): string =>
    showConstraint(constraint, display.naming, 200) +
    (span ? ` (${whereIs(span, display.source)})` : '');
  return (frame) => {
    const text = display.constraint(guard, layout, frame);
    const constraint = build(frame);
    const facts = layout.world.store.support(constraint);
    if (facts.length > 0) return `${text} holds, by ${listed(facts.map(told), 'and', 8)}`;
    const values = showConstraint(constraint, undefined, 200);
    return values === text ? `${text} holds` : `${text} holds, as ${values}`;
  };
}

function lack(guard: Constraint, layout: Layout, display: Display): Build<string> {
  const build = compileConstraint(guard, layout, IN_GUARD);
  const variables = freeVariables(guard).filter(({ freshTail }) => !freshTail);
  return (frame) => {
    const text = display.constraint(guard, layout, frame);
    if (guard.kind === 'truth') return `${text} never holds`;
    if (build(frame) === FALSE) return `${text} is missing: a stream has no current value yet`;
    const known = variables.flatMap((variable) => {
      const held = layout.reader(variable)!(frame);
      if (!(held instanceof Var)) return [];
      const name = display.term(variable, layout, frame);
      const value = deref(held);
      if (!(value instanceof Var)) return [`${name} is ${show(value, undefined, 60)}`];
      return value.facts ? [] : [`${name} is unknown`];
    });
    return `${text} is missing${known.length > 0 ? `: ${listed(known)}` : ''}`;
  };
}
