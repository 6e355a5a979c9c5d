import { clockRemarks } from '../../check/signal/calculus';
import type { CheckedSignalProgram } from '../../check/signal';
import { booleansOf } from '../../check/signal/values';
import type { Term } from '../../terms/term';
import type { Executable, Setting } from '../executable';
import { inputOf } from '../inputs';
import type { Input } from '../row';
import { determinismRemark } from './determinism';
import { SignalMachine } from './machine';

/** A checked SIGNAL program, with the machine that runs it. */
export function signalExecutable(program: CheckedSignalProgram, setting: Setting): Executable {
  const { kernel, vocabulary, ports, properties } = program;
  const { systems, limits } = setting;
  const inputs = program.inputs.map((input) => inputOf(input, limits));
  const model = { kernel, booleans: booleansOf(kernel, inputs.map(samplesOf)), systems, limits };
  return {
    ...setting,
    ...{ vocabulary, properties, inputs },
    language: 'signal',
    outputs: ports,
    remarks: [
      ...program.remarks,
      ...clockRemarks(kernel, model.booleans),
      determinismRemark(model, inputs, program.name.span),
    ],
    assignments: true,
    keepsStore: false,
    start: (options) => new SignalMachine(model, inputs, options),
  };
}

/** Three values are enough to show that a domain is not Boolean. */
function samplesOf({ domain }: Input): Term[] {
  return Array.from({ length: Math.min(domain?.size ?? 0, 3) }, (_, i) => domain!.at(i));
}
