import { verify as verifyAll } from '../../explore/verify';
import { verdictsJson } from '../../formats/search/json';
import { verdictText } from '../../formats/search/text';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import * as options from '../options';
import { withOutput, type Output } from '../output';
import { perform } from '../progress';
import { prepareSearch } from '../search';
import { tell } from '../terminal';

const FORMATS = ['text', 'json'];

export const verify: Command = {
  usage: 'verify <file>',
  summary: "model-check the program's temporal properties",
  positionals: { file: options.FILE },
  options: {
    ltl: options.repeated("a formula to check, in place of the file's properties"),
    format: options.format(FORMATS),
    ...options.OUTPUT_OPTIONS,
    ...options.RUN_OPTIONS,
    ...options.PROGRAM_OPTIONS,
    ...options.LIMIT_OPTIONS,
  },
  examples: [
    ['tccp verify crossing', "check the file's own properties"],
    ["tccp verify crossing --ltl 'eventually Gate = down'", 'a formula that fails, and why'],
  ],
  run: (flags) => withOutput(flags, (output) => check(flags, output)),
};

async function check(flags: Flags, output: Output): Promise<ExitCode> {
  const format = options.formatOf(flags, FORMATS);
  const { program, options: search, context } = await prepareSearch(flags, output);
  const verdicts = await perform(
    verifyAll(program, { ...search, ltl: options.stringsOf(flags, 'ltl') }),
  );
  if (format === 'json') output.write(`${JSON.stringify(verdictsJson(verdicts))}\n`);
  else for (const verdict of verdicts) output.write(verdictText(verdict, context));
  output.flush();
  const causes = verdicts.flatMap(
    (it) => it.counterexample?.failure?.diagnostic ?? it.reason ?? [],
  );
  new Map(causes.map((cause) => [cause.message, cause])).forEach((cause) => tell(cause));
  if (verdicts.some(({ verdict }) => verdict === 'fails')) return EXIT.failed;
  return verdicts.some(({ verdict }) => verdict === 'unknown') ? EXIT.unknown : EXIT.fine;
}
