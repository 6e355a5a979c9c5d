// Compiles each agent of tccp to its rule.
import { runError } from '../../source/diagnostic';
import type { Agent, AgentOf, Branch } from '../../syntax/agent';
import { keyOf, type Constraint, type Domain, type Expression } from '../../syntax/expression';
import type { Tree } from '../../syntax/walk';
import { computes } from '../../terms/term';
import { Branches, type ChoiceAgent } from '../agents/branches';
import type { Argument } from '../agents/calls';
import { HELD, type Role } from '../agents/code';
import { AgentCompiler, type Sources } from '../agents/compiler';
import { compileReadiness, compileTell } from '../agents/constraints';
import { always, judgeOfFold } from '../agents/explain';
import type { Frame, Layout, World } from '../agents/frame';
import { compileGuard } from '../agents/guards';
import { compileOperand, compileTerm, IN_TELL } from '../agents/terms';
import {
  boundsOf,
  compileEvaluation,
  compileIndexes,
  compileKnown,
  type Indexes,
} from '../agents/values';
import { aborted, failedAssertion } from '../failure';
import type { MachineOptions } from '../machine';
import type { Instant, Step } from './instant';
import { judgeOf } from './judges';
import { compilePush } from './push';
import * as rules from './rules';
import { compileFold } from './timed';

export class TccpCompiler extends AgentCompiler<Instant> {
  private readonly folding: Role<Step> = {
    name: 'folding',
    extras: [HELD],
    compile: (agent: AgentOf<'timed'>, layout) => this.fold(agent, layout),
  };

  constructor(sources: Sources, world: World, options: MachineOptions) {
    super(sources, world, options, []);
  }

  compile(agent: Agent, layout: Layout): Step {
    return this.explained(this.rule(agent, layout), agent, this.text(agent, layout), () =>
      judgeOf(agent, layout, this.display),
    );
  }

  private rule(agent: Agent, layout: Layout): Step {
    const compile = (part: Agent): Step => this.compile(part, layout);
    switch (agent.kind) {
      case 'skip':
        return rules.skip;
      case 'tell':
        return this.reading([agent.constraint], agent, layout, () =>
          tell(agent.constraint, layout),
        );
      case 'choice':
      case 'indexed-choice':
        return rules.choice(this.branches(agent, layout), this.spawner(agent, layout));
      case 'now': {
        const guard = compileGuard(agent.guard, layout);
        return rules.conditional(guard, compile(agent.then), compile(agent.otherwise));
      }
      case 'parallel':
        return rules.parallel(agent.agents.map(compile), agent.span);
      case 'indexed-parallel':
        return this.forEach(agent, this.indexes(agent.domain, layout), layout);
      case 'hide': {
        const { body, span } = agent;
        // An explanation shows the parallel composition as a rule of its own.
        const parts = body.kind === 'parallel' && !this.tracer ? body.agents : [body];
        return rules.hiding(this.hidden(agent, layout), parts.map(compile), span);
      }
      case 'call':
        return this.reading(agent.args, agent, layout, () =>
          rules.call(this.callee(agent, layout)),
        );
      case 'push':
        return this.reading([agent.value], agent, layout, () => this.push(agent, layout));
      case 'evaluate':
        return this.reading([agent.target], agent, layout, () => this.evaluate(agent, layout));
      case 'timed': {
        const started = this.spawner(agent, layout, this.folding);
        return (frame, instant) => {
          const { code, frame: own } = started(frame, 0);
          code.step(own, instant);
        };
      }
      case 'assert':
        return rules.check(compileGuard(agent.constraint, layout), (frame) =>
          failedAssertion(this.display.constraint(agent.constraint, layout, frame), agent.span),
        );
      case 'abort':
        return rules.check(
          () => false,
          () => aborted(agent.span, true),
        );
      default:
        throw new Error(`the grammar of tccp has no ${agent.kind}`);
    }
  }

  /** An agent waits until each `cur(S)` in some of its parts has a value. */
  private reading(parts: readonly Tree[], agent: Agent, layout: Layout, rule: () => Step): Step {
    const ready = compileReadiness(parts, layout);
    return ready ? rules.once(ready, rule(), this.spawner(agent, layout)) : rule();
  }

  private branches(agent: ChoiceAgent, layout: Layout): Branches<Step> {
    const body = (branch: Branch): Step =>
      this.explained(
        rules.branch(this.spawner(branch.body, layout)),
        branch,
        (frame) => this.display.branch(branch, layout, frame),
        () => (agent.kind === 'choice' && isPlainAsk(agent) ? undefined : always('r2', 'is taken')),
      );
    const indexes = agent.kind === 'choice' ? undefined : this.indexes(agent.domain, layout);
    return new Branches(agent, layout, this.display, body, indexes);
  }

  private indexes(domain: Domain, layout: Layout): Indexes {
    const needed = domain.kind === 'set' ? domain.values.filter(isComputed) : boundsOf(domain);
    const known = compileKnown(needed, layout);
    const { size, at } = compileIndexes(domain, layout, (v) => compileTerm(v, layout, IN_TELL));
    const sizeIfKnown = (frame: Frame): number => {
      if (known(frame)) return size(frame);
      throw runError('the bounds of par and choice must be known when they start', domain.span);
    };
    return { size: sizeIfKnown, at };
  }

  private push({ stream, value, span }: AgentOf<'push'>, layout: Layout): Step {
    const push = compilePush(stream, layout, [span]);
    const build = compileTerm(value, layout, IN_TELL);
    return rules.tell((frame, instant) => push(frame, build(frame), instant));
  }

  private evaluate(agent: AgentOf<'evaluate'>, layout: Layout): Step {
    const { functions } = this.sources;
    const { operands, evaluate } = compileEvaluation(agent.expression, layout, functions);
    const target = compileTerm(agent.target, layout, IN_TELL);
    const origin = [agent.span];
    return rules.once(
      compileKnown(operands, layout),
      rules.tell((frame, teller) => teller.equate(target(frame), evaluate(frame), origin)),
      this.spawner(agent, layout),
    );
  }

  private fold(agent: AgentOf<'timed'>, layout: Layout): Step {
    const again = this.spawner(agent, layout, this.folding);
    const { functions } = this.sources;
    const { step, running } = compileFold(agent, layout, again, functions, this.options);
    return this.explained(step, agent, this.text(agent, layout), () =>
      judgeOfFold((frame) => running(frame).run),
    );
  }

  /** Arithmetic that cannot be done yet is told to a new variable, which is passed in its place. */
  protected argument(term: Expression, layout: Layout, name: string): Argument<Instant> {
    const build = compileTerm(term, layout, IN_TELL);
    const origin = [term.span];
    const namesakes = this.options.names.of(name);
    return (frame, instant) => {
      const value = build(frame);
      if (!computes(value)) return value;
      const variable = namesakes.fresh();
      instant.additions.equate(variable, value, origin);
      return variable;
    };
  }
}

function tell(constraint: Constraint, layout: Layout): Step {
  if (constraint.kind === 'comparison' && constraint.relation === '=') {
    const { left, right, span } = constraint;
    const isCell = right.kind === 'list' && right.items.length === 1;
    if (isCell && left.kind === 'variable' && right.tail?.kind === 'variable') {
      const [list, tail] = [left, right.tail].map((it) => layout.slotOf(keyOf(it))!);
      const [item] = right.items;
      const head = item.kind === 'wildcard' ? undefined : compileOperand(item, layout, IN_TELL);
      return rules.tellCell(list, head, tail, [span]);
    }
  }
  return rules.tell(compileTell(constraint, layout));
}

function isComputed({ kind }: Expression): boolean {
  return kind !== 'variable';
}

/** A choice with one branch, which has no label of its own to show. */
function isPlainAsk({ branches }: AgentOf<'choice'>): boolean {
  return branches.length === 1 && !branches[0].labels;
}
