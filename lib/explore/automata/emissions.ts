import type { Executable } from '../../machines/executable';
import type { Machine } from '../../machines/machine';
import { Observer } from '../../simulate/observer';
import type { End } from '../../simulate/records';
import { show } from '../../terms/show';
import { Struct } from '../../terms/term';
import { KeyReader } from '../keys/reader';
import { Symbols } from '../keys/symbols';
import { StateTable } from '../keys/table';
import { KeyWriter } from '../keys/writer';
import type { Emission } from './mealy';

/**
 * Numbers the distinct outputs of instants. They are kept as keys are, since a program with no
 * finite automaton may have millions.
 */
export class Emissions {
  /** The variables that are outputs. */
  readonly variables: readonly string[];
  private readonly isOutput: (token: Struct) => boolean;
  private readonly symbols = new Symbols();
  private readonly keys = new KeyWriter(this.symbols, false);
  private readonly table = new StateTable();

  /** The outputs are those that are named, or else everything but the inputs. */
  constructor(program: Executable, only: readonly string[] | undefined) {
    const { variables, tokens } = new Observer(program, { show: only });
    const isNamed = (only ?? program.outputs) !== undefined;
    const hidden = new Set(isNamed ? [] : program.inputs.map(({ name }) => name));
    const shown = new Set(tokens);
    this.variables = variables.filter((name) => !hidden.has(name));
    this.isOutput = ({ name, args }) => shown.has(name) && (args.length > 0 || !hidden.has(name));
  }

  /** The number of what the machine's last instant shows. */
  ofInstant(machine: Machine): number {
    const parts = machine.ticks().map(({ name, tick }) => Struct.of(name, [tick!]));
    return this.intern(parts, machine.tokens().filter(this.isOutput));
  }

  ofFailure(end: End): number {
    return this.intern([Struct.of(end, [])], []);
  }

  all(): Emission[] {
    const reader = new KeyReader(this.symbols);
    return Array.from({ length: this.table.size }, (_, number) => {
      const { parts, agents } = this.table.read(number, reader);
      const ticks = parts as readonly Struct[];
      if (ticks[0]?.args.length === 0)
        return { signals: [], tokens: [], failure: ticks[0].name as End };
      const tokens = agents.map((token) => show(token)).sort();
      return { signals: ticks.map(({ name, args }) => [name, args[0]]), tokens };
    });
  }

  /** A key puts its agents in an order of its own, so the tokens take their place. */
  private intern(parts: readonly Struct[], tokens: readonly Struct[]): number {
    this.keys.write({ parts, agents: tokens, facts: [] });
    this.keys.tag(0);
    return this.table.intern(this.keys);
  }
}
