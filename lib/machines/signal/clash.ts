// Why a row fits no reaction.
import { lineText, signalsOf, type Equation, type Statement } from '../../check/signal/kernel';
import { error, note, TccpError, type Diagnostic } from '../../source/diagnostic';
import { lineOf } from '../../source/source';
import { listed } from '../../source/wording';
import type { Row } from '../row';
import { statusOf } from './explain';
import { Reactions, type Model, type Values } from './reactions';
import type { Register } from './register';

const MOST_SHOWN = 10;

/** How long to search without some instructions, before they are taken to be part of the clash. */
const PATIENCE = 2000;

export function clash(
  model: Model,
  registers: ReadonlyMap<Equation, Register>,
  [row, given]: readonly [Row, Values],
  instant: number,
): Diagnostic {
  const { kernel } = model;
  const culprits = essential(kernel.statements, (some) => refuse(some, model, registers, given));
  const used = new Set(culprits.flatMap(signalsOf));
  const inputs = kernel.signals
    .slice(0, kernel.inputCount)
    .flatMap((input, i) => (used.has(i) ? [statusOf(input, given[i])] : []));
  const place = row.find(({ span }) => span)?.span;
  const which = place ? `the row on line ${lineOf(place)}` : 'the row';
  const texts = listed(
    culprits.map(({ span }) => `'${lineText(span)}'`),
    'and',
    MOST_SHOWN,
  );
  const verdict = culprits.length === 1 ? 'does not allow it' : 'clash';
  const message = `no reaction fits ${which} (${inputs.join(', ')}) in instant ${instant}: ${texts} ${verdict}`;
  const notes = culprits.slice(0, MOST_SHOWN).map(({ span }) => note('this takes part', span));
  return place
    ? { ...error(message, place), notes }
    : { ...error(message, culprits[0].span), notes: notes.slice(1) };
}

/** Drops items, in ever smaller runs, for as long as the rest suffice. */
function essential<T>(items: readonly T[], suffice: (some: readonly T[]) => boolean): readonly T[] {
  for (let run = items.length >> 1; run > 0; run >>= 1) {
    for (let from = 0; from < items.length;) {
      const rest = items.toSpliced(from, run);
      if (suffice(rest)) items = rest;
      else from += run;
    }
  }
  return items;
}

function refuse(
  statements: readonly Statement[],
  model: Model,
  registers: ReadonlyMap<Equation, Register>,
  row: Values,
): boolean {
  const { kernel } = model;
  const limits = { ...model.limits, nodes: PATIENCE + kernel.signals.length };
  const reactions = new Reactions(
    { ...model, limits, kernel: { ...kernel, statements } },
    registers,
  );
  try {
    return !reactions.offer(row) || !reactions.example();
  } catch (thrown) {
    if (thrown instanceof TccpError) return false;
    throw thrown;
  }
}
