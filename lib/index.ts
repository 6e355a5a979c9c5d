// The public API. All else is closed, and may change.
export { load } from './api/program';
export { TccpError } from './source/diagnostic';

export type { LoadOptions } from './api/languages';
export type { Program, SearchOptions } from './api/program';
export type { Input } from './api/rows';
export type { Reactor, Run, RunOptions } from './api/run';
export type { Exploration } from './explore/graph';
export type { Reachability } from './explore/reach';
export type { Trace } from './explore/traces';
export type { Verdict } from './explore/verify';
export type { Witness } from './explore/witness';
export type { Automaton } from './formats/automaton/json';
export type { Derivation } from './machines/machine';
export type { End, EndRecord, InstantRecord } from './simulate/records';
export type { Diagnostic } from './source/diagnostic';
export type { Limits } from './source/limits';
export type { ConstraintSystem, Host, Solver } from './store/system';
export type { Fact, Struct, Term, Var } from './terms/term';
