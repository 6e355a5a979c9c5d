// An agent that waits, or goes on in a later instant, is a process: some code, and a frame that
// holds just the variables which that code can use.
import type { Span } from '../../source/source';
import type { Agent } from '../../syntax/agent';
import { keyOf, type Constraint } from '../../syntax/expression';
import { fingerprint } from '../../syntax/fingerprint';
import { deref, Struct, Var, type Term } from '../../terms/term';
import { Layout, type Frame, type World } from './frame';
import { advance } from './streams';
import { isCursor, needsOnlyTail, WHOLE, type Use, type Uses } from './uses';

/** A way to run a tree. One agent may have several, such as starting a fold and going on with it. */
export interface Role<Step> {
  readonly name: string;
  /** The keys of slots that hold the process's own state. They come last among those it keeps. */
  readonly extras?: readonly string[];
  compile(node: never, layout: Layout): Step;
  /** The text of a process, given that of its tree and the values of its extras. */
  show?(text: string, extras: readonly Term[]): string;
}

export class Code<Step> {
  /** Compiled at the first need, so that start-up does not pay for what never runs. */
  step!: Step;
  readonly layout: Layout;
  readonly span: Span;
  /** The slots of streams whose past the code never reads. */
  readonly cursors: readonly number[];
  /** Whether its first step may make a choice, once someone has asked. */
  chooses: boolean | undefined = undefined;
  private size = -1;

  constructor(
    readonly name: string,
    readonly node: Agent | Constraint,
    readonly role: Role<Step>,
    /** What a process keeps, and how it uses each. */
    readonly keys: readonly string[],
    readonly uses: readonly Use[],
    world: World,
  ) {
    this.span = node.span;
    this.cursors = world.hasStreams ? uses.flatMap((use, i) => (isCursor(use) ? [i] : [])) : [];
    this.layout = new Layout(world, keys, new Set(this.cursors.map((slot) => keys[slot])));
  }

  newFrame(): Frame {
    if (this.size < 0) {
      this.step = this.role.compile(this.node as never, this.layout);
      this.size = this.layout.size;
    }
    return new Array<Term>(this.size);
  }
}

/** The key of the slot for something `Held`, which is the last that a process keeps. */
export const HELD = '#held';

/** A slot's content that is no term while it runs, and becomes one when it is saved. */
export abstract class Held extends Struct {
  constructor() {
    super('held', []);
  }

  abstract save(): Term;
}

export class Process<Step> {
  next: Process<Step> | undefined = undefined;

  constructor(
    readonly code: Code<Step>,
    readonly frame: Frame,
  ) {}

  /** Lets go of the elements of streams that it will never read. */
  tidy(): void {
    const { code, frame } = this;
    for (const slot of code.cursors)
      frame[slot] = advance(frame[slot], needsOnlyTail(code.uses[slot]));
  }

  /** Lets go of the variables that only stand for another, and with them of their names. */
  dropAliases(): void {
    const { frame } = this;
    for (let i = 0; i < this.code.keys.length; i++) {
      const found = deref(frame[i]);
      if (found instanceof Var) frame[i] = found;
    }
  }

  /** The terms that it keeps. */
  terms(): Term[] {
    const terms = new Array<Term>(this.code.keys.length);
    for (let i = 0; i < terms.length; i++) terms[i] = this.frame[i];
    return terms;
  }

  save(): Struct {
    this.tidy();
    const terms = this.terms();
    const last = terms.length > 0 ? terms[terms.length - 1] : undefined;
    if (last instanceof Held) terms[terms.length - 1] = last.save();
    return Struct.of(this.code.name, terms);
  }
}

/** Makes a process from the frame in which its tree stands, and from the values of its extras. */
export type Spawn<Step> = (frame: Frame, first?: Term, second?: Term) => Process<Step>;

/** Some code, with the keys that its slots have where a tree stands. */
export interface Entry<Step> {
  readonly code: Code<Step>;
  readonly keys: readonly string[];
}

export interface CodeOptions {
  /** Sets these codes apart from others in a saved state. */
  readonly prefix: string;
  /** Keys that every process keeps, in its first slots. */
  readonly always: readonly string[];
  /** Trees that are written alike share their code, so that a state does not say which it was. */
  readonly merge: boolean;
}

/** All the code of one machine. */
export class Codes<Step> {
  private readonly byTree = new Map<Role<Step>, Map<object, Entry<Step>>>();
  private readonly byShape = new Map<string, Code<Step>>();
  private readonly byName = new Map<string, Code<Step>>();
  private last: Code<Step> | undefined = undefined;

  constructor(
    private readonly world: World,
    private readonly uses: Uses,
    private readonly options: CodeOptions,
  ) {}

  entry(node: Agent | Constraint, role: Role<Step>): Entry<Step> {
    const entries = this.byTree.get(role) ?? new Map<object, Entry<Step>>();
    this.byTree.set(role, entries);
    if (!entries.has(node)) entries.set(node, this.create(node, role));
    return entries.get(node)!;
  }

  spawner(node: Agent | Constraint, role: Role<Step>, layout: Layout): Spawn<Step> {
    const { code, keys } = this.entry(node, role);
    const kept = keys.length - (role.extras?.length ?? 0);
    const slots = keys.slice(0, kept).map((key) => layout.slotOf(key)!);
    return (frame, first, second) => {
      const own = code.newFrame();
      for (let i = 0; i < kept; i++) own[i] = frame[slots[i]];
      if (first !== undefined) own[kept] = first;
      if (second !== undefined) own[kept + 1] = second;
      return new Process(code, own);
    };
  }

  named(name: string): Code<Step> {
    if (this.last?.name !== name) this.last = this.byName.get(name);
    return this.last!;
  }

  restore({ name, args }: Struct): Process<Step> {
    const code = this.named(name);
    const frame = code.newFrame();
    for (let i = 0; i < code.keys.length; i++) frame[i] = args[i];
    return new Process(code, frame);
  }

  private create(node: Agent | Constraint, role: Role<Step>): Entry<Step> {
    const { world, options } = this;
    const uses = this.uses.of(node);
    const captured = [...uses.keys()].filter((key) => !world.global?.(key));
    const keys = [...options.always, ...captured, ...(role.extras ?? [])];
    const shape = options.merge ? `${role.name} ${shapeOf(node, keys)}` : undefined;
    let code = shape === undefined ? undefined : this.byShape.get(shape);
    if (!code) {
      const name = `${options.prefix}${this.byName.size}`;
      const how = keys.map((key) => uses.get(key) ?? WHOLE);
      this.byName.set(name, (code = new Code(name, node, role, keys, how, world)));
      if (shape !== undefined) this.byShape.set(shape, code);
    }
    return { code, keys };
  }
}

/** The same for trees that differ only in their places, labels and names of local variables. */
function shapeOf(node: object, keys: readonly string[]): string {
  const numbers = new Map(keys.map((key, i) => [key, i]));
  return fingerprint(node, (variable) => {
    if (variable.binder === undefined) return variable;
    if (!numbers.has(keyOf(variable))) numbers.set(keyOf(variable), numbers.size);
    return [numbers.get(keyOf(variable)), variable.freshTail];
  });
}
