// The commands that decide something of the coming instant.
import { rowFromLine } from '../../formats/input/constraints';
import { namesFor } from '../../simulate/query';
import type { Stepper } from '../../simulate/stepper/stepper';
import { placed, textError } from '../../source/diagnostic';
import { textOf, type Span } from '../../source/source';
import { printable } from '../../source/width';
import { didYouMean } from '../../source/wording';
import { tell } from '../terminal';
import { wordsOf, type Action } from './action';
import { entryText } from './replay';

export const STEERING: readonly Action[] = [
  {
    names: ['choices', 'branches'],
    summary: 'list the options of the first open choice of the next instant',
    run: (session) => (session.stepper.isOver ? session.showEnd() : session.showChoice()),
  },
  {
    names: ['pick', 'p', 'choose'],
    argument: 'I…',
    summary: "settle the open choices, each by an option's number or word",
    run(session, argument) {
      const { stepper } = session;
      const { picks } = stepper;
      for (const word of wordsOf(argument)) {
        try {
          stepper.pick(indexOf(word, stepper));
        } catch (thrown) {
          stepper.picks = picks;
          throw placed(thrown, word);
        }
      }
      session.showChoice();
    },
  },
  {
    names: ['tell', 't', 'input'],
    argument: 'C, …',
    summary: 'give constraints, tokens or inputs to the next instant',
    run(session, argument) {
      const { stepper } = session;
      const { program, picks } = stepper;
      const options = { ...namesFor(program), limits: program.limits, warn: tell };
      const row = rowFromLine(argument, program, options);
      if (row.length === 0) throw textError('that gives nothing', argument.span());
      stepper.give(row);
      session.remark(
        `Instant ${stepper.t + 1} will get ${printable(stepper.given.map(entryText).join(', '))}.`,
      );
      if (picks.length > 0)
        session.remark('Its choices may be others now, so the picks are dropped.');
    },
  },
  {
    names: ['clear'],
    summary: 'take back what was told and picked for the next instant',
    run(session) {
      session.stepper.retract();
      session.remark(`Nothing is told or picked for instant ${session.stepper.t + 1}.`);
    },
  },
];

function indexOf(word: Span, stepper: Stepper): number {
  const text = textOf(word);
  if (/^\d+$/.test(text)) return Number(text);
  const options = stepper.openChoice()?.options;
  if (!options || options.includes(text)) return options?.indexOf(text) ?? 0;
  throw textError(`${text} is no option`, word, didYouMean(text, options) ?? 'choices lists them');
}
