import { compile } from '../explore/automata/compile';
import { explore, type Exploration } from '../explore/graph';
import { reach, type Reachability } from '../explore/reach';
import type * as space from '../explore/space';
import { finish } from '../explore/task';
import { traces, type Trace } from '../explore/traces';
import { verify, type Verdict } from '../explore/verify';
import { automatonOf, type Automaton } from '../formats/automaton/json';
import type { SimulationOptions } from '../simulate/simulation';
import { textError, type Diagnostic } from '../source/diagnostic';
import type { Language } from '../syntax/item';
import { loadExecutable, type LoadOptions } from './languages';
import { checked, checkedForLoad } from './options';
import { rowsFrom, type Input } from './rows';
import { run, start, type Reactor, type Run, type RunOptions } from './run';

export interface SearchOptions extends Omit<space.SearchOptions, 'rows' | 'manner'> {
  /** One for each instant. With none, every value of every declared input is tried. */
  readonly input?: Iterable<Input>;
}

/** A checked program. It holds no state, so it can be run and searched any number of times. */
export interface Program {
  readonly language: Language;
  /** The warnings and notes of the static check. */
  readonly remarks: readonly Diagnostic[];
  run(options?: RunOptions): Run;
  start(options?: SimulationOptions): Reactor;
  /** With `graph`, the result holds the states and edges themselves. */
  explore(options?: SearchOptions & { readonly graph?: boolean }): Exploration;
  traces(options?: SearchOptions): Iterable<Trace>;
  reach(condition: string, options?: SearchOptions): Reachability;
  /** Checks the formulas of `ltl`, or else the program's properties, or else that no run fails. */
  verify(options?: SearchOptions & { readonly ltl?: readonly string[] }): Verdict[];
  /** The minimal automaton of a determinate tcc program whose inputs are finite. */
  compile(options?: Pick<SearchOptions, 'show' | 'warn'>): Automaton;
}

/** Parses and checks a program. Throws a `TccpError` that holds all that is wrong with it. */
export function load(text: string, loadOptions: LoadOptions = {}): Program {
  if (typeof text !== 'string') throw textError('load takes the text of a program, as a string');
  const program = loadExecutable(text, checkedForLoad(loadOptions));
  const searching = <T extends SearchOptions>(options: T): T & space.SearchOptions => ({
    ...checked(options),
    rows: options.input && [...rowsFrom(options.input, program)],
  });
  return {
    language: program.language,
    remarks: program.remarks,
    run: (options = {}) => run(program, checked(options)),
    start: (options = {}) => start(program, checked(options)),
    explore: (options = {}) => finish(explore(program, searching(options))),
    traces: (options = {}) => traces(program, searching(options)),
    reach: (condition, options = {}) => finish(reach(program, condition, searching(options))),
    compile: (options = {}) => automatonOf(finish(compile(program, checked(options)))),
    verify: (options = {}) => finish(verify(program, searching(options))),
  };
}
