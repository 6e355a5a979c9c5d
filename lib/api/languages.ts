// From a text to something that can run, in any of the languages.
import { checkAgentProgram } from '../check/agents';
import { checkRewriteProgram } from '../check/rewrite';
import { checkSignalProgram } from '../check/signal';
import { Functions, type ExternalFunctions } from '../functions/functions';
import { agentExecutable, expectOwned } from '../machines/agents/executable';
import type { Executable, Setting } from '../machines/executable';
import { rewriteExecutable } from '../machines/rewrite/executable';
import { signalExecutable } from '../machines/signal/executable';
import { TccMachine } from '../machines/tcc/machine';
import { TccpMachine } from '../machines/tccp/machine';
import { textError } from '../source/diagnostic';
import { limitReached, limitsWith, type Limits } from '../source/limits';
import { Source } from '../source/source';
import { listed } from '../source/wording';
import type { ConstraintSystem } from '../store/system';
import { chooseSystems, isSystemPredicate } from '../store/systems';
import type { FunctionRule, Language } from '../syntax/item';
import {
  parseAgent,
  parseAgentProgram,
  parseRewriteProgram,
  parseSignalProgram,
} from '../syntax/parse';

/** The names of the languages, which are also the endings of their files. */
export const LANGUAGES = {
  tccp: 'tccp',
  tcc: 'tcc',
  ntcc: 'tcc',
  ttrs: 'ttrs',
  sig: 'signal',
  signal: 'signal',
} as const satisfies Record<string, Language>;

export type LanguageName = keyof typeof LANGUAGES;

export interface LoadOptions {
  /** The file's name, for messages. Its ending picks the language. */
  readonly name?: string;
  /** By default the name's ending tells it, and otherwise it is tccp. */
  readonly language?: LanguageName;
  /** An agent to run, in place of the program's own goal. */
  readonly goal?: string;
  /** Turns off the reading of fresh tails as `_`. */
  readonly strict?: boolean;
  /** Restricts the store to these constraint systems. */
  readonly systems?: readonly string[];
  readonly plugins?: readonly ConstraintSystem[];
  /** JavaScript functions that expressions may call. */
  readonly functions?: ExternalFunctions;
  readonly limits?: Partial<Limits>;
}

/** The options, with their defaults filled in. */
interface Loading extends Omit<LoadOptions, 'systems'> {
  readonly systems: readonly ConstraintSystem[];
  readonly functions: ExternalFunctions;
  readonly limits: Limits;
  /** Some built-in system may be missing. */
  readonly isRestricted: boolean;
}

type Loader = (source: Source, loading: Loading) => Executable;

const LOADERS: Record<Language, Loader> = {
  tccp: (source, loading) => loadAgents('tccp', source, loading),
  tcc: (source, loading) => loadAgents('tcc', source, loading),
  ttrs: loadRewriteSystem,
  signal: loadSignal,
};

export function languageOfFile(name: string): LanguageName | undefined {
  const ending = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  return Object.hasOwn(LANGUAGES, ending) ? (ending as LanguageName) : undefined;
}

export function loadExecutable(text: string, options: LoadOptions = {}): Executable {
  const { name = '<program>', functions = {}, plugins = [] } = options;
  const language = options.language ?? languageOfFile(name) ?? 'tccp';
  if (!Object.hasOwn(LANGUAGES, language)) {
    throw textError(`${language} is no language: there are ${listed(Object.keys(LANGUAGES))}`);
  }
  const limits = limitsWith(options.limits);
  const source = new Source(name, text.replace(/^\ufeff/, ''));
  if (text.length > limits.size) throw limitReached('size', limits, source.span(0, 0));
  const systems = chooseSystems(options.systems, plugins);
  const isRestricted = options.systems !== undefined;
  const loading = { ...options, systems, functions, limits, isRestricted };
  return LOADERS[LANGUAGES[language]](source, loading);
}

function loadAgents(language: 'tccp' | 'tcc', source: Source, loading: Loading): Executable {
  const { systems, limits, goal, strict } = loading;
  const program = checkAgentProgram(parseAgentProgram(source, language, limits), {
    language,
    strict,
    goal: goal === undefined ? undefined : parseAgent(new Source('--goal', goal), language, limits),
    externalFunctions: new Set(Object.keys(loading.functions)),
    isSystemPredicate: (name, arity) => isSystemPredicate(systems, name, arity),
  });
  const setting = settingOf(source, program.functions, loading);
  if (loading.isRestricted) expectOwned(program, setting);
  return agentExecutable(program, setting, language === 'tccp' ? TccpMachine : TccMachine);
}

function loadSignal(source: Source, loading: Loading): Executable {
  if (loading.goal !== undefined) {
    throw textError('--goal does not apply to SIGNAL: a file holds one program, which is run');
  }
  const setting = settingOf(source, [], loading);
  const items = parseSignalProgram(source, loading.limits);
  return signalExecutable(checkSignalProgram(items, source, setting.functionNames), setting);
}

function loadRewriteSystem(source: Source, loading: Loading): Executable {
  const { functions, limits, goal } = loading;
  if (goal !== undefined)
    throw textError('a timed rewrite system has no goal for --goal to replace');
  const externalFunctions = new Set(Object.keys(functions));
  const items = parseRewriteProgram(source, limits);
  if (items.length === 0) {
    throw textError('this rewrite system has no rules', source.span(0, 0), 'write NAME -> TERM.');
  }
  const program = checkRewriteProgram(items, { externalFunctions });
  return rewriteExecutable(program, functions, settingOf(source, program.functions, loading));
}

function settingOf(source: Source, rules: readonly FunctionRule[], loading: Loading): Setting {
  const { systems, functions: external, limits } = loading;
  const functionNames = new Set([...Object.keys(external), ...rules.map(({ name }) => name)]);
  const functions = new Functions(rules, external, limits);
  return { source, systems, functions, functionNames, limits };
}
