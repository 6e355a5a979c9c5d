import type { AgentProgram } from '../../check/program';
import { hasKind, type Tree } from '../../syntax/walk';
import { signatureOfCall } from './uses';

/** Whether this very node of a program may put a question to the chooser. */
export function choiceTest({ procedures }: AgentProgram): (part: Tree) => boolean {
  return (part) => {
    if (hasKind(part, 'choice')) return part.branches.length > 1;
    if (hasKind(part, 'call')) return procedures.get(signatureOfCall(part))!.length > 1;
    return hasKind(part, 'indexed-choice') || hasKind(part, 'eventually');
  };
}
