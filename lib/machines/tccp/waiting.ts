import { listed } from '../../source/wording';
import type { Agent } from '../../syntax/agent';
import type { Expression } from '../../syntax/expression';
import { freeVariables } from '../../syntax/walk';
import type { Process } from '../agents/code';
import { streamReadsIn } from '../agents/constraints';
import type { Display } from '../agents/display';
import { currentOf } from '../agents/streams';
import { compileKnown } from '../agents/values';

/** What a sleeping agent waits for. */
export function awaited(agent: Agent, { code, frame }: Process<unknown>, display: Display): string {
  const { layout } = code;
  if (agent.kind === 'choice' || agent.kind === 'indexed-choice') {
    const branches = agent.kind === 'choice' ? agent.branches : [agent.branch];
    const kept = frame.slice(0, code.keys.length);
    const guards = branches.map(({ guard }) => display.constraint(guard, layout, kept));
    if (agent.kind === 'choice') return listed(guards, 'or');
    const { index, domain, span } = agent;
    const range = { kind: 'membership', term: index, domain, span } as const;
    return `${guards[0]} for some ${display.constraint(range, layout, kept)}`;
  }
  const names = (terms: readonly Expression[]): string =>
    listed([...new Set(terms.map((term) => display.term(term, layout, frame)))]);
  const reads = streamReadsIn([agent], layout);
  const empty = reads
    .filter(({ name }) => name === 'cur')
    .map(({ args }) => args[0])
    .filter((stream) => currentOf(layout.reader(stream)!(frame)) === undefined);
  if (empty.length > 0) return `a current value of ${names(empty)}`;
  const operands = freeVariables(agent.kind === 'evaluate' ? agent.expression : agent);
  return `the value of ${names(operands.filter((it) => !compileKnown([it], layout)(frame)))}`;
}
