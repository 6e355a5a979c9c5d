// A determinate tcc program with finitely many inputs and configurations is a finite automaton: its
// states are the configurations between instants, and an instant is a transition.
import type { Chooser } from '../../machines/choice';
import type { Executable } from '../../machines/executable';
import type { End } from '../../simulate/records';
import type { Warn } from '../../simulate/warnings';
import {
  inTextOrder,
  TccpError,
  textError,
  warning,
  type Diagnostic,
} from '../../source/diagnostic';
import { DEFAULT_LIMITS, limitReached } from '../../source/limits';
import type { Span } from '../../source/source';
import { Integers } from '../keys/integers';
import { NO_MONITOR, Search, type Listener } from '../search';
import { Space } from '../space';
import type { Task } from '../task';
import { Alphabet } from './alphabet';
import { Emissions } from './emissions';
import { growthIn } from './growth';
import { FAILED, type Mealy } from './mealy';
import { minimise } from './minimise';

interface CompileOptions {
  /** The outputs, in place of the program's own. */
  readonly show?: readonly string[];
  readonly warn?: Warn;
}

/** Towards the bound on all the work, a transition counts once for each so many bytes of its target. */
const BYTES_A_UNIT = 16;

/** The minimal automaton. */
export function* compile(program: Executable, options: CompileOptions = {}): Task<Mealy> {
  expectTcc(program);
  const alphabet = new Alphabet(program);
  inTextOrder(untoldWarnings(program)).forEach((it) => options.warn?.(it));
  const emissions = new Emissions(program, options.show);
  const tabulator = new Tabulator(program, alphabet, emissions, options.warn);
  const { search } = tabulator;
  yield* search.run(tabulator);
  if (search.cut) {
    const growth = growthIn(search);
    throw new TccpError('limit', [{ ...search.cut, notes: growth && [growth] }]);
  }
  const [targets, emitted] = [tabulator.targets, tabulator.emitted].map((column) =>
    new Int32Array(column.length).map((_, cell) => column.at(cell)),
  );
  const minimal = minimise({ size: search.table.size, targets, emitted }, alphabet.size);
  const agentsOf = (state: number): string[] => {
    search.load(minimal.representatives[state]);
    return search.space.machine.agents().map(({ text }) => text);
  };
  return { ...minimal, alphabet, emissions: emissions.all(), agentsOf };
}

function expectTcc({ language, source }: Executable): void {
  if (language === 'tcc') return;
  const reason = language === 'tccp' ? ', whose store outlives the instant' : '';
  const message = `only a tcc program can be compiled, and this is ${language}${reason}`;
  throw textError(message, source.span(0, 0), "'tccp explore --format dot' draws its state graph");
}

function untoldWarnings({ untold = [] }: Executable): Diagnostic[] {
  return untold.map(({ name, args, span }) => {
    const message = `${name} is asked, but is neither told nor an input, so it never holds in the automaton`;
    const hint = args.length > 0 ? 'use an input variable with a domain' : `declare input ${name}.`;
    return warning(message, span, hint);
  });
}

/** A space in which a run that has terminated goes on, and which notes the choices of an instant. */
class Reactor extends Space {
  choices: { readonly index: number; readonly span?: Span }[] = [];

  override advance(chooser: Chooser): End | undefined {
    this.choices = [];
    const end = super.advance({
      choose: (choice) => {
        const index = chooser.choose(choice);
        this.choices.push({ index, span: choice.describe().span });
        return index;
      },
    });
    return end === 'terminated' ? undefined : end;
  }
}

/** Fills in the table. The search goes through the states in order, and in each through the letters. */
class Tabulator implements Listener {
  readonly search: Search;
  readonly targets = new Integers();
  readonly emitted = new Integers();
  private readonly reactor: Reactor;
  /** The inputs that are choices. They come first among an instant's choices. */
  private readonly weights: readonly number[];
  private emission = 0;
  private work = 0;

  constructor(
    private readonly program: Executable,
    private readonly alphabet: Alphabet,
    private readonly emissions: Emissions,
    warn: Warn | undefined,
  ) {
    const readings = new Map(emissions.variables.map((name) => [name, 'ticks'] as const));
    this.reactor = new Reactor(program, readings, { warn });
    this.weights = alphabet.places.filter(({ radix }) => radix > 1).map(({ weight }) => weight);
    const read = (): boolean => {
      this.emission = emissions.ofInstant(this.reactor.machine);
      return false;
    };
    const strategy = { limits: program.limits, manner: 'whole' } as const;
    this.search = new Search(this.reactor, { ...NO_MONITOR, read }, strategy);
  }

  edge(source: number, target: number): void {
    this.add(source, target, this.emission);
  }

  stop(source: number, end: End): void {
    this.add(source, FAILED, this.emissions.ofFailure(end));
  }

  /** A cell that comes up again was reached by other choices of the agents, which must not matter. */
  private add(source: number, target: number, emission: number): void {
    const { targets, emitted, weights } = this;
    const { choices } = this.reactor;
    const letter = weights.reduce((sum, weight, i) => sum + weight * choices[i].index, 0);
    const cell = source * this.alphabet.size + letter;
    if (cell === targets.length) {
      targets.push(target);
      emitted.push(emission);
    } else if (targets.at(cell) !== target || emitted.at(cell) !== emission) {
      throw this.indeterminate(source);
    }
    this.spend(Math.ceil(this.search.keys.length / BYTES_A_UNIT));
  }

  /** Long before there are too many states, their size or their transitions can take for ever. */
  private spend(units: number): void {
    const { limits } = this.program;
    const states = Math.max(limits.states, DEFAULT_LIMITS.states);
    if ((this.work += units) > states) throw limitReached('states', { ...limits, states });
  }

  private indeterminate(source: number): TccpError {
    const placed = this.reactor.choices.slice(this.weights.length).filter(({ span }) => span);
    const culprit = placed.findLast(({ index }) => index > 0) ?? placed.at(0);
    const instant = this.search.pathTo(source).length;
    const message = `the program can make a choice here in instant ${instant}, so it is not determinate`;
    return textError(message, culprit?.span, 'let an input decide');
  }
}
