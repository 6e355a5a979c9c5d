import { pathToFileURL } from 'node:url';

/** It stays outside the bundle, since `import` does not work in the script that `launch` runs. */
export function importFile(path: string): Promise<unknown> {
  return import(pathToFileURL(path).href);
}
