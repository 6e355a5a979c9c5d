// How the environment reaches the global variables of tccp.
import { error, runError, TccpError } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import type { Span } from '../../source/source';
import type { Constraint } from '../../syntax/expression';
import { cons, isCons } from '../../terms/list';
import { deref, Struct, Var, type Term } from '../../terms/term';
import { compileReadiness, compileTell, type Teller } from '../agents/constraints';
import { Layout, type World } from '../agents/frame';
import { compiledOnce, originOf, withHoles } from '../agents/rows';
import { advance } from '../agents/streams';
import { isCursor, type Uses } from '../agents/uses';
import type { MachineOptions } from '../machine';
import type { Row } from '../row';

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
      else {
        const port = this.ports.get(entry.name)!;
        if (port.place === GONE) throw tooLate(entry.name, entry.span);
        const rest = new Var(entry.name);
        teller.equate(port.place, cons(withHoles(entry.value), rest), originOf(entry));
        port.place = rest;
      }
    }
  }

  tidy(): void {
    for (const [name, port] of this.ports) {
      if (!this.declared.has(name) && isLong(port.place)) port.place = GONE;
      port.cut ||= isLong(port.whole);
      if (port.cut) port.whole = advance(port.whole);
    }
  }

  save(): Struct[] {
    if (this.ports.size === 0) return [];
    return Array.from(
      this.ports.values(),
      ({ place, whole, cut }) => new Struct(cut ? 'cut' : 'port', [place, whole]),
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

function isLong(list: Term): boolean {
  let length = 0;
  let cell = deref(list);
  for (; isCons(cell); cell = deref(cell.args[1])) length++;
  return length > LONGEST_HELD && cell instanceof Var;
}

function tooLate(name: string, span?: Span): TccpError {
  const message = `the start of ${name} is more than ${grouped(LONGEST_HELD)} elements back, and was not kept`;
  const hint = `declare input ${name} and give it values, or write rest(${name})`;
  return new TccpError('limit', [error(message, span, hint)]);
}
