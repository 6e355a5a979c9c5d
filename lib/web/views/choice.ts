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
    const title = h('h3', { title: subject }, `Pick for instant ${scene.t + 1}`);
    const buttons = options.map((option, index) =>
      h(
        'button.option',
        { title: option, onclick: () => pick(index) },
        quoter.code(clipped(option, 80)),
      ),
    );
    const more =
      count > options.length && h('span.quiet', {}, `and ${count - options.length} more`);
    fill(strip, title, quoter.place(scene.choice) ?? h('span.quiet', {}, subject), buttons, more);
  } else fill(strip);
  if (hadFocus) (strip.querySelector<HTMLElement>('.option') ?? byId('step')).focus();
}
