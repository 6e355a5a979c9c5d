import { counted } from '../../source/wording';
import { EXIT, type Command, type ExitCode, type Flags } from '../command';
import { reportThrown } from '../errors';
import { readProgram } from '../files';
import { FILE, LIMIT_OPTIONS, PROGRAM_OPTIONS, stringsOf } from '../options';
import { stdout, tell } from '../terminal';

export const check: Command = {
  usage: 'check <files..>',
  summary: 'report every static error and warning, and run nothing',
  positionals: { files: FILE },
  options: { ...PROGRAM_OPTIONS, ...LIMIT_OPTIONS },
  examples: [['tccp check first.tccp second.tcc', 'check two programs']],
  async run(flags) {
    const codes: ExitCode[] = [];
    for (const file of stringsOf(flags, 'files')) codes.push(await checkFile(file, flags));
    return codes.find((code) => code !== EXIT.fine) ?? EXIT.fine;
  },
};

async function checkFile(file: string, flags: Flags): Promise<ExitCode> {
  try {
    const { remarks, source } = await readProgram(file, flags);
    remarks.forEach(tell);
    const warnings = remarks.filter(({ severity }) => severity === 'warning').length;
    stdout.write(
      `${source.name}: ok${warnings > 0 ? `, with ${counted(warnings, 'warning')}` : ''}\n`,
    );
    return EXIT.fine;
  } catch (thrown) {
    return reportThrown(thrown);
  }
}
