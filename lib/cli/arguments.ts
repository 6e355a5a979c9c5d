// Reads the command line, with yargs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Argv, FallbackCompletionFunction } from 'yargs';
import yargs from 'yargs/yargs';
import { textError } from '../source/diagnostic';
import { didYouMean } from '../source/wording';
import { bundledPrograms, HOME } from './bundled';
import type { Command, Flags } from './command';
import { DEFAULT_WIDTH, stdout } from './terminal';

class Invocation {
  constructor(
    readonly command: Command,
    readonly flags: Flags,
  ) {}
}

/** Nothing, if yargs has answered by itself: with help, the version or completions. */
export async function readArguments(
  args: readonly string[],
  commands: readonly Command[],
): Promise<Invocation | undefined> {
  const parser = parserFor(commands);
  try {
    await new Promise<void>((resolve, reject) => {
      const words = args.map((arg) => (arg === '-' ? DASH : arg));
      void parser.parse(words, {}, (refusal, _, output) => {
        if (refusal) return reject(usageError(refusal.message, args, commands));
        if (output) stdout.write(`${output}\n`);
        resolve();
      });
    });
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Invocation) return thrown;
    throw thrown;
  }
}

function parserFor(commands: readonly Command[]): Argv {
  const { version } = JSON.parse(readFileSync(join(HOME, 'package.json'), 'utf8')) as Manifest;
  const parser = yargs()
    .scriptName('tccp')
    .locale('en')
    .usage('tccp <command> [options]')
    .usage('\nRuns, explores and verifies timed concurrent constraint programs.')
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .version(version)
    .alias('help', 'h')
    .example(commands.map(({ examples: [first] }) => [...first]))
    .epilogue("'tccp <command> --help' gives a command's options.")
    .wrap(Math.min(DEFAULT_WIDTH, stdout.width))
    .demandCommand(1, 'give a command')
    .strict();
  for (const command of commands) {
    // After a handler that returns, yargs lays out the whole help text, just in case.
    const leave = (flags: Flags): never => {
      throw new Invocation(command, withDashes(flags));
    };
    parser.command(command.usage, command.summary, (it) => describe(command, it), leave);
  }
  const summary = 'print a script that completes commands in bash or zsh';
  return parser.completion('completion', summary, complete);
}

/** Adds the bundled programs to what yargs offers. With nothing offered, a shell offers files. */
const complete: FallbackCompletionFunction = (word, { _: words }, offerOwn, done) => {
  offerOwn((_, own = []) => {
    const wantsProgram = word !== '' && words.length === 3 && words[1] !== 'playground';
    const names = wantsProgram ? bundledPrograms().map(({ name }) => name) : [];
    done([...own, ...names.filter((name) => name.startsWith(word))]);
  });
};

/** yargs drops a lone `-` among positional arguments, so it is given this in its place. */
const DASH = '\0';

function withDashes(flags: Flags): Flags {
  const restore = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(restore) : value === DASH ? '-' : value;
  return Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, restore(value)]));
}

interface Manifest {
  readonly version: string;
}

function describe({ positionals = {}, options, examples }: Command, parser: Argv): Argv {
  for (const [name, summary] of Object.entries(positionals)) {
    parser.positional(name, { describe: summary, type: 'string' });
  }
  return parser.options(options).example(examples.map((example) => [...example]));
}

/** Says what yargs refused in the form of our other messages. */
function usageError(message: string, args: readonly string[], commands: readonly Command[]): Error {
  const names = commands.map(({ usage }) => usage.split(' ')[0]);
  const command = commands[names.indexOf(args[0])] as Command | undefined;
  const help = `see 'tccp ${command ? `${args[0]} ` : ''}--help'`;
  if (!command && args[0] !== undefined && !args[0].startsWith('-')) {
    const asFile = /\.\w+$/.test(args[0]) ? `did you mean 'tccp run ${args[0]}'?` : undefined;
    return textError(
      `${args[0]} is no command`,
      undefined,
      didYouMean(args[0], names) ?? asFile ?? help,
    );
  }
  const unknown = /^Unknown arguments?: ([^,]*)/.exec(message)?.[1];
  const written = args.find((arg) => arg.split('=')[0].replace(/^-+/, '') === unknown);
  if (written?.startsWith('-')) {
    const known = Object.keys(command?.options ?? {}).map((name) => `--${name}`);
    const option = written.split('=')[0];
    return textError(`${option} is no option`, undefined, didYouMean(option, known) ?? help);
  }
  if (written) return textError(`${written} is one argument too many`, undefined, help);
  if (message.startsWith('Not enough non-option'))
    return textError('give a program', undefined, help);
  const plain = message
    .replace(/^Not enough arguments following: (.*)/, '--$1 needs a value')
    .replace(
      /^Invalid values:\s+Argument: (.*), Given: (.*), Choices: (.*)[^]*/,
      '--$1 is $2, but takes $3',
    );
  return textError(plain, undefined, help);
}
