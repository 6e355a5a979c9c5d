// Opens the program and the input that the flags name.
import { InputReader } from '../formats/input/reader';
import { closeSync, openSync, statSync } from 'node:fs';
import { languageOfFile, loadExecutable, type LanguageName } from '../api/languages';
import type { InputFormat } from '../formats/input/options';
import type { Executable } from '../machines/executable';
import type { Row } from '../machines/row';
import { namesFor } from '../simulate/query';
import { Decoder, decodeText } from '../source/decode';
import { textError, warning } from '../source/diagnostic';
import { limitReached, type Limits } from '../source/limits';
import { Source } from '../source/source';
import { didYouMean } from '../source/wording';
import { bundledPrograms, findBundled } from './bundled';
import type { Flags } from './command';
import { loadFunctions, loadPlugins } from './modules';
import { limitsOf, listOf, stringOf, stringsOf } from './options';
import { chunksOf, fileError } from './system';
import { tell } from './terminal';

const STDIN = '<stdin>';

interface Opened {
  readonly name: string;
  readonly chunks: Iterable<Uint8Array>;
}

/** A file of the user's comes before a bundled one of the same name. */
function open(path: string, mayBeBundled: boolean, hint?: () => string | undefined): Opened {
  if (path === '-') return { name: STDIN, chunks: chunksOf(0, 'standard input') };
  try {
    const isOwn = statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
    const bundled = mayBeBundled && !isOwn ? findBundled(path) : undefined;
    const descriptor = openSync(bundled?.path ?? path, 'r');
    return { name: bundled?.file ?? path, chunks: closing(descriptor, path) };
  } catch (thrown) {
    throw fileError('read', path, thrown, hint?.());
  }
}

function* closing(descriptor: number, name: string): Generator<Uint8Array> {
  try {
    yield* chunksOf(descriptor, name);
  } finally {
    closeSync(descriptor);
  }
}

function readAll({ name, chunks }: Opened, limits: Limits): Uint8Array {
  const parts = [];
  let size = 0;
  for (const chunk of chunks) {
    if ((size += chunk.length) > limits.size) {
      throw limitReached('size', limits, new Source(name, '').span());
    }
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** Loads a program, and says nothing of its warnings. */
export async function readProgram(path: string, flags: Flags): Promise<Executable> {
  if (path === '-' && flags.input === '-') {
    throw textError('the program and its input cannot both come from standard input');
  }
  const limits = limitsOf(flags);
  const file = open(path, true, () =>
    didYouMean(
      path,
      bundledPrograms().map(({ name }) => name),
    ),
  );
  const { name } = file;
  const encoding = stringOf(flags, 'encoding');
  const text = decodeText(readAll(file, limits), { name, encoding, warn: tell });
  const language = stringOf(flags, 'lang') as LanguageName | undefined;
  if (!language && name !== STDIN && !languageOfFile(name)) {
    const message = `the ending of ${name} names no language, so it is read as tccp`;
    tell(
      warning(message, undefined, 'end it in .tccp, .tcc, .ntcc, .ttrs or .sig, or give --lang'),
    );
  }
  return loadExecutable(text, {
    ...{ name, language, limits },
    goal: stringOf(flags, 'goal'),
    strict: flags.strict === true,
    systems: listOf(flags, 'system'),
    plugins: await loadPlugins(stringsOf(flags, 'plugin')),
    functions: await loadFunctions(stringsOf(flags, 'functions')),
  });
}

/** Loads the program to be run. Its notes are left to `check`. */
export async function openProgram(flags: Flags): Promise<Executable> {
  const program = await readProgram(stringOf(flags, 'file')!, flags);
  for (const remark of program.remarks) if (remark.severity === 'warning') tell(remark);
  return program;
}

/** The rows of `--input`, read as they are needed. `beforeWaiting` runs before each read. */
export async function openInput(
  program: Executable,
  flags: Flags,
  beforeWaiting = (): void => {},
): Promise<Iterable<Row> | undefined> {
  const path = stringOf(flags, 'input');
  if (path === undefined) return undefined;
  const { name, chunks } = open(path, findBundled(program.source.name) !== undefined);

  const format = stringOf(flags, 'input-format') as InputFormat | undefined;
  const warn: typeof tell = (diagnostic) => {
    beforeWaiting();
    tell(diagnostic);
  };
  const { limits } = program;
  const reader = new InputReader({ ...namesFor(program), name, format, program, limits, warn });
  const decoder = new Decoder({ name, encoding: stringOf(flags, 'encoding'), warn });
  return (function* rows() {
    for (const chunk of chunks) {
      yield* reader.push(decoder.push(chunk));
      beforeWaiting();
    }
    yield* reader.push(decoder.end());
    yield* reader.end();
  })();
}
