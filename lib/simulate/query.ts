// A guard on the observed variables, asked from outside the program.
import { resolveConstraint, type ObservationOptions } from '../check/observation';
import { Layout } from '../machines/agents/frame';
import { compileGuard } from '../machines/agents/guards';
import { isCursor, Uses } from '../machines/agents/uses';
import type { Executable } from '../machines/executable';
import type { Machine, Reading } from '../machines/machine';
import type { Source } from '../source/source';
import { isSystemPredicate } from '../store/systems';
import type { Constraint } from '../syntax/expression';
import { parseConstraint } from '../syntax/parse';

/** What `check` must know to resolve the names in something said of a program. */
export function namesFor({ systems, functionNames }: Executable): ObservationOptions {
  return {
    functions: functionNames,
    isSystemPredicate: (name, arity) => isSystemPredicate(systems, name, arity),
  };
}

export class Query {
  /** How much of each variable it reads. */
  readonly readings: ReadonlyMap<string, Reading>;
  private readonly guard: Constraint;
  private readonly hasStreams: boolean;

  constructor(
    source: Source,
    private readonly program: Executable,
  ) {
    const { vocabulary, limits } = program;
    const options = { ...namesFor(program), anyToken: true };
    this.guard = resolveConstraint(parseConstraint(source, limits), vocabulary, options);
    this.hasStreams = vocabulary.hasStreams ?? false;
    const uses = new Uses(new Map(), this.hasStreams).of(this.guard);
    this.readings = new Map(
      Array.from(uses, ([name, use]) => [name, isCursor(use) ? 'value' : 'whole']),
    );
  }

  /** Gives the test of whether the machine's store entails it. */
  on({ store, signals }: Machine): () => boolean {
    const names = [...this.readings.keys()];
    const world = { store, limits: this.program.limits, hasStreams: this.hasStreams };
    const holds = compileGuard(this.guard, new Layout(world, names));
    const read = names.map((name) => signals.get(name)!);
    return () => holds(read.map((signal) => signal.term()));
  }
}
