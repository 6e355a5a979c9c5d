import type { TraceContext } from '../formats/trace/writer';
import { subjectOf } from '../formats/trace/chronogram';
import type { Executable } from '../machines/executable';
import type { ObserverOptions } from '../simulate/observer';
import type { Output } from './output';

/** What the writer of a trace is told. */
export function traceContext(
  program: Executable,
  options: ObserverOptions,
  { colours, width }: Pick<Output, 'colours' | 'width'>,
): TraceContext {
  const { source, language, vocabulary, limits } = program;
  const inputs = options.show ? undefined : program.inputs;
  const subject = subjectOf(program, options);
  return { ...subject, source, language, vocabulary, inputs, limits, colours, width };
}
