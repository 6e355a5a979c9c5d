import { byId, fill, h } from '../page/dom';

/** How long a note stays, in milliseconds. An error stays until it is dismissed. */
const STAY = 7000;

let timer: number | undefined;

export function notify(kind: 'note' | 'error', message: string): void {
  const notice = byId('notice');
  const dismiss = (): void => fill(notice);
  notice.className = kind;
  fill(notice, h('p', {}, message), h('button', { onclick: dismiss }, 'Dismiss'));
  clearTimeout(timer);
  if (kind === 'note') timer = window.setTimeout(dismiss, STAY);
}
