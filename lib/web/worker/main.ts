// The worker: it answers each call of the page with a value, or with diagnostics.
import type { Diagnostic } from '../../source/diagnostic';
import type { Hand, Outline, Replay, Scene } from '../shared/scene';
import type { Workspace } from '../shared/workspace';
import { load, outlineOf } from './load';
import { check, draw } from './search';
import { Walk, type Move } from './walk';
import { explained, interrupt } from './work';

let walk: Walk;

const SERVICE = {
  open(workspace: Workspace, replay?: Replay): Outline {
    const loaded = load(workspace);
    walk = new Walk(loaded, replay);
    return outlineOf(loaded);
  },
  move: (move: Move, hand?: Hand): Promise<Scene> => walk.move(move, hand),
  check,
  draw,
};

export type Service = typeof SERVICE;

type Request = { readonly id: number; readonly name: keyof Service; readonly args: never[] };

export type Reply =
  | { readonly progress: string }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly diagnostics: readonly Diagnostic[] };

addEventListener('message', async ({ data }: MessageEvent<Request | 'interrupt'>) => {
  if (data === 'interrupt') return interrupt();
  const { id, name, args } = data;
  try {
    const value = await (SERVICE[name] as (...args: never[]) => unknown)(...args);
    postMessage({ id, value } satisfies Reply);
  } catch (thrown) {
    postMessage({ id, diagnostics: explained(thrown) } satisfies Reply);
  }
});
