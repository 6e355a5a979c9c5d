import { readFileSync } from 'node:fs';
import { textError } from '../../source/diagnostic';
import { didYouMean } from '../../source/wording';
import { bundledPrograms, findBundled, type Bundled } from '../bundled';
import { EXIT, type Command } from '../command';
import { stringOf } from '../options';
import { stdout } from '../terminal';

export const examples: Command = {
  usage: 'examples [name]',
  summary: 'list the bundled programs, or print one',
  positionals: { name: 'a bundled program, or one of their input files' },
  options: {},
  examples: [['tccp examples microwave', 'print the microwave controller']],
  async run(flags) {
    const name = stringOf(flags, 'name');
    stdout.write(name === undefined ? catalogue() : readFileSync(named(name).path, 'utf8'));
    return EXIT.fine;
  },
};

function named(name: string): Bundled {
  const found = findBundled(name);
  if (found) return found;
  const names = bundledPrograms().map((program) => program.name);
  const hint = didYouMean(name, names) ?? "'tccp examples' lists them";
  throw textError(`there is no bundled program ${name}`, undefined, hint);
}

/** The first line of each program is a comment that says what it shows. */
function catalogue(): string {
  const programs = bundledPrograms();
  const width = Math.max(...programs.map(({ name }) => name.length)) + 2;
  const { bold, dim } = stdout.colours;
  return programs
    .map(({ name, file, path }) => {
      const [summary] = readFileSync(path, 'utf8').split(/\r?\n/);
      const ending = dim(file.slice(name.length + 1).padEnd(6));
      return `${bold(name.padEnd(width))}${ending}${summary.replace(/^%\s*|\s*%$/g, '')}\n`;
    })
    .join('');
}
