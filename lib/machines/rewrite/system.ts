// The rules of a timed rewrite system (Blanc and Echahed, 2002), compiled.
import { tickFunctionOf, type Operator } from '../../check/rewrite/program';
import type { RewriteProgram } from '../../check/rewrite/program';
import { attempt, raised } from '../../fold/fault';
import { Timeline } from '../../fold/timeline';
import { ARGUMENTS, CONTEXT, SITE, type Code, type Value } from '../../functions/calls';
import type { Dialect } from '../../functions/compiler';
import { Functions, type ExternalFunctions } from '../../functions/functions';
import { isTrue, showCall, truth } from '../../functions/primitives';
import { runError } from '../../source/diagnostic';
import type { Limits } from '../../source/limits';
import type { Span } from '../../source/source';
import type { Expression, Variable } from '../../syntax/expression';
import { show } from '../../terms/show';
import { Struct, type Term } from '../../terms/term';
import { Cell } from './cell';
import { Snapshots } from './snapshots';

/** The value of a function in an instant in which it ticks. In any other, it is a snapshot. */
const PRESENT = 'present';

export class RewriteSystem {
  /** The inputs, then the operators. */
  readonly cells = new Map<string, Cell>();
  readonly timeline: Timeline;
  private readonly functions: Functions;
  private readonly snapshots = new Snapshots();

  constructor(program: RewriteProgram, external: ExternalFunctions, limits: Limits) {
    const { inputs, operators } = program;
    for (const { name } of inputs) this.cells.set(name, new Cell(name, true));
    for (const { name, isSignal } of operators) this.cells.set(name, new Cell(name, isSignal));
    const timed = operators.filter(({ arity }) => arity > 0);
    const arrays = arraysOf(operators);
    const lookups = [...arrays].flatMap(([array, [{ member }]]) =>
      [array, tickFunctionOf(array)].map((name) => ({ name, arity: member!.index.length })),
    );
    this.functions = new Functions(program.functions, external, limits, [...timed, ...lookups]);
    this.timeline = new Timeline(this.functions, {
      dialect: (node) => (isCell(node) ? { code: this.valueOf(node.name, node.span) } : undefined),
      ticks: (clock) => this.ticksOf(clock),
    });
    for (const operator of operators) this.define(operator);
    for (const [array, members] of arrays) this.defineArray(array, members);
    for (const { name } of timed) {
      const cell = this.cells.get(name)!;
      if (!cell.alwaysTicks) cell.toHold = this.snapshots.camera(name);
    }
  }

  private valueOf(name: string, span: Span): () => Value {
    const cell = this.cells.get(name)!;
    cell.isRead = true;
    return () => raised(cell.current(), span);
  }

  private ticksOf(clock: Expression): () => boolean {
    return isCell(clock) ? this.cells.get(clock.name)!.ticks : this.test(clock, 'a clock');
  }

  private define(operator: Operator): void {
    const cell = this.cells.get(operator.name)!;
    cell.tails = operator.rules.map(({ tail }) => tail && this.tail(tail));
    cell.alwaysTicks = cell.tails.includes(undefined);
    if (operator.arity > 0) this.defineFunction(operator, cell);
    else this.defineConstant(operator, cell);
  }

  private tail(tail: Expression): () => boolean {
    return this.timeline.once(this.test(tail, 'when'), tail.span);
  }

  private test(condition: Expression, keyword: string): () => boolean {
    const value = this.timeline.compile(condition);
    return () => isTrue(value() ?? 'false', keyword, condition.span);
  }

  /** Of the rules whose tails hold, the first that fits is taken. */
  private defineConstant({ rules, span }: Operator, cell: Cell): void {
    const compiled = rules.map(({ condition, body }, i) => ({
      holds: cell.tails[i],
      fits: condition && this.test(condition, 'if'),
      value: this.timeline.compile(body),
    }));
    const rewrite = (): Value => {
      for (const { holds, fits, value } of compiled) {
        if ((!holds || holds()) && (!fits || fits())) return value();
      }
      return undefined;
    };
    const fresh = this.timeline.once(() => attempt(rewrite), span);
    let known: Value;
    const isStatic = this.functions.library.callee(cell.name, 0) !== undefined;
    cell.fresh = isStatic ? () => (known ??= fresh()) : fresh;
  }

  /** The same for a function, but in the last instant in which it ticked. */
  private defineFunction({ name, arity, rules, span }: Operator, cell: Cell): void {
    const { functions, snapshots } = this;
    const callee = functions.library.callee(name, arity)!;
    const first = rules.reduceRight((otherwise, rule, i) => {
      const tried = functions.rule(callee, rule, otherwise, this.dialectOf(name));
      const tail = cell.tails[i];
      if (!tail) return tried;
      const holds = snapshots.reading(name, () => truth(tail()), span);
      return (frame) => (holds(frame) === 'true' ? tried : otherwise);
    }, functions.noRuleFits(callee));
    cell.fresh = () => PRESENT;
    cell.isRead = true;
    if (cell.alwaysTicks) {
      callee.entry = first;
      return;
    }
    const definition = snapshots.reading(name, cell.current, span);
    callee.entry = (frame) => {
      const found = definition(frame);
      if (found === undefined) return functions.calls.give(undefined);
      if (found !== PRESENT) frame[CONTEXT] = found;
      return first;
    };
  }

  /** In the rules of a function, whatever depends on time may have to be read from a snapshot. */
  private dialectOf(reader: string): Dialect {
    return (node) => {
      const read = isCell(node) ? this.valueOf(node.name, node.span) : this.timeline.reading(node);
      if (read) return { code: this.snapshots.reading(reader, read, node.span) };
      if (node.kind === 'atom' || node.kind === 'application') {
        this.snapshots.mention(reader, node.name);
      }
      return undefined;
    };
  }

  /** Where an index is not known before the run, an array is a function that picks a member. */
  private defineArray(array: string, members: readonly Operator[]): void {
    const { calls, library } = this.functions;
    const arity = members[0].member!.index.length;
    const lookup = (name: string, read: (member: Operator) => () => Value): void => {
      const codes = new Map<Term, Code>();
      for (const operator of members) {
        const code = this.snapshots.reading(name, read(operator), operator.span);
        codes.set(keyOf(operator.member!.index), code);
      }
      library.callee(name, arity)!.entry = (frame) => {
        const index = frame.slice(ARGUMENTS, ARGUMENTS + arity) as Term[];
        const code = codes.get(keyOf(index));
        if (code) return calls.give(code(frame));
        const span = calls.sites[frame[SITE] as number];
        throw runError(`${showCall(array, index)} is outside the range of ${array}`, span);
      };
    };
    lookup(array, ({ name, span }) => this.valueOf(name, span));
    lookup(
      tickFunctionOf(array),
      ({ name }) =>
        () =>
          truth(this.cells.get(name)!.ticks()),
    );
  }
}

function isCell(node: Expression): node is Variable {
  return node.kind === 'variable' && node.binder === undefined;
}

function arraysOf(operators: readonly Operator[]): Map<string, Operator[]> {
  const arrays = new Map<string, Operator[]>();
  for (const operator of operators) {
    const { member } = operator;
    if (!member) continue;
    if (!arrays.has(member.array)) arrays.set(member.array, []);
    arrays.get(member.array)!.push(operator);
  }
  return arrays;
}

/** An index of one number or atom is its own key. Any other is known by its text. */
function keyOf(index: readonly Term[]): Term {
  const [first] = index;
  return index.length === 1 && typeof first !== 'object'
    ? first
    : show(Struct.of('[index]', index));
}
