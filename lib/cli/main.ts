import { readArguments } from './arguments';
import type { Command } from './command';
import { check } from './commands/check';
import { compile } from './commands/compile';
import { examples } from './commands/examples';
import { explore } from './commands/explore';
import { playground } from './commands/playground';
import { run } from './commands/run';
import { step } from './commands/step';
import { verify } from './commands/verify';
import { reportThrown } from './errors';

const COMMANDS: readonly Command[] = [
  run,
  check,
  step,
  explore,
  verify,
  compile,
  examples,
  playground,
];

export async function main(args: readonly string[]): Promise<void> {
  try {
    const invocation = await readArguments(args, COMMANDS);
    process.exitCode = await invocation?.command.run(invocation.flags);
  } catch (thrown) {
    process.exitCode = reportThrown(thrown);
  }
}
