// Compiles the agents of tcc that reach into later instants, most of them with a state of their own.
import type { Functions } from '../../functions/functions';
import type { Agent, AgentOf } from '../../syntax/agent';
import type { Expression } from '../../syntax/expression';
import { HELD, type Role } from '../agents/code';
import type { AgentCompiler } from '../agents/compiler';
import { always, judgeOfFold } from '../agents/explain';
import type { Build, Layout } from '../agents/frame';
import * as delays from './delays';
import type { Determinacy } from './determinacy';
import { DEBT, FRESH } from './fairness';
import type { Instant, Step } from './instant';
import { judgeOfStar } from './judges';
import type { Remanence } from './remanence';
import * as rules from './rules';
import { FoldAgent } from './timed';

export interface Parts {
  readonly determinacy: Determinacy;
  readonly remanence: Remanence;
}

interface Compiler extends AgentCompiler<Instant> {
  bounded(bounds: readonly Expression[], step: Step, agent: Agent, layout: Layout): Step;
}

type Star = AgentOf<'always' | 'eventually'>;

export class TemporalForms {
  private readonly folds = new Map<Agent, FoldAgent>();

  /** Runs the tree after each of the delays that are left. */
  private readonly counting: Role<Step> = {
    name: 'counting',
    extras: [delays.LEAST, delays.MOST],
    show: (text, [least, most]) => delays.showSchedule(text, least as number, most as number),
    compile: (body: Agent, layout) => {
      const [least, most] = [layout.slotOf(delays.LEAST)!, layout.slotOf(delays.MOST)!];
      const start = this.schedule(body, layout);
      const text: Build<string> = (frame) =>
        this.counting.show!(this.compiler.text(body, layout)(frame), [frame[least], frame[most]]);
      return this.compiler.explained(
        (frame, instant) => start(frame, instant, frame[least] as number, frame[most] as number),
        { span: body.span },
        text,
        () => always('next', 'counts down'),
      );
    },
  };

  private readonly delaying: Role<Step> = {
    name: 'delaying',
    extras: [DEBT],
    compile: (agent: Star, layout) => {
      const slot = layout.slotOf(DEBT)!;
      return this.star(agent, layout, (frame) => frame[slot]);
    },
  };

  private readonly sampling: Role<Step> = {
    name: 'sampling',
    extras: [HELD],
    compile: (agent: AgentOf<'timed'>, layout) => {
      const { compiler, parts } = this;
      const fold = this.foldOf(agent);
      const running = fold.running(layout);
      const step = fold.sample(
        layout,
        parts.remanence,
        compiler.spawner(agent, layout, this.telling),
      );
      return compiler.explained(step, agent, compiler.text(agent, layout), () =>
        judgeOfFold((frame) => running(frame).run),
      );
    },
  };

  private readonly telling: Role<Step> = {
    name: 'telling',
    extras: [HELD],
    compile: (agent: AgentOf<'timed'>, layout) =>
      this.foldOf(agent).tell(layout, this.compiler.spawner(agent, layout, this.sampling)),
  };

  constructor(
    private readonly compiler: Compiler,
    private readonly functions: Functions,
    private readonly parts: Parts,
  ) {}

  rule(agent: delays.Counted | AgentOf<'timed'>, layout: Layout): Step {
    const { compiler } = this;
    if (agent.kind === 'timed') {
      const sampling = compiler.spawner(agent, layout, this.sampling);
      return rules.atEnd((frame) => sampling(frame, 0));
    }
    const bounds = delays.delaysOf(agent);
    if (bounds) {
      const start = this.schedule(agent.body, layout);
      const step = delays.counted(agent, start, layout, compiler.text(agent, layout));
      return compiler.bounded([bounds.least, bounds.most], step, agent, layout);
    }
    if (agent.kind === 'next') return rules.next(compiler.spawner(agent.body, layout));
    const { body } = agent;
    if (agent.kind === 'eventually' || this.recurs(body))
      return this.star(agent, layout, () => FRESH);
    if (body.kind === 'parallel' && body.agents.some((part) => this.recurs(part))) {
      const each = body.agents.map((part): Agent => ({ ...agent, labels: undefined, body: part }));
      const steps = each.map((part) => compiler.compile(part, layout));
      return rules.parallel(steps, agent.span);
    }
    return rules.always(
      compiler.compile(body, layout),
      compiler.spawner(agent, layout),
      agent.span,
    );
  }

  /** Under `always`, the copies of this `*A` that wait together can do no more than one of them. */
  private recurs(agent: Agent): agent is AgentOf<'eventually'> {
    const isStar = agent.kind === 'eventually' && !agent.delays;
    return isStar && this.parts.determinacy.isDeterminate(agent.body);
  }

  private star(agent: Star, layout: Layout, debt: Build): Step {
    const { compiler } = this;
    const { body } = agent.kind === 'always' ? (agent.body as Star) : agent;
    const self = compiler.spawner(agent, layout, this.delaying);
    const text = compiler.text(agent, layout);
    const step = delays.eventually(agent, compiler.compile(body, layout), self, debt, text);
    return compiler.explained(step, agent, text, () => judgeOfStar);
  }

  private schedule(body: Agent, layout: Layout): delays.Schedule {
    const { compiler } = this;
    const waiting = compiler.spawner(body, layout, this.counting);
    return delays.schedule(compiler.compile(body, layout), compiler.spawner(body, layout), waiting);
  }

  private foldOf(agent: AgentOf<'timed'>): FoldAgent {
    if (!this.folds.has(agent)) this.folds.set(agent, new FoldAgent(agent, this.functions));
    return this.folds.get(agent)!;
  }
}
