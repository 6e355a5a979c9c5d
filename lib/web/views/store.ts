// The structured store: what each instant added, and for the selected one what it all comes to.
import { byId, fill, h } from '../page/dom';
import type { Scene } from '../shared/scene';
import { timeOf } from './chronogram';
import type { Quoter } from './code';

export function showStore(
  scene: Scene | undefined,
  quoter: Quoter,
  select: (t: number) => void,
): void {
  const panel = byId('store');
  if (!scene?.records.length) {
    return fill(
      panel,
      h('p.empty', {}, 'What each instant adds to the store will be listed here.'),
    );
  }
  const list = (constraints: readonly string[]): HTMLElement =>
    h(
      'ul',
      {},
      constraints.map((it) => h('li', {}, quoter.code(it))),
    );
  const rows = scene.records.map(({ t, told }) => {
    const isWhole = t === scene.t && scene.store.length > 0;
    return h(
      `li.${timeOf(t, scene.t)}`,
      { onclick: () => t !== scene.t && select(t) },
      h('b', {}, String(t)),
      told.length > 0 ? list(told) : h('span.quiet', {}, 'nothing new'),
      isWhole && [h('span.quiet.whole', {}, 'in all'), list(scene.store)],
    );
  });
  const { scrollTop } = panel;
  fill(panel, h('ol', {}, rows));
  const selected = panel.querySelector<HTMLElement>('.selected');
  const [top, height] = selected ? [selected.offsetTop, selected.offsetHeight] : [0, 0];
  const room = panel.clientHeight - height;
  const isInSight = top >= scrollTop && top <= scrollTop + room;
  panel.scrollTop = isInSight ? scrollTop : top - Math.max(0, room / 2);
}
