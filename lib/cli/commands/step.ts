import { isFailing } from '../../simulate/records';
import { Stepper } from '../../simulate/stepper/stepper';
import { textError } from '../../source/diagnostic';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import { traceContext } from '../context';
import { openInput, openProgram } from '../files';
import * as options from '../options';
import { Prompt } from '../step/prompt';
import { Session } from '../step/session';
import { stdout, tell } from '../terminal';

export const step: Command = {
  usage: 'step <file>',
  summary: 'walk a run by hand: forwards, backwards, choosing branches, asking the store',
  positionals: { file: "a program: a file, or a name from 'tccp examples'" },
  options: {
    agents: options.flag('add the agents to each instant that is shown'),
    explain: options.flag('add the rule that each agent applied, and why'),
    ...options.RUN_OPTIONS,
    ...options.PROGRAM_OPTIONS,
    ...options.LIMIT_OPTIONS,
  },
  examples: [
    ['tccp step crossing', 'a prompt, at which help lists the commands'],
    ['tccp step abro --input abro.csv --explain', 'the rules of each instant, on a table of input'],
    ["echo 'until Gate = down' | tccp step crossing", 'commands from a script'],
  ],
  run: walk,
};

async function walk(flags: Flags): Promise<ExitCode> {
  const settings = { ...options.simulationOptionsOf(flags), warn: tell };
  const instants = options.integerOf(flags, 'instants');
  if (flags.file === '-' || flags.input === '-') {
    const what = flags.file === '-' ? 'the program' : '--input';
    throw textError(`step reads its commands from standard input, so ${what} must be a file`);
  }
  const program = await openProgram(flags);
  const rows = await openInput(program, flags);
  const stepper = new Stepper(program, { ...settings, instants, rows: rows && [...rows] });
  await new Prompt(new Session(stepper, flags, traceContext(program, settings, stdout))).converse();
  return stepper.end && isFailing(stepper.end) ? EXIT.failed : EXIT.fine;
}
