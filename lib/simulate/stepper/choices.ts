// A chooser cannot wait for a person. So an instant is rehearsed with the answers so far, as far as
// the first choice that has none.
import type { Choice, Chooser } from '../../machines/choice';
import type { Span } from '../../source/source';

/** A choice of the coming instant. */
export interface OpenChoice {
  readonly subject: string;
  readonly span?: Span;
  readonly count: number;
  /** The texts of the first options, or of all if they are few. */
  readonly options: readonly string[];
}

const MOST_LISTED = 50;

/** Thrown to leave a rehearsal. */
const OPEN = Symbol('open');

export function firstOpen(
  picks: readonly number[],
  rehearse: (chooser: Chooser) => void,
): OpenChoice | undefined {
  let open: OpenChoice | undefined;
  const stop = (choice: Choice): never => {
    open = described(choice);
    throw OPEN;
  };
  try {
    rehearse(picking(picks, { choose: stop }));
  } catch (thrown) {
    if (thrown !== OPEN) throw thrown;
  }
  return open;
}

export function picking(picks: readonly number[], then: Chooser): Chooser {
  let used = 0;
  return { choose: (choice) => (used < picks.length ? picks[used++] : then.choose(choice)) };
}

/** The texts are made at once, since they read the instant that is under way. */
function described(choice: Choice): OpenChoice {
  const { count } = choice;
  const question = choice.describe();
  const length = Math.min(count, MOST_LISTED);
  const options = Array.from({ length }, (_, index) => question.option(index));
  return { subject: question.subject, span: question.span, count, options };
}
