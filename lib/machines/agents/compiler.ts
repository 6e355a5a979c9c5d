// What the compilers of tccp and tcc have in common.
import type { AgentProgram } from '../../check/program';
import type { Functions } from '../../functions/functions';
import type { Source } from '../../source/source';
import type { Agent, AgentOf, Labelled } from '../../syntax/agent';
import { keyOf, type Expression } from '../../syntax/expression';
import type { AgentView, MachineOptions } from '../machine';
import { compileCall, type Argument, type Callee } from './calls';
import { Codes, type CodeOptions, type Process, type Role, type Spawn } from './code';
import { Display } from './display';
import { Tracer, type Judge } from './explain';
import { Layout, type Build, type Frame, type Hidden, type World } from './frame';
import type { BaseInstant } from './instant';
import { signatureOfCall, type Uses } from './uses';
import type { Indexes } from './values';

export type Step<Instant> = (frame: Frame, instant: Instant) => void;

export interface Sources {
  readonly source: Source;
  readonly program: AgentProgram & { readonly goal: Agent };
  readonly uses: Uses;
  readonly functions: Functions;
}

export abstract class AgentCompiler<Instant extends BaseInstant> {
  readonly codes: Codes<Step<Instant>>;
  readonly display: Display;
  readonly tracer: Tracer | undefined;
  /** An agent, from its start. */
  readonly start: Role<Step<Instant>> = {
    name: 'start',
    compile: (agent: Agent, layout) => this.compile(agent, layout),
  };

  constructor(
    protected readonly sources: Sources,
    protected readonly world: World,
    protected readonly options: MachineOptions,
    always: CodeOptions['always'],
  ) {
    const merge = options.saves === 'keys';
    this.codes = new Codes(world, sources.uses, { prefix: '#', always, merge });
    this.display = new Display(sources.program.language, options.names.naming, sources.source);
    this.tracer = options.explain ? new Tracer(options) : undefined;
  }

  abstract compile(agent: Agent, layout: Layout): Step<Instant>;

  /** Compiles an argument of a call that is no variable. `name` is its parameter's. */
  protected abstract argument(term: Expression, layout: Layout, name: string): Argument<Instant>;

  /** The goal, on a frame that has the given keys. */
  goal(keys: readonly string[], frame: Frame): Process<Step<Instant>> {
    return this.spawner(this.sources.program.goal, new Layout(this.world, keys))(frame);
  }

  view({ code, frame }: Process<Step<Instant>>): AgentView {
    const { role, keys, layout } = code;
    const node = code.node as Agent;
    const text = this.display.agent(node, layout, frame);
    const extras = frame.slice(keys.length - (role.extras?.length ?? 0), keys.length);
    return { text: role.show?.(text, extras) ?? text, span: node.span, labels: labelsOf(node) };
  }

  spawner(agent: Agent, layout: Layout, role = this.start): Spawn<Step<Instant>> {
    return this.codes.spawner(agent, role, layout);
  }

  text(agent: Agent, layout: Layout): Build<string> {
    return (frame) => this.display.agent(agent, layout, frame);
  }

  /** A step that also records its rule, if the run is being explained. */
  explained(
    step: Step<Instant>,
    node: Labelled,
    text: Build<string>,
    judge: () => Judge<Instant> | undefined,
  ): Step<Instant> {
    const compiled = this.tracer && judge();
    return compiled ? this.tracer!.wrap(step, node, text, compiled) : step;
  }

  protected callee(call: AgentOf<'call'>, layout: Layout): Callee<Step<Instant>, Instant> {
    return compileCall<Step<Instant>, Instant>(
      {
        call,
        layout,
        display: this.display,
        entry: ({ body }) => this.codes.entry(body, this.start),
        argument: (term, name) => this.argument(term, layout, name),
      },
      this.sources.program.procedures.get(signatureOfCall(call))!,
    );
  }

  protected hidden({ variables }: AgentOf<'hide'>, layout: Layout): Hidden[] {
    return variables.map((it) => ({
      namesakes: this.options.names.of(it.name),
      slot: layout.declare(keyOf(it)),
    }));
  }

  /** `par I in D A` is A, once for each value of I. */
  protected forEach(
    { index, body, span }: AgentOf<'indexed-parallel'>,
    indexes: Indexes,
    layout: Layout,
  ): Step<Instant> {
    const slot = layout.declare(keyOf(index));
    const step = this.compile(body, layout);
    return (frame, instant) => {
      const size = indexes.size(frame);
      instant.spend(size, span);
      for (let i = 0; i < size; i++) {
        frame[slot] = indexes.at(frame, i);
        instant.attempt(step, frame, span);
      }
    };
  }
}

/** The label before a choice belongs to its first branch. */
function labelsOf(agent: Agent): Agent['labels'] {
  return agent.labels ?? (agent.kind === 'choice' ? agent.branches[0].labels : undefined);
}
