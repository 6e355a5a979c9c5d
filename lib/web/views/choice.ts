// The branches that are open in the coming instant. Step takes one by itself.
import { clipped } from '../../formats/trace/ending';
import { byId, fill, h } from '../page/dom';
import type { Scene } from '../shared/scene';
import type { Quoter } from './code';

export function showChoice(
  scene: Scene | undefined,
  quoter: Quoter,
  pick: (index: number) => void,
): void {
  const strip = byId('choice');
  const hadFocus = strip.contains(document.activeElement);
  if (scene?.choice) {
    const { subject, options, count } = scene.choice;
    const place = quoter.place(scene.choice) ?? h('span.quiet', {}, subject);
    const title = h('p', { title: subject }, h('b', {}, `Pick for instant ${scene.t + 1}`), place);
    const buttons = options.map((option, index) =>
      h(
        'button.option',
        { title: option, onclick: () => pick(index) },
        quoter.code(clipped(option, 80)),
      ),
    );
    const more =
      count > options.length && h('span.quiet', {}, `and ${count - options.length} more`);
    fill(strip, title, h('div', {}, buttons, more));
  } else fill(strip);
  if (hadFocus) (strip.querySelector<HTMLElement>('.option') ?? byId('step')).focus();
}
