import type { AgentProgram } from '../../check/program';
import { descendants, hasKind, type Tree } from '../../syntax/walk';
import type { Process } from '../agents/code';
import { signatureOfCall } from '../agents/uses';

/** Whether a process may make a choice in its next step. What follows an ask comes later. */
export function choosingTest({ procedures }: AgentProgram): (process: Process<unknown>) => boolean {
  const chooses = (part: Tree): boolean =>
    hasKind(part, 'indexed-choice') ||
    (hasKind(part, 'choice') && part.branches.length > 1) ||
    (hasKind(part, 'call') && procedures.get(signatureOfCall(part))!.length > 1);
  return ({ code }) =>
    (code.chooses ??= descendants(code.node, (part) => !hasKind(part, 'choice')).some(chooses));
}
