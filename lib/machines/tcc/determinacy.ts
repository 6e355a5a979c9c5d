import type { AgentProgram } from '../../check/program';
import type { Tree } from '../../syntax/walk';
import { choiceTest } from '../agents/choosing';
import { HELD, type Process } from '../agents/code';
import { Prospect } from '../agents/prospect';
import { asWritten } from './scopes';

/** Two copies of an agent that never chooses do just what one does, so one is enough. */
export class Determinacy {
  private readonly choice: Prospect;

  constructor(program: AgentProgram) {
    this.choice = new Prospect(program, choiceTest(program));
  }

  isDeterminate(agent: Tree): boolean {
    return !this.choice.liesBefore(agent);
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
