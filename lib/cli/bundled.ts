// The programs that come with tccp.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { languageOfFile } from '../api/languages';

/** The folder of the package. */
export const HOME = join(__dirname, '..', '..');

const PROGRAMS = join(HOME, 'programs');

export interface Bundled {
  /** Its file's name without the ending. No two programs share one. */
  readonly name: string;
  readonly file: string;
  readonly path: string;
}

function bundledFiles(): Bundled[] {
  return readdirSync(PROGRAMS, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => ({
      name: name.replace(/\.\w+$/, ''),
      file: name,
      path: join(PROGRAMS, name),
    }));
}

export function bundledPrograms(): Bundled[] {
  return bundledFiles().filter(({ file }) => languageOfFile(file));
}

/** A program by its name, or any bundled file, such as a table of input, by its full name. */
export function findBundled(name: string): Bundled | undefined {
  const files = bundledFiles();
  return files.find(
    ({ file, name: stem }) => file === name || (stem === name && languageOfFile(file)),
  );
}
