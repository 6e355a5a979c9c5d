// Serves the playground to this machine alone.
import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { textError } from '../../source/diagnostic';
import { codeOf } from '../system';
import type { Site } from './site';

export const HOST = '127.0.0.1';

/** Any other name is that of some other site, whose owner has pointed it at this machine. */
const OWN_NAME = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

/** A browser keeps drafts by port, so the neighbours of a busy one come before a random one. */
const NEIGHBOURS = 10;

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

/** Listens on a port or, if it `movesOn` and that is busy, on another. */
export async function serve(site: Site, port: number, movesOn: boolean): Promise<Server> {
  // Loaded only here, since it would slow the start of every other command.
  const { createServer } = process.getBuiltinModule('node:http');
  const server = createServer((request, response) => answer(site, request, response));
  const ports = movesOn ? [...Array.from({ length: NEIGHBOURS }, (_, i) => port + i), 0] : [port];
  let refusal: unknown;
  for (const candidate of ports) {
    try {
      await once(server.listen(candidate, HOST), 'listening');
      return server;
    } catch (thrown) {
      refusal = thrown;
    }
  }
  const reason = codeOf(refusal) === 'EADDRINUSE' ? 'it is in use' : (refusal as Error).message;
  const hint = 'give another --port, or --port 0 for any that is free';
  throw textError(`cannot serve on port ${port}: ${reason}`, undefined, hint);
}

function answer(site: Site, request: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, content: Buffer | string, name = ''): void => {
    response.writeHead(status, {
      'Content-Type': TYPES.get(extname(name)) ?? 'text/plain; charset=utf-8',
      'Content-Length': Buffer.byteLength(content),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      Allow: 'GET, HEAD',
    });
    response.end(content);
  };
  const { method, url = '/', headers } = request;
  if (!OWN_NAME.test(headers.host ?? '')) return send(403, `Use the address ${HOST}.\n`);
  if (method !== 'GET' && method !== 'HEAD') return send(405, 'The playground only gives files.\n');
  const name = url.split('?')[0].slice(1) || 'index.html';
  const content = site.get(name);
  return content ? send(200, content, name) : send(404, 'There is no such file.\n');
}
