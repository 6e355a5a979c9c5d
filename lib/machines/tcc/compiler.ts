// Compiles each agent of tcc to its rule.
import type { Agent, AgentOf, Branch } from '../../syntax/agent';
import { keyOf, type Constraint, type Domain, type Expression } from '../../syntax/expression';
import { Branches, type ChoiceAgent } from '../agents/branches';
import type { Role } from '../agents/code';
import { AgentCompiler, type Sources } from '../agents/compiler';
import { compileTell, type Guard } from '../agents/constraints';
import { always } from '../agents/explain';
import type { Build, Layout, World } from '../agents/frame';
import { compileGuard } from '../agents/guards';
import { compileTerm, IN_TELL } from '../agents/terms';
import * as values from '../agents/values';
import { aborted, failedAssertion } from '../failure';
import type { MachineOptions } from '../machine';
import type { Fate, Instant, Step } from './instant';
import { judgeOf, judgeOfEnding, judgeOfSum } from './judges';
import * as rules from './rules';
import { SCOPE, type Scopes } from './scopes';
import { TemporalForms, type Parts } from './temporal';

type Ending = AgentOf<'unless' | 'assert'>;

export class TccCompiler extends AgentCompiler<Instant> {
  private readonly temporal: TemporalForms;
  private readonly ending: Role<Step> = {
    name: 'ending',
    compile: (agent: Ending, layout) =>
      this.explained(this.end(agent, layout), agent, this.text(agent, layout), () =>
        judgeOfEnding(agent, layout, this.display),
      ),
  };
  private readonly deciding: Role<Step> = {
    name: 'deciding',
    compile: (agent: ChoiceAgent, layout) => {
      const step = rules.decide(
        this.branches(agent, layout, (branch) => this.taken(branch, layout)),
      );
      return this.explained(step, agent, this.text(agent, layout), () =>
        judgeOfSum(agent, layout, this.display),
      );
    },
  };

  constructor(
    sources: Sources,
    world: World,
    options: MachineOptions,
    private readonly scopes: Scopes,
    parts: Parts,
  ) {
    super(sources, world, options, [SCOPE]);
    this.temporal = new TemporalForms(this, sources.functions, parts);
  }

  compile(agent: Agent, layout: Layout): Step {
    return this.explained(this.rule(agent, layout), agent, this.text(agent, layout), () =>
      judgeOf(agent, layout, this.display),
    );
  }

  private rule(agent: Agent, layout: Layout): Step {
    const compile = (part: Agent): Step => this.compile(part, layout);
    const ask = (guard: Constraint, body: Step, fate: Fate): Step =>
      this.waiting(compileGuard(guard, layout), body, agent, layout, fate);
    switch (agent.kind) {
      case 'skip':
        return rules.skip;
      case 'abort':
        return rules.abort(aborted(agent.span, false));
      case 'tell':
        return compileTell(agent.constraint, layout);
      case 'parallel':
        return rules.parallel(agent.agents.map(compile), agent.span);
      case 'hide':
        return rules.hiding(this.hidden(agent, layout), compile(agent.body));
      case 'call':
        return rules.call(this.callee(agent, layout));
      case 'choice': {
        const [branch, ...others] = agent.branches;
        if (others.length > 0) return this.sum(agent, layout);
        return ask(branch.guard, this.taken(branch, layout), 'dropped');
      }
      case 'whenever':
        return ask(agent.guard, compile(agent.body), 'kept');
      case 'now':
        return rules.parallel(bothAsks(agent).map(compile), agent.span);
      case 'unless':
      case 'assert':
        return rules.atEnd(this.spawner(agent, layout, this.ending));
      case 'indexed-choice':
        return this.bounded(values.boundsOf(agent.domain), this.sum(agent, layout), agent, layout);
      case 'indexed-parallel': {
        const step = this.forEach(agent, this.indexes(agent.domain, layout), layout);
        return this.bounded(values.boundsOf(agent.domain), step, agent, layout);
      }
      case 'watching':
      case 'time':
        return this.scoped(agent, layout);
      case 'with':
        return this.with(agent, layout);
      case 'evaluate':
        return this.evaluate(agent, layout);
      case 'next':
      case 'always':
      case 'eventually':
      case 'timed':
        return this.temporal.rule(agent, layout);
      default:
        throw new Error(`check leaves no ${agent.kind} in tcc`);
    }
  }

  /** The step is taken once its bounds are known, which must be within the instant. */
  bounded(bounds: readonly Expression[], step: Step, agent: Agent, layout: Layout): Step {
    const unknown = bounds.filter(({ kind }) => kind !== 'number');
    if (unknown.length === 0) return step;
    return this.waiting(values.compileKnown(unknown, layout), step, agent, layout, 'needs');
  }

  private waiting(guard: Guard, body: Step, agent: Agent, layout: Layout, fate: Fate): Step {
    return rules.ask(guard, body, this.spawner(agent, layout), fate);
  }

  private end(agent: Ending, layout: Layout): Step {
    if (agent.kind === 'unless') {
      const guards = agent.guards.map((guard) => compileGuard(guard, layout));
      return rules.unless(guards, this.spawner(agent.body, layout));
    }
    return rules.check(compileGuard(agent.constraint, layout), (frame) =>
      failedAssertion(this.display.constraint(agent.constraint, layout, frame), agent.span),
    );
  }

  private sum(agent: ChoiceAgent, layout: Layout): Step {
    const guards = this.branches(agent, layout, () => rules.skip);
    const decision = this.spawner(agent, layout, this.deciding);
    return rules.sum(guards, this.spawner(agent, layout), decision);
  }

  private branches(agent: ChoiceAgent, layout: Layout, body: (of: Branch) => Step): Branches<Step> {
    const indexes = agent.kind === 'choice' ? undefined : this.indexes(agent.domain, layout);
    return new Branches(agent, layout, this.display, body, indexes);
  }

  /** The body of a branch. An explanation shows the branch itself if it has a label. */
  private taken(branch: Branch, layout: Layout): Step {
    return this.explained(
      this.compile(branch.body, layout),
      branch,
      (frame) => this.display.branch(branch, layout, frame),
      () => branch.labels && always('ask', 'is taken'),
    );
  }

  private indexes(domain: Domain, layout: Layout): values.Indexes {
    return values.compileIndexes(domain, layout, (value) => this.argument(value, layout));
  }

  private scoped({ kind, guard, body }: AgentOf<'watching' | 'time'>, layout: Layout): Step {
    const scope = this.scopes.compile(kind, guard, layout);
    return layout.shadow(SCOPE, (slot): Step => {
      const spawn = this.spawner(body, layout);
      const start: Step =
        kind === 'time'
          ? (frame, instant) => instant.resume(spawn(frame))
          : this.compile(body, layout);
      return (frame, instant) => {
        frame[slot] = scope(frame);
        start(frame, instant);
      };
    });
  }

  private with(agent: AgentOf<'with'>, layout: Layout): Step {
    const value = values.compileValue(agent.term, layout);
    const known = values.compileKnown([agent.term], layout);
    const slot = layout.declare(keyOf(agent.variable));
    const body = this.compile(agent.body, layout);
    const step: Step = (frame, instant) => {
      frame[slot] = value(frame);
      body(frame, instant);
    };
    return this.waiting(known, step, agent, layout, 'dropped');
  }

  private evaluate(agent: AgentOf<'evaluate'>, layout: Layout): Step {
    const { functions } = this.sources;
    const { operands, evaluate } = values.compileEvaluation(agent.expression, layout, functions);
    const target = compileTerm(agent.target, layout, IN_TELL);
    const origin = [agent.span];
    const step: Step = (frame, instant) => instant.equate(target(frame), evaluate(frame), origin);
    return this.waiting(values.compileKnown(operands, layout), step, agent, layout, 'dropped');
  }

  /** Terms are passed by substitution: `p(X + 1)` reads X afresh in each instant. */
  protected argument(term: Expression, layout: Layout): Build {
    return compileTerm(term, layout, { ...IN_TELL, outlivesStore: true });
  }
}

/** `now c then A else B` is `now c then A || now c else B`. */
function bothAsks({ guard, then, otherwise, span }: AgentOf<'now'>): Agent[] {
  return [
    { kind: 'choice', branches: [{ guard, body: then, span }], span },
    { kind: 'unless', guards: [guard], body: otherwise, span },
  ];
}
