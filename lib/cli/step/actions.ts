// All the commands of the prompt, and the reading of a line.
import { textError } from '../../source/diagnostic';
import { Source, textOf, type Span } from '../../source/source';
import { didYouMean } from '../../source/wording';
import { spanOf, type Action } from './action';
import { LOOKING } from './looking';
import { MOVING } from './moving';
import type { Session } from './session';
import { STEERING } from './steering';

const GENERAL: readonly Action[] = [
  {
    names: ['help', 'h', '?'],
    argument: '[COMMAND]',
    summary: 'list the commands, or describe one',
    run: showHelp,
  },
  {
    names: ['quit', 'q', 'exit'],
    summary: 'leave; so does the end of the input, or Ctrl-D',
    run: (session) => void (session.hasQuit = true),
  },
];

const GROUPS = [MOVING, STEERING, LOOKING, GENERAL];
export const ACTIONS = GROUPS.flat();

export interface Order {
  readonly action: Action;
  readonly argument: Source;
}

/** Nothing, for an empty line or a comment. */
export function orderIn(line: Source): Order | undefined {
  if (/^\s*($|%|#|\/\/)/.test(line.text)) return undefined;
  const { index, 0: name } = /\p{L}+|\S/u.exec(line.text)!;
  const word = line.span(index, index + name.length);
  const action = actionNamed(word);
  const rest = line.text.slice(word.end);
  // A constraint may end in a comment too, but the parser finds that one.
  const written = /"/.test(rest) ? rest : rest.replace(/\s*(%|\/\/).*/, '');
  const argument = new Source(line.name, ' '.repeat(word.end) + written, line.firstLine);
  const isGiven = written.trim() !== '';
  if (isGiven && !action.argument) throw textError(`${name} takes no argument`, spanOf(argument));
  if (!isGiven && action.argument?.startsWith('[') === false) {
    throw textError(`${name} needs an argument`, word, `${usageOf(action)}: ${action.summary}`);
  }
  return { action, argument };
}

function actionNamed(word: Span): Action {
  const name = textOf(word).toLowerCase();
  const action = ACTIONS.find(({ names }) => names.includes(name));
  if (action) return action;
  const known = ACTIONS.flatMap(({ names }) => names).filter(({ length }) => length > 1);
  throw textError(
    `${textOf(word)} is no command`,
    word,
    didYouMean(name, known) ?? 'help lists them',
  );
}

function usageOf({ names: [name], argument }: Action): string {
  return argument ? `${name} ${argument}` : name;
}

function showHelp(session: Session, argument: Source): void {
  const { bold } = session.context.colours;
  const width = Math.max(...ACTIONS.map((action) => usageOf(action).length));
  const line = (action: Action): string =>
    `${bold(usageOf(action).padEnd(width))}  ${action.summary}`;
  if (argument.text.trim() === '') {
    session.say(GROUPS.map((group) => group.map(line).join('\n')).join('\n\n'));
    return session.remark(
      '\nTab completes. Enter repeats next, back or until. Ctrl-C stops a long run.',
    );
  }
  const action = actionNamed(spanOf(argument));
  session.say(line(action));
  if (action.names.length > 1) session.remark(`Also: ${action.names.slice(1).join(', ')}`);
}
