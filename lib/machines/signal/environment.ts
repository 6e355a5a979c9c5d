// An environment that respects the program's clocks: it chooses the inputs one after another, each
// among the options that some reaction completes.
import { steeringSignals } from '../../check/signal/values';
import type { Kernel } from '../../check/signal/kernel';
import { show } from '../../terms/show';
import type { Term } from '../../terms/term';
import type { Chooser, Question } from '../choice';
import type { Entry, Input, InputDomain, Row } from '../row';
import { ABSENT, PRESENT } from './event';
import type { Reaction, Reactions, Values } from './reactions';
import { presenceGuess, valueGuess, type Guess } from './solver';

/** The largest domain whose values are all tried before one is chosen. */
const FEW = 256;

interface Port {
  readonly signal: number;
  readonly name: string;
  readonly domain: InputDomain;
  /** Its value may decide whether there is a reaction. Otherwise one value stands for all. */
  readonly steers: boolean;
}

type Options = Pick<InputDomain, 'size' | 'at'>;

export class RespectfulEnvironment {
  private readonly ports: readonly Port[];
  private readonly silent: readonly number[];
  private readonly guesses: readonly Guess[];

  constructor(
    kernel: Kernel,
    inputs: readonly Input[],
    private readonly reactions: Reactions,
  ) {
    const steering = steeringSignals(kernel);
    this.ports = inputs.flatMap(({ name, domain }, signal) =>
      domain?.size ? [{ signal, name, domain, steers: steering.has(signal) }] : [],
    );
    this.silent = inputs.flatMap(({ domain }, signal) => (domain?.size ? [] : [signal]));
    this.guesses = [
      ...this.ports.map(guessOf),
      ...this.ports.map((it) => presenceGuess(it.signal)),
    ];
  }

  row(chooser: Chooser): Row {
    const { solver } = this.reactions;
    const row: Entry[] = [];
    solver.begin();
    for (const signal of this.silent) solver.event.set(signal, ABSENT);
    solver.propagate();
    for (const port of this.ports) {
      const value = this.choose(port, chooser);
      if (value === undefined) solver.event.set(port.signal, ABSENT);
      else {
        solver.event.give(port.signal, value);
        row.push({ kind: 'value', name: port.name, value });
      }
      solver.propagate();
    }
    return row;
  }

  private choose(port: Port, chooser: Chooser): Term | undefined {
    const { event } = this.reactions.solver;
    const { signal, domain, steers } = port;
    const sample = this.completion(() => event.set(signal, PRESENT))?.values[signal];
    if (sample === undefined) return undefined;
    const fits = (value: Term): boolean => !!this.completion(() => event.give(signal, value));
    const isSifted = steers && domain.size <= FEW;
    const values = isSifted ? sifted(domain, fits) : domain;
    const absent = this.completion(() => event.set(signal, ABSENT)) ? 1 : 0;
    const option = (i: number): string => (i < absent ? 'absent' : show(values.at(i - absent)));
    const describe = (): Question => ({ subject: `the input ${port.name}`, option });
    const count = absent + values.size;
    const index = count > 1 ? chooser.choose({ count, describe }) : 0;
    if (index < absent) return undefined;
    const value = values.at(index - absent);
    // In a domain too large to sift, one value that fits stands in for all that do not.
    return !steers || isSifted || fits(value) ? value : sample;
  }

  /** A reaction in which an assumption holds, beside the inputs that are chosen already. */
  private completion(assume: () => boolean): Reaction | undefined {
    const { solver } = this.reactions;
    const { length } = solver.event.trail;
    const found = assume() ? this.reactions.example(this.guesses, this.isInDomains) : undefined;
    solver.undo(length);
    return found;
  }

  /** The rules may give an input its value. */
  private readonly isInDomains = (values: Values): boolean =>
    this.ports.every(
      ({ signal, domain, steers }) =>
        !steers || values[signal] === undefined || domain.has(values[signal]),
    );
}

/** From both ends inwards, which soon meets either side of a threshold. */
function guessOf({ signal, domain: { size, at }, steers }: Port): Guess {
  return valueGuess(signal, steers ? size : 1, (i) => at(i % 2 === 0 ? i / 2 : size - (i + 1) / 2));
}

function sifted({ size, at }: InputDomain, fits: (value: Term) => boolean): Options {
  const values: Term[] = [];
  for (let i = 0; i < size; i++) if (fits(at(i))) values.push(at(i));
  return { size: values.length, at: (index) => values[index] };
}
