import type { AgentProgram } from '../../check/program';
import { descendants, hasKind, type Tree } from '../../syntax/walk';
import { callersIn, signatureOfCall } from './uses';

/** Finds whether an agent may come to something, in its own text or in that of any procedure it calls. */
export class Prospect {
  private readonly procedures = new Set<string>();
  private readonly known = new Map<Tree, boolean>();

  constructor(
    { procedures }: AgentProgram,
    private readonly isSought: (part: Tree) => boolean,
  ) {
    for (const [signature, declarations] of procedures) {
      if (declarations.some(({ body }) => descendants(body).some(isSought))) {
        this.procedures.add(signature);
      }
    }
    const callers = callersIn(procedures);
    for (const callee of this.procedures) {
      callers.get(callee)?.forEach((caller) => this.procedures.add(caller));
    }
  }

  liesBefore(agent: Tree): boolean {
    if (!this.known.has(agent)) {
      const leadsThere = (part: Tree): boolean =>
        this.isSought(part) ||
        (hasKind(part, 'call') && this.procedures.has(signatureOfCall(part)));
      this.known.set(agent, descendants(agent).some(leadsThere));
    }
    return this.known.get(agent)!;
  }
}
