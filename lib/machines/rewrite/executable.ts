import type { RewriteProgram } from '../../check/rewrite/program';
import type { ExternalFunctions } from '../../functions/functions';
import type { Executable, Setting } from '../executable';
import { inputOf } from '../inputs';
import { RewriteMachine } from './machine';

/** A checked rewrite system, with the machine that runs it. */
export function rewriteExecutable(
  program: RewriteProgram,
  external: ExternalFunctions,
  setting: Setting,
): Executable {
  const { vocabulary, outputs, properties, remarks } = program;
  return {
    ...setting,
    ...{ language: 'ttrs', vocabulary, outputs, properties, remarks },
    inputs: program.inputs.map((input) => inputOf(input, setting.limits)),
    assignments: true,
    keepsStore: false,
    start: (options) => new RewriteMachine(program, external, setting, options),
  };
}
