// The commands that look at the run, and leave it as it is.
import { tableText } from '../../formats/trace/table';
import { agentLine } from '../../formats/trace/text';
import { RECENT } from '../../machines/agents/cursor';
import type { Stepper } from '../../simulate/stepper/stepper';
import { TccpError, textError } from '../../source/diagnostic';
import { Source } from '../../source/source';
import { printable } from '../../source/width';
import { counted, didYouMean, listed } from '../../source/wording';
import { numberIn, type Action } from './action';
import { conditionOf } from './breakpoints';
import { replayOf } from './replay';
import type { Session } from './session';

/** How many instants a table shows, and how many lines a list, unless told otherwise. */
const MOST_INSTANTS = 100;
const MOST_LINES = 200;

export const LOOKING: readonly Action[] = [
  {
    names: ['ask', 'a'],
    argument: 'C',
    summary: 'say whether the store entails a guard',
    run: (session, argument) => session.say(answerTo(argument, session.stepper)),
  },
  {
    names: ['store'],
    argument: '[X, …]',
    summary: 'show the store, or what it says of some variables',
    run(session, argument) {
      const { constraints, shortened } = session.stepper.store(
        variablesIn(argument, session.stepper),
      );
      list(session, constraints, printable, 'Nothing is known.');
      if (shortened.length > 0)
        session.remark(`These are the last ${RECENT} elements of ${listed(shortened)}.`);
    },
  },
  {
    names: ['agents'],
    summary: 'show the agents that will start the next instant',
    run(session) {
      const { colours } = session.context;
      list(
        session,
        session.stepper.agents(),
        (agent) => agentLine(agent, colours),
        'There is no agent.',
      );
    },
  },
  {
    names: ['explain', 'e', 'why'],
    summary: 'show the rules that were applied in this instant, and why',
    run: (session) => session.showInstant(true),
  },
  {
    names: ['trace', 'table'],
    argument: '[N]',
    summary: `show the last N instants as a table; ${MOST_INSTANTS} by default`,
    run(session, argument) {
      const { stepper, context } = session;
      const records = stepper.records(stepper.t + 1 - (numberIn(argument, 1) ?? MOST_INSTANTS));
      if (records.length === 0) session.showInstant();
      else session.say(tableText(records, context).trimEnd());
    },
  },
  {
    names: ['replay'],
    summary: 'print the tccp run command that repeats the run up to here',
    run(session) {
      if (session.stepper.t < 0) session.showInstant();
      else session.say(replayOf(session.stepper, session.flags));
    },
  },
];

function answerTo(guard: Source, stepper: Stepper): string {
  if (stepper.holds(guard)) return 'yes';
  if (whereItApplies(() => holdsOfCurrentValues(guard, stepper))) {
    return 'no, but it holds of the current values: cur(S) is that of the stream S';
  }
  const negation = new Source(guard.name, `not (${guard.text}\n)`);
  return whereItApplies(() => stepper.holds(negation)) ? 'no, and the store refutes it' : 'no';
}

/** In a condition `not` is classical, and would be true of whatever is unknown. */
function holdsOfCurrentValues(guard: Source, stepper: Stepper): boolean {
  const { program } = stepper;
  if (!program.vocabulary.hasStreams || /\bnot\b|¬/.test(guard.text)) return false;
  return stepper.look(conditionOf(guard, program));
}

/** Not every guard has a negation, or is a condition. */
function whereItApplies(test: () => boolean): boolean {
  try {
    return test();
  } catch (thrown) {
    if (thrown instanceof TccpError && thrown.kind === 'text') return false;
    throw thrown;
  }
}

function variablesIn(argument: Source, { program }: Stepper): string[] | undefined {
  const { variables } = program.vocabulary;
  if (argument.text.trim() === '') return undefined;
  return Array.from(argument.text.matchAll(/(?:[^\s,(]|\([^)]*\)?)+/g), ({ index, 0: name }) => {
    if (variables.has(name)) return name;
    const hint = didYouMean(name, variables) ?? `it has ${listed([...variables]) || 'none'}`;
    throw textError(
      `${name} is no variable of the program`,
      argument.span(index, index + name.length),
      hint,
    );
  });
}

function list<T>(
  session: Session,
  items: readonly T[],
  text: (item: T) => string,
  ifNone: string,
): void {
  if (items.length === 0) return session.remark(ifNone);
  session.say(...items.slice(0, MOST_LINES).map(text));
  const more = items.length - MOST_LINES;
  if (more > 0) session.remark(`… and ${counted(more, 'more', 'more')}`);
}
