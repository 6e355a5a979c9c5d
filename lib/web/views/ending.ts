// What there is to say of a run: where it comes from, how it ends, and what went wrong.
import { endSentence } from '../../formats/trace/ending';

import type { Diagnostic } from '../../source/diagnostic';
import { byId, fill, h } from '../page/dom';
import type { Scene } from '../shared/scene';
import { withoutFlags, type Quoter } from './code';

export function showEnding(
  scene: Scene | undefined,
  loss: readonly Diagnostic[],
  quoter: Quoter,
): void {
  const { end, replay, problems = loss } = scene ?? {};
  const all = [...(end?.diagnostic ? [end.diagnostic] : []), ...problems];
  fill(
    byId('ending'),
    replay && h('p.warning', {}, replaySentence(replay)),
    end && !end.diagnostic && h('p', {}, sentenceOf(end)),
    all.length > 0 && h('ul', {}, quoter.problems(all)),
  );
}

function replaySentence({ title, loop, last }: NonNullable<Scene['replay']>): string {
  if (loop === undefined) return `${title}.`;
  const part = loop === last ? `instant ${loop} repeats` : `instants ${loop} to ${last} repeat`;
  return `${title}: ${part} for ever.`;
}

function sentenceOf(record: NonNullable<Scene['end']>): string {
  if (record.end === 'input-ended') return 'The input table has no more rows.';
  if (record.end === 'suspended')
    return `Suspended at instant ${record.t}: no agent can move without more input.`;
  return withoutFlags(endSentence(record));
}
