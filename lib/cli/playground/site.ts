// The static files of the playground.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textError } from '../../source/diagnostic';
import { listed } from '../../source/wording';
import { HOME } from '../bundled';
import { codeOf, fileError } from '../system';

/** Each file's content, by its name. There are no folders. */
export type Site = ReadonlyMap<string, Buffer>;

const BUILT = join(HOME, 'dist', 'web');

export function readSite(): Site {
  if (!existsSync(join(BUILT, 'index.html'))) {
    throw textError('the playground has not been built', undefined, "run 'npm run build'");
  }
  return new Map(readdirSync(BUILT).map((name) => [name, readFileSync(join(BUILT, name))]));
}

/** Unless it `replaces`, it writes nothing to a folder that holds a file of one of the names. */
export function writeSite(site: Site, folder: string, replaces: boolean): void {
  const taken = [...site.keys()].filter((name) => existsSync(join(folder, name)));
  if (taken.length > 0 && !replaces) {
    const hint = 'give another folder, or --force to replace them';
    throw textError(`${folder} already holds ${listed(taken, 'and', 4)}`, undefined, hint);
  }
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, content] of site) writeFileSync(join(folder, name), content);
  } catch (thrown) {
    const isFile = codeOf(thrown) === 'EEXIST' || codeOf(thrown) === 'ENOTDIR';
    throw isFile
      ? textError(`${folder} cannot be a folder: a file is in the way`)
      : fileError('write to', folder, thrown);
  }
}
