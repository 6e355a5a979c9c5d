// Starts the bundled command. Compiling it would take a third of a short run, so the build leaves
// V8's compiled code beside it. Another version of V8 refuses that code, and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const BUNDLE = join(__dirname, 'bundle.js');
export const CACHE = join(__dirname, 'bundle.cache');

type Main = (args: readonly string[]) => Promise<void>;
/** The bundle's text is this function. */
type Wrapper = (module: object, require: NodeJS.Require, dirname: string) => void;

/** Gives the script once the command has run, with all that it had to compile. */
export async function launch(args: readonly string[]): Promise<Script> {
  const text = readFileSync(BUNDLE, 'utf8');
  const cachedData = existsSync(CACHE) ? readFileSync(CACHE) : undefined;
  const script = new Script(text, { filename: BUNDLE, cachedData });
  const bundle = { exports: {} as { main: Main } };
  (script.runInThisContext() as Wrapper)(bundle, require, __dirname);
  await bundle.exports.main(args);
  return script;
}
