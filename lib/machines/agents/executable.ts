import type { AgentProgram } from '../../check/program';
import { error, TccpError, textError } from '../../source/diagnostic';
import type { Source } from '../../source/source';
import { Store } from '../../store/store';
import { keyOf, type Constraint } from '../../syntax/expression';
import { descendants, freeVariables, type Tree } from '../../syntax/walk';
import { Var } from '../../terms/term';
import type { Executable, Setting } from '../executable';
import { inputOf } from '../inputs';
import type { Machine, MachineOptions } from '../machine';
import type { Sources } from './compiler';
import { compileConstraint } from './constraints';
import { domainConstraints } from './domains';
import { Layout } from './frame';
import { IN_GUARD } from './terms';
import { Uses } from './uses';

type MachineClass = new (sources: Sources, setting: Setting, options: MachineOptions) => Machine;

/** A checked program of tccp or tcc, with the machine that runs it. */
export function agentExecutable(
  program: AgentProgram,
  setting: Setting,
  Machine: MachineClass,
): Executable {
  const { language, goal, vocabulary, outputs, untold, properties, remarks } = program;
  let uses: Uses | undefined;
  return {
    ...setting,
    ...{ language, vocabulary, outputs, untold, properties, remarks },
    inputs: program.inputs.map((input) => inputOf(input, setting.limits)),
    assignments: false,
    keepsStore: language === 'tccp',
    start(options) {
      if (!goal) throw noGoal(program, setting.source);
      uses ??= new Uses(program.procedures, language === 'tccp');
      const { source, functions } = setting;
      const sources = { source, program: { ...program, goal }, uses, functions };
      return new Machine(sources, setting, options);
    },
  };
}

function noGoal({ procedures }: AgentProgram, { name }: Source): TccpError {
  const [declaration] = [...procedures.values()].at(-1) ?? [];
  const parameters = declaration?.parameters.map((it) => ('name' in it ? it.name : '_'));
  const call = parameters?.length
    ? `${declaration.name}(${parameters.join(', ')})`
    : declaration?.name;
  const example = call ? `, as in --goal '${call}'` : '';
  return textError(
    `${name} has no goal: end it with an agent to run, or give one with --goal${example}`,
  );
}

/** Refuses the constraints of a program that none of its systems can ever own. */
export function expectOwned(program: AgentProgram, { systems, limits }: Setting): void {
  const store = new Store({ systems, limits, warn: () => {} });
  const bodies = [...program.procedures.values()].flat().map(({ body }) => body);
  const trees = [...domainConstraints(program), ...bodies, ...(program.goal ? [program.goal] : [])];
  const atoms = trees.flatMap((tree) => descendants(tree, (it) => !isAtomic(it))).filter(isAtomic);
  const errors = atoms.flatMap((constraint) => {
    const keys = freeVariables(constraint).map(keyOf);
    const layout = new Layout({ store, limits, hasStreams: program.language === 'tccp' }, keys);
    const built = compileConstraint(
      constraint,
      layout,
      IN_GUARD,
    )(keys.map((key) => new Var(key.split('#')[0])));
    const refusal = store.unowned(built);
    return refusal ? [error(refusal, constraint.span)] : [];
  });
  if (errors.length > 0) throw new TccpError('text', errors);
}

function isAtomic(tree: Tree): tree is Constraint {
  return 'kind' in tree && ['comparison', 'membership', 'token'].includes(tree.kind);
}
