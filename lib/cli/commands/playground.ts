import type { AddressInfo } from 'node:net';
import { textError } from '../../source/diagnostic';
import { counted } from '../../source/wording';
import { EXIT, type Command } from '../command';
import { flag, integerOf, stringOf, text } from '../options';
import { HOST, serve } from '../playground/server';
import { readSite, writeSite } from '../playground/site';
import { stdout } from '../terminal';

/** `tccp` on the keys of a telephone. */
const DEFAULT_PORT = 8227;
const LAST_PORT = 65_535;

export const playground: Command = {
  usage: 'playground',
  summary: 'serve the web page on this machine',
  options: {
    port: text(`${DEFAULT_PORT} by default, or the next that is free; 0 for any`),
    output: text("write the page's files to a folder, and serve nothing", { alias: 'o' }),
    force: flag('let --output replace files'),
  },
  examples: [
    ['tccp playground', 'edit, step and verify in a browser'],
    ['tccp playground --output site/tccp', 'the same page, for a course site'],
  ],
  async run(flags) {
    const port = integerOf(flags, 'port', 0);
    const folder = stringOf(flags, 'output');
    if (folder === undefined) await serveUntilInterrupted(port);
    else if (port === undefined) writeTo(folder, flags.force === true);
    else throw textError('give --port or --output, not both');
    return EXIT.fine;
  },
};

function writeTo(folder: string, replaces: boolean): void {
  if (folder === '' || folder === '-') throw textError('--output takes a folder');
  const site = readSite();
  writeSite(site, folder, replaces);
  stdout.write(
    `Wrote ${counted(site.size, 'file')} to ${folder}. Any web server can serve them.\n`,
  );
}

async function serveUntilInterrupted(port: number | undefined): Promise<void> {
  if (port !== undefined && port > LAST_PORT) {
    throw textError(`--port takes a number up to ${LAST_PORT}, and was given ${port}`);
  }
  const server = await serve(readSite(), port ?? DEFAULT_PORT, port === undefined);
  try {
    await new Promise((resolve) => {
      process.once('SIGINT', resolve).once('SIGTERM', resolve);
      const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
      stdout.write(`The playground is at ${address} (Ctrl-C ends it).\n`);
    });
  } finally {
    server.close().closeAllConnections();
  }
}
