import type { Chooser, Question } from '../machines/choice';
import type { Machine } from '../machines/machine';
import type { Entry, Input, Row } from '../machines/row';
import { show } from '../terms/show';
import { Struct } from '../terms/term';

const NO_INPUT: Row = [];

/** What the environment may do with one input: stay silent, if it is `optional`, or give a value. */
interface Offer {
  readonly count: number;
  readonly isInput: true;
  readonly describe: () => Question;
  entry(index: number): Entry | undefined;
}

/** With no rows to read, the inputs that have a domain, and the tokens, are choices like any other. */
export class ChosenEnvironment {
  readonly inputs: readonly Input[];
  private readonly offers: readonly Offer[];

  constructor(declared: readonly Input[]) {
    this.inputs = declared.filter(({ isToken, domain }) => isToken || domain);
    this.offers = this.inputs.map(offerOf);
  }

  /** The variables that it gives values. */
  get fed(): Map<string, 'value'> {
    return new Map(this.inputs.filter((it) => !it.isToken).map(({ name }) => [name, 'value']));
  }

  /** A machine that constrains its inputs has the say in which rows there are. */
  row(chooser: Chooser, machine?: Machine): Row {
    if (machine?.chooseRow) return machine.chooseRow(chooser);
    if (this.offers.length === 0) return NO_INPUT;
    const row: Entry[] = [];
    for (const offer of this.offers) {
      const entry = offer.entry(offer.count > 1 ? chooser.choose(offer) : 0);
      if (entry) row.push(entry);
    }
    return row;
  }

  /** All that it could give is a token that the store has already, and keeps. */
  isSpent({ store }: Machine): boolean {
    return this.inputs.every(({ name, isToken }) => isToken && store.entails(Struct.of(name, [])));
  }
}

function offerOf({ name, domain, optional, span }: Input): Offer {
  const token: Entry = { kind: 'token', token: Struct.of(name, []), span };
  const silent = optional || !domain ? 1 : 0;
  const entry = (index: number): Entry | undefined => {
    if (index < silent) return undefined;
    return domain ? { kind: 'value', name, value: domain.at(index - silent), span } : token;
  };
  const option = (index: number): string =>
    index < silent ? 'absent' : domain ? show(domain.at(index - silent)) : 'told';
  return {
    isInput: true,
    count: silent + (domain?.size ?? 1),
    describe: () => ({ subject: `the input ${name}`, option }),
    entry,
  };
}
