// The JavaScript modules that --plugin and --functions name. A program's own text never loads one.
import { accessSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import type { ExternalFunctions } from '../functions/functions';
import { textError } from '../source/diagnostic';
import type { ConstraintSystem } from '../store/system';
import { fileError } from './system';

type Exports = Readonly<Record<string, unknown>>;

/** CommonJS or an ES module. What it exports by default counts among its exports. */
async function load(path: string): Promise<{ main: unknown; named: Exports }> {
  try {
    accessSync(path);
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
  try {
    const { importFile } = await import('./esm.js');
    const { default: main, ...named } = (await importFile(resolve(path))) as Exports;
    return { main, named };
  } catch (thrown) {
    const reason = thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : String(thrown);
    throw textError(`cannot load ${path}: ${reason.split('\n')[0]}${placeOf(thrown)}`);
  }
}

/** Node puts the place of a syntax error at the head of the stack, though only for CommonJS. */
function placeOf(thrown: unknown): string {
  const place = thrown instanceof SyntaxError && /^(.+):(\d+)\n/.exec(thrown.stack ?? '');
  return place && isAbsolute(place[1]) ? ` (line ${place[2]} of ${basename(place[1])})` : '';
}

/** A module exports one system or a list of them, by default, or else its members by name. */
export async function loadPlugins(paths: readonly string[]): Promise<ConstraintSystem[]> {
  const plugins: unknown[] = [];
  for (const path of paths) {
    const { main, named } = await load(path);
    plugins.push(...[(main as Exports | undefined)?.default ?? main ?? named].flat());
  }
  return plugins as ConstraintSystem[];
}

export async function loadFunctions(paths: readonly string[]): Promise<ExternalFunctions> {
  const functions = new Map<string, unknown>();
  for (const path of paths) {
    const { main, named } = await load(path);
    const exported = Object.entries({ ...(main as object), ...named });
    const found = exported.filter(([, value]) => typeof value === 'function');
    if (found.length === 0) {
      throw textError(`${path} exports no function by name`, undefined, 'write exports.name = …');
    }
    for (const [name, value] of found) {
      if (functions.has(name))
        throw textError(`${path} exports ${name}, and so does another module`);
      functions.set(name, value);
    }
  }
  return Object.fromEntries(functions) as ExternalFunctions;
}
