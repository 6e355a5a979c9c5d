// The rules of the selected instant. Each stands above those that its parts applied.
import type { Derivation } from '../../machines/machine';
import { byId, fill, h } from '../page/dom';
import type { Scene } from '../shared/scene';
import type { Quoter } from './code';

export function showDerivation(scene: Scene | undefined, quoter: Quoter): void {
  const panel = byId('derivation');
  if (scene?.derivations.length) return fill(panel, tree(scene.derivations, quoter));
  const hasInstant = scene && scene.t >= 0;
  const message = hasInstant
    ? `No rule applies in instant ${scene.t}.`
    : 'Select an instant to see the rule that each agent applied, and why.';
  fill(panel, h('p.empty', {}, message));
}

function tree(derivations: readonly Derivation[], quoter: Quoter): HTMLElement {
  const items = derivations.map((derivation) => {
    const { rule, action, agent, reasons, premises } = derivation;
    const hasParts = premises.length > 0;
    const line = h(
      `div.rule.${hasParts ? 'whole' : ''}`,
      { title: hasParts && agent },
      h(
        `span.badge.${action === 'waits' ? 'waits' : ''}`,
        {},
        rule || (action === 'waits' ? action : '–'),
      ),
      quoter.code(agent),
      (rule || action !== 'waits') && h('span.quiet', {}, action),
      quoter.place(derivation),
    );
    return h(
      'li',
      {},
      line,
      reasons.length > 0 && h('pre', {}, reasons.join('\n')),
      hasParts && tree(premises, quoter),
    );
  });
  return h('ul', {}, items);
}
