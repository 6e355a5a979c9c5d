// `do A watching c` and `time A on c` govern all that A leaves for later instants. So each process
// keeps, in its first slot, the innermost such scope around it, and each scope the next.
import type { Constraint } from '../../syntax/expression';
import { show } from '../../terms/show';
import { Struct, type Term, type Watcher } from '../../terms/term';
import { Codes, type Process, type Role } from '../agents/code';
import type { Guard } from '../agents/constraints';
import type { Display } from '../agents/display';
import type { Build, Frame, Layout, World } from '../agents/frame';
import { compileGuard } from '../agents/guards';
import type { Uses } from '../agents/uses';

/** The key of a frame's scope, and the scope of an agent that has none around it. */
export const SCOPE = '#scope';
export const OUTERMOST = 0;

const guarding = (name: string): Role<Guard> => ({
  name,
  compile: (guard: Constraint, layout) => compileGuard(guard, layout),
});

const ROLES = { watching: guarding('watching'), time: guarding('time') };

/** What the final store of an instant means for the agents in a scope. */
type Verdict = 'running' | 'frozen' | 'killed';

export class Scopes {
  private readonly codes: Codes<Guard>;

  constructor(world: World, uses: Uses, merge: boolean) {
    this.codes = new Codes(world, uses, { prefix: '@', always: [SCOPE], merge });
  }

  /** Builds the scope of a body. One that is already around it adds nothing, and is left out. */
  compile(kind: keyof typeof ROLES, guard: Constraint, layout: Layout): Build {
    const spawn = this.codes.spawner(guard, ROLES[kind], layout);
    return (frame) => {
      const scope = spawn(frame).save();
      const parent = parentOf(scope);
      for (let outer = parent; outer instanceof Struct; outer = parentOf(outer)) {
        if (outer.name === scope.name && guardOf(outer) === guardOf(scope)) return parent;
      }
      return scope;
    };
  }

  /** Whether each `time` around a process has its tick. The watcher wakes when one that lacks it may. */
  allowsRunning({ frame }: Process<unknown>, watcher?: Watcher): boolean {
    for (let scope = frame[0]; scope instanceof Struct; scope = parentOf(scope)) {
      const { role, step: holds } = this.codes.named(scope.name);
      if (role === ROLES.time && !holds(scope.args as Frame, watcher)) return false;
    }
    return true;
  }

  /** The processes that no `watching` ends in this instant. One that is frozen does not watch. */
  survivors<Step>(processes: Process<Step>[]): Process<Step>[] {
    if (processes.every(({ frame }) => frame[0] === OUTERMOST)) return processes;
    const verdicts = new Map<Term, Verdict>([[OUTERMOST, 'running']]);
    return processes.filter(({ frame }) => this.judge(frame[0], verdicts) !== 'killed');
  }

  /** An agent's text, inside its scopes. */
  around(text: string, { frame }: Process<unknown>, display: Display): string {
    for (let scope = frame[0]; scope instanceof Struct; scope = parentOf(scope)) {
      const { role, node, layout } = this.codes.named(scope.name);
      const guard = display.constraint(node as Constraint, layout, scope.args as Frame);
      text = role === ROLES.time ? `time (${text}) on ${guard}` : `do (${text}) watching ${guard}`;
    }
    return text;
  }

  private judge(innermost: Term, verdicts: Map<Term, Verdict>): Verdict {
    const unjudged = [];
    let scope = innermost;
    for (; scope instanceof Struct && !verdicts.has(scope); scope = parentOf(scope))
      unjudged.push(scope);
    let verdict = verdicts.get(scope)!;
    for (const inner of unjudged.reverse()) {
      if (verdict === 'running') {
        const { role, step } = this.codes.named(inner.name);
        const holds = step(inner.args as Frame);
        if (role === ROLES.time && !holds) verdict = 'frozen';
        if (role === ROLES.watching && holds) verdict = 'killed';
      }
      verdicts.set(inner, verdict);
    }
    return verdict;
  }
}

function parentOf(scope: Struct): Term {
  return scope.args[0];
}

function guardOf({ args }: Struct): string {
  return args.length === 1 ? '' : asWritten(args.slice(1));
}

/** The same for terms that are the same in every instant, whatever the store says in this one. */
export function asWritten(terms: readonly Term[]): string {
  return terms.map((term) => show(term, ({ id }) => `_${id}`)).join();
}
