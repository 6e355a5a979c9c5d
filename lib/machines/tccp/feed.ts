// How the environment reaches the global variables of tccp.
import { error, runError, TccpError } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Span } from '../../source/source';
import type { Constraint } from '../../syntax/expression';
import { cons, isCons } from '../../terms/list';
import { deref, Struct, Var, type Term } from '../../terms/term';
import { identical, unknownIn } from '../../terms/walk';
import { compileReadiness, compileTell, type Teller } from '../agents/constraints';
import { Layout, type World } from '../agents/frame';
import { compiledOnce, originOf, withHoles } from '../agents/rows';
import { advance } from '../agents/streams';
import { isCursor, type Uses } from '../agents/uses';
import type { MachineOptions } from '../machine';
import type { Entry, Row } from '../row';

/**
 * A later row might speak of the start of any stream, but to hold every start would make memory
 * grow for ever. The environment lets go of a start that is so many elements behind.
 */
const LONGEST_HELD = 10_000;

/** Stands for a start that is not held. */
const GONE = 'gone';

interface Port {
  /** The place that the next value fills. */
  place: Term;
  /** What a constraint reads for the name: the whole variable, or once it is `cut` its end. */
  whole: Term;
  cut: boolean;
}

export class Feed {
  private readonly ports = new Map<string, Port>();
  readonly compiled = compiledOnce((constraint) => this.compile(constraint));

  constructor(
    globals: ReadonlyMap<string, Var>,
    fed: MachineOptions['fed'],
    private readonly declared: ReadonlySet<string>,
    private readonly world: World,
    private readonly uses: Uses,
  ) {
    for (const [name, variable] of globals) {
      const reach = fed ? fed.get(name) : 'whole';
      if (!reach) continue;
      this.ports.set(name, {
        place: variable,
        whole: reach === 'whole' ? variable : GONE,
        cut: false,
      });
    }
  }

  tell(row: Row, teller: Teller): void {
    for (const entry of row) {
      if (entry.kind === 'token') teller.tell(withHoles(entry.token), originOf(entry));
      else if (entry.kind === 'constraint') this.compiled(entry.constraint)(teller);
      else if (this.declared.has(entry.name)) this.fill(entry, teller);
    }
  }

  /**
   * Gives their values to the variables that are no declared inputs, once the store has all else.
   * A value that only repeats the program's own tells nothing. False if the store fails.
   */
  follow(row: Row, added: Teller): boolean {
    const { store } = this.world;
    for (const entry of row) {
      if (entry.kind !== 'value' || this.declared.has(entry.name)) continue;
      const port = this.ports.get(entry.name)!;
      const after = port.place === GONE ? undefined : placeAfterEcho(port.place, entry.value);
      const { place } = port;
      if (after !== undefined) port.place = after;
      else if (!store.equate(place, this.fill(entry, added), originOf(entry)) || !store.settle()) {
        return false;
      }
    }
    return true;
  }

  tidy(): void {
    for (const [name, port] of this.ports) {
      if (!this.declared.has(name) && isLong(port.place)) port.place = GONE;
      port.cut ||= isLong(port.whole);
      if (port.cut) port.whole = advance(port.whole);
    }
  }

  /** Those of the variables that `save` gives a term for. */
  names(): Iterable<string> {
    return this.ports.keys();
  }

  save(): Struct[] {
    if (this.ports.size === 0) return [];
    return Array.from(this.ports.values(), ({ place, whole, cut }) =>
      Struct.of(cut ? 'cut' : 'port', [place, whole]),
    );
  }

  restore(saved: readonly Term[], first: number): void {
    if (this.ports.size === 0) return;
    let i = first;
    for (const port of this.ports.values()) {
      const { name, args } = saved[i++] as Struct;
      [port.place, port.whole] = args;
      port.cut = name === 'cut';
    }
  }

  /** Tells that a value stands in the next place of its stream, and gives the stream from there. */
  private fill(entry: Entry & { kind: 'value' }, teller: Teller): Term {
    const port = this.ports.get(entry.name)!;
    if (port.place === GONE) throw tooLate(entry.name, entry.span);
    const rest = this.world.names!.of(entry.name).fresh();
    const stream = cons(withHoles(entry.value), rest);
    teller.equate(port.place, stream, originOf(entry));
    port.place = rest;
    return stream;
  }

  private compile(constraint: Constraint): (teller: Teller) => void {
    const uses = [...this.uses.of(constraint)];
    const layout = new Layout(
      this.world,
      uses.map(([name]) => name),
    );
    const ready = compileReadiness([constraint], layout);
    const tell = compileTell(constraint, layout);
    return (teller) => {
      const frame = uses.map(([name, use]) => {
        const { whole, cut } = this.ports.get(name)!;
        if (cut && !isCursor(use)) throw tooLate(name, constraint.span);
        return whole;
      });
      if (!ready || ready(frame)) return tell(frame, teller);
      throw runError('the input reads a stream that has no current value', constraint.span);
    };
  }
}

/**
 * An exported run lists ticks, and a tick may be no next place: the variable may be no stream, or
 * may have gained several elements at once. So a value that cannot fill the place, but is the
 * current one, is an echo. The environment then goes on from behind it.
 */
function placeAfterEcho(place: Term, value: Term): Term | undefined {
  let cell = deref(place);
  if (cell instanceof Var || unknownIn(value)) return undefined;
  if (identical(cell, value)) return cell;
  if (!isCons(cell) || unknownIn(cell.head) || identical(cell.head, value)) return undefined;
  let current = cell;
  for (; isCons(cell); cell = deref(cell.tail)) if (!unknownIn(cell.head)) current = cell;
  return identical(current.head, value) ? current.tail : undefined;
}

function isLong(list: Term): boolean {
  let length = 0;
  let cell = deref(list);
  for (; isCons(cell); cell = deref(cell.tail)) length++;
  return length > LONGEST_HELD && cell instanceof Var;
}

function tooLate(name: string, span?: Span): TccpError {
  const message = `the start of ${name} is more than ${grouped(LONGEST_HELD)} elements back, and was not kept`;
  const hint = `declare input ${name} and give it values, or write rest(${name})`;
  return new TccpError('limit', [error(message, span, hint)]);
}
