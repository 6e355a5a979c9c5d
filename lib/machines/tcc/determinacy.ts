import type { AgentProgram } from '../../check/program';
import { descendants, hasKind, type Tree } from '../../syntax/walk';
import { HELD, type Process } from '../agents/code';
import { callersIn, signatureOfCall } from '../agents/uses';
import { asWritten } from './scopes';

/** Two copies of an agent that never chooses do just what one does, so one is enough. */
export class Determinacy {
  private readonly choosing = new Set<string>();
  private readonly known = new Map<Tree, boolean>();

  constructor({ procedures }: AgentProgram) {
    for (const [signature, declarations] of procedures) {
      const chooses = declarations.length > 1 || descendants(declarations[0].body).some(isChoice);
      if (chooses) this.choosing.add(signature);
    }
    const callers = callersIn(procedures);
    for (const callee of this.choosing) {
      callers.get(callee)?.forEach((caller) => this.choosing.add(caller));
    }
  }

  isDeterminate(agent: Tree): boolean {
    if (!this.known.has(agent)) {
      const chooses = (part: Tree): boolean =>
        isChoice(part) || (hasKind(part, 'call') && this.choosing.has(signatureOfCall(part)));
      this.known.set(agent, !descendants(agent).some(chooses));
    }
    return this.known.get(agent)!;
  }

  withoutCopies<Step>(processes: Process<Step>[]): Process<Step>[] {
    if (new Set(processes.map(({ code }) => code)).size === processes.length) return processes;
    const seen = new Set<string>();
    return processes.filter((process) => {
      const { name, node, keys } = process.code;
      if (keys.at(-1) === HELD || !this.isDeterminate(node)) return true;
      const { size } = seen;
      return seen.add(`${name} ${asWritten(process.terms())}`).size > size;
    });
  }
}

function isChoice(tree: Tree): boolean {
  if (hasKind(tree, 'choice')) return tree.branches.length > 1;
  return hasKind(tree, 'indexed-choice') || hasKind(tree, 'eventually');
}
