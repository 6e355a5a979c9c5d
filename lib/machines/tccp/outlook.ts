// What the text of a process says of its future. A search asks, to save itself work.
import type { AgentProgram } from '../../check/program';
import { descendants, hasKind } from '../../syntax/walk';
import { choiceTest } from '../agents/choosing';
import type { Code, Process } from '../agents/code';
import { Prospect } from '../agents/prospect';

/** Whether a process may make a choice in its next step. What follows an ask comes later. */
export function choosingTest(program: AgentProgram): (process: Process<unknown>) => boolean {
  const isChoice = choiceTest(program);
  return ({ code }) =>
    (code.chooses ??= descendants(code.node, (part) => !hasKind(part, 'choice')).some(isChoice));
}

/** Whether some code may ever tell or ask a predicate. A fold may follow any token. */
export function predicateTest(program: AgentProgram): (code: Code<unknown>) => boolean {
  const hasTokens = program.vocabulary.tokens.size > 0;
  const predicate = new Prospect(
    program,
    (part) => hasKind(part, 'token') || (hasTokens && hasKind(part, 'timed')),
  );
  return ({ node }) => predicate.liesBefore(node);
}
