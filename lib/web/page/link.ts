// A link carries a workspace after its `#`, which a browser sends to no server.
// Version 1 is `v1.` and then the workspace as JSON, compressed by zlib, in base64url.
import { DEFAULT_LIMITS } from '../../source/limits';
import { workspaceOf, type Workspace } from '../shared/workspace';

const VERSION = '1';

export async function fragmentOf(workspace: Workspace): Promise<string> {
  const json = new Blob([JSON.stringify(workspace)]).stream();
  const packed = await new Response(
    json.pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join('');
  const base64url = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#v${VERSION}.${base64url}`;
}

/** Throws an error whose message is for the user. */
export async function readFragment(fragment: string): Promise<Workspace> {
  const [, version = VERSION, payload = ''] = /^#v(\d{1,9})\.(.*)$/.exec(fragment) ?? [];
  if (version !== VERSION) {
    throw new Error(
      `This link has format version ${version}, and this playground reads version ${VERSION}. Open it in a newer one.`,
    );
  }
  const workspace = await unpack(payload).then(workspaceOf, () => undefined);
  if (!workspace)
    throw new Error('This link is broken: it may have been cut short. Ask for it again.');
  return workspace;
}

async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const json = packed.stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(json.pipeThrough(atMost(2 * DEFAULT_LIMITS.size))).json();
}

/** A short link could unpack to more than a page can hold. */
function atMost(room: number): TransformStream<Uint8Array, Uint8Array> {
  return new TransformStream({
    transform(chunk, next) {
      if ((room -= chunk.length) < 0) next.error(new RangeError('too large'));
      else next.enqueue(chunk);
    },
  });
}
