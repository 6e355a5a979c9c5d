// Where a command's result goes: to standard output, or to a file that is written whole or not at all.
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { textError } from '../source/diagnostic';
import { NO_COLOURS, type Colours } from '../source/report';
import { findBundled } from './bundled';
import type { Flags } from './command';
import { stringOf, stringsOf } from './options';
import { codeOf, fileError, writeAll } from './system';
import { DEFAULT_WIDTH, stdout } from './terminal';

const BUFFER = 1 << 15;

/** The options that name a file to read, and what that file is. */
const READ = new Map([
  ['file', 'the program'],
  ['input', 'the file of --input'],
  ['plugin', 'a module of --plugin'],
  ['functions', 'a module of --functions'],
]);

export class Output {
  private pending = '';

  constructor(
    readonly colours: Colours,
    readonly width: number,
    private readonly send: (text: string) => void,
    private readonly room: number,
  ) {}

  write(text: string): void {
    if ((this.pending += text).length > this.room) this.flush();
  }

  flush(): void {
    const { pending } = this;
    this.pending = '';
    if (pending) this.send(pending);
  }
}

/** If `produce` throws, standard output gets what was written so far, and a file gets nothing. */
export async function withOutput<T>(
  flags: Flags,
  produce: (output: Output) => T | Promise<T>,
): Promise<T> {
  const path = stringOf(flags, 'output');
  if (path !== undefined && path !== '-') {
    expectNotRead(path, flags);
    return toFile(path, flags.force === true, produce);
  }
  const room = stdout.isTerminal ? 0 : BUFFER;
  const output = new Output(stdout.colours, stdout.width, (text) => stdout.write(text), room);
  try {
    return await produce(output);
  } finally {
    output.flush();
  }
}

/** Not even `--force` replaces a file that the command reads, by whatever name or link. */
function expectNotRead(path: string, flags: Flags): void {
  const written = identityOf(path);
  if (written === undefined) return;
  for (const [option, role] of READ) {
    if (stringsOf(flags, option).some((name) => identityOfRead(name) === written)) {
      throw textError(`cannot write ${path}: it is ${role}`, undefined, 'give another --output');
    }
  }
}

function identityOfRead(name: string): string | undefined {
  if (name === '-') return identityOf(0);
  return identityOf(name) ?? identityOf(findBundled(name)?.path ?? name);
}

/** Nothing, unless it is a plain file. What is wrong with it is told when it is opened. */
function identityOf(file: string | number): string | undefined {
  const exact = { bigint: true } as const;
  try {
    const stats = typeof file === 'number' ? fs.fstatSync(file, exact) : fs.statSync(file, exact);
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The text is gathered in a file that has no name, so that an interrupted run leaves nothing. */
async function toFile<T>(
  path: string,
  replaces: boolean,
  produce: (output: Output) => T | Promise<T>,
): Promise<T> {
  const attempt = <R>(action: () => R): R => {
    try {
      return action();
    } catch (thrown) {
      const isFolder = codeOf(thrown) === 'ENOENT';
      throw isFolder
        ? textError(`cannot write ${path}: there is no such folder`)
        : fileError('write', path, thrown);
    }
  };
  const existing = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
  if (existing && !existing.isFile()) throw textError(`cannot write ${path}: it is no plain file`);
  const refuseToReplace = (): void => {
    if (replaces || !fs.existsSync(path)) return;
    throw textError(`${path} exists already`, undefined, 'give --force to replace it');
  };
  refuseToReplace();
  const target = existing ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.part`);
  const spool = attempt(() => fs.openSync(draft, 'wx+'));
  fs.unlinkSync(draft);
  const output = new Output(NO_COLOURS, DEFAULT_WIDTH, (it) => writeAll(spool, it, path), BUFFER);
  try {
    const result = await produce(output);
    output.flush();
    copy(
      spool,
      attempt(() => fs.openSync(draft, 'wx', existing?.mode)),
      path,
    );
    refuseToReplace();
    attempt(() => fs.renameSync(draft, target));
    return result;
  } finally {
    fs.closeSync(spool);
    fs.rmSync(draft, { force: true });
  }
}

function copy(from: number, to: number, name: string): void {
  const buffer = Buffer.allocUnsafe(1 << 20);
  try {
    for (
      let at = 0, length;
      (length = fs.readSync(from, buffer, 0, buffer.length, at)) > 0;
      at += length
    ) {
      writeAll(to, buffer.subarray(0, length), name);
    }
  } finally {
    fs.closeSync(to);
  }
}
