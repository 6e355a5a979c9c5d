import { byId } from '../page/dom';
import { fragmentOf } from '../page/link';
import type { Workspace } from '../shared/workspace';

export function mountShare(current: () => Workspace): void {
  const link = byId<HTMLInputElement>('link');
  const copied = byId('copied');
  byId('share').addEventListener('click', async () => {
    link.value = new URL(await fragmentOf(current()), location.href).href;
    copied.textContent = '';
    byId<HTMLDialogElement>('sharing').showModal();
  });
  byId('copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(link.value);
      copied.textContent = 'Copied.';
    } catch {
      // A site with no HTTPS gets no clipboard.
      link.select();
      copied.textContent = 'Press Ctrl+C to copy it.';
    }
  });
}
