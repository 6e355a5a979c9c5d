import { rowFromLine } from '../formats/input/constraints';
import { rowFromObject } from '../formats/input/object';
import type { Executable } from '../machines/executable';
import type { Row } from '../machines/row';
import { namesFor } from '../simulate/query';
import { Source } from '../source/source';

/** What the environment gives in one instant: values by name, tokens, or a line of constraints. */
export type Input =
  Readonly<Record<string, unknown>> | readonly string[] | ReadonlySet<string> | string;

export function rowOf(input: Input, program: Executable): Row {
  const { limits } = program;
  return typeof input === 'string'
    ? rowFromLine(new Source('<input>', input), program, { ...namesFor(program), limits })
    : rowFromObject(input, program, limits);
}

export function* rowsFrom(inputs: Iterable<Input>, program: Executable): Generator<Row> {
  for (const input of inputs) yield rowOf(input, program);
}
