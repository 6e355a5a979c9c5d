import { LONG } from '../../machines/agents/cursor';
import type { Executable } from '../../machines/executable';
import type { Machine } from '../../machines/machine';
import { error, TccpError } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Source } from '../../source/source';
import { unlist } from '../../terms/list';
import { Var } from '../../terms/term';
import { Query } from '../query';

/** The test of a guard in a stepped run, which refuses to read the start of a stream that has lost it. */
export function guardOn(machine: Machine, guard: Source, program: Executable): () => boolean {
  const query = new Query(guard, program);
  const holds = query.on(machine);
  const wholes = [...query.readings].filter(([, reading]) => reading === 'whole');
  if (!program.vocabulary.hasStreams) return holds;
  return () => {
    for (const [name] of wholes) {
      const { items, tail } = unlist(machine.signals.get(name)!.term());
      if (items.length < LONG || !(tail instanceof Var)) continue;
      const message = `the start of ${name} is ${grouped(LONG)} elements back or more, and was not kept`;
      throw new TccpError('limit', [error(message, guard.span(), `ask about cur(${name})`)]);
    }
    return holds();
  };
}
