// Whether the inputs determine a program. Where the clock calculus has no proof that they do, a
// short run looks for an instant which shows that they do not.
import { isProvedDeterministic } from '../../check/signal/determinism';
import { equationsOf, labelOf, lastingSignals } from '../../check/signal/kernel';
import { equal } from '../../functions/primitives';
import { note, TccpError, warning, type Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/source';
import { listed } from '../../source/wording';
import { brief } from '../../terms/show';
import type { Term } from '../../terms/term';
import type { Chooser } from '../choice';
import type { Input, InputDomain, Row } from '../row';
import { SignalMachine } from './machine';
import type { Model, Reaction } from './reactions';

/** How long the run lasts: so many instants, of all signals together. */
const EFFORT = 4000;
const FEW = { nodes: 5000, splits: 5000, digits: 1000 };

export function determinismRemark(model: Model, inputs: readonly Input[], at: Span): Diagnostic {
  if (isProvedDeterministic(model.kernel, model.booleans)) {
    return note('the inputs determine the program', at);
  }
  try {
    const found = trial(model, inputs);
    if (found)
      return { ...found, message: `the inputs do not determine the program: ${found.message}` };
  } catch (thrown) {
    if (!(thrown instanceof TccpError)) throw thrown;
  }
  const hint = 'the clock calculus has no proof, and a trial run met no choice';
  return note('cannot tell whether the inputs determine the program', at, hint);
}

function trial(model: Model, declared: readonly Input[]): Diagnostic | undefined {
  const sampleFor = sampleDomains(model);
  const inputs = declared.map((it, i) => ({ ...it, domain: it.domain ?? sampleFor(i) }));
  const bounded = { ...model, limits: { ...model.limits, ...FEW } };
  const machine = new SignalMachine(bounded, inputs, { readings: new Map(), warn: () => {} });
  // Multiples of the golden ratio spread evenly over the options.
  let turn = 0;
  const chooser: Chooser = { choose: ({ count }) => Math.floor(((++turn * 0.618034) % 1) * count) };
  for (let effort = 0; effort < EFFORT; effort += model.kernel.signals.length) {
    const row = machine.chooseRow(chooser);
    const found =
      ambiguity(model, machine.fitting([]), []) ??
      ambiguity(model, machine.fitting(row), row) ??
      (row.length > 0 ? slip(model, machine.fitting([]), row) : undefined);
    if (found) return found;
    machine.react(row, chooser);
  }
  return undefined;
}

/** Gives a few likely values for each input. */
function sampleDomains({ kernel, booleans }: Model): (input: number) => InputDomain {
  const constants = equationsOf(kernel).flatMap((it) => (it.kind === 'constant' ? [it.value] : []));
  const written = constants.filter((value) => value !== 'true' && value !== 'false');
  const others = [...new Set([0, 1, 2, -1, ...written])].slice(0, 8);
  return (input) => {
    const values: Term[] = booleans.has(input) ? ['false', 'true'] : others;
    return { text: '', size: values.length, at: (index) => values[index], has: () => true };
  };
}

function ambiguity({ kernel }: Model, all: readonly Reaction[], row: Row): Diagnostic | undefined {
  const { signals } = kernel;
  const open = all[0]?.unconstrained;
  if (open !== undefined) {
    return warning(`nothing fixes the value of ${labelOf(signals[open])}`, signals[open].span);
  }
  const [one, other] = all.filter(({ error }) => !error).map(({ values }) => values);
  if (!other) return undefined;
  const signal = lastingSignals(kernel).find((it) => !equal(one[it]!, other[it]!))!;
  const [a, b] = [one[signal], other[signal]].map((it) =>
    it === undefined ? 'absent' : brief(it),
  );
  const message = `with ${rowText(row)}, ${labelOf(signals[signal])} may be ${a} or ${b}`;
  return warning(message, signals[signal].span);
}

function slip(
  { kernel }: Model,
  unprompted: readonly Reaction[],
  row: Row,
): Diagnostic | undefined {
  const reaction = unprompted.find(({ error }) => !error);
  if (!reaction) return undefined;
  const signal = kernel.signals.find((it, i) => it.name && reaction.values[i] !== undefined)!;
  const message = `${signal.name} may tick, or not, before it reads ${rowText(row)}`;
  return warning(message, signal.span, 'tie its clock to another with synchro');
}

function rowText(row: Row): string {
  const given = row.flatMap((it) => (it.kind === 'value' ? `${it.name} = ${brief(it.value)}` : []));
  return given.length > 0 ? listed(given) : 'no input';
}
