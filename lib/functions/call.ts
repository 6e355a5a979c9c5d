// The two kinds of call: `f(a, …)`, and `F(a, …)` where a variable holds the function's name.
import { runError } from '../source/diagnostic';
import type { Span } from '../source/source';
import { brief, showAtom } from '../terms/show';
import { Struct, type Term } from '../terms/term';
import { ARGUMENTS, CONTEXT, SITE } from './calls';
import type { Callee, Calls, Code, Frame, Jump, Return, Value } from './calls';
import type { Library } from './library';
import { calling, type Plan } from './plan';
import { costOfStruct } from './primitives';

export function call(
  callee: Callee,
  args: readonly Plan[],
  slot: number,
  calls: Calls,
  span: Span,
): Plan {
  const start = starter(args, calls, span);
  return calling(args, slot, (frame, back) => start(callee, frame, back));
}

/** The first operand gives the name. */
export function invocation(
  operands: readonly Plan[],
  slot: number,
  library: Library,
  span: Span,
): Plan {
  const { calls } = library;
  const [head, ...args] = operands;
  const codes = args.map(({ code }) => code);
  const start = starter(args, calls, span);
  return calling(operands, slot, (frame, back) => {
    const name = head.code(frame);
    const callee = typeof name === 'string' && library.callee(name, args.length);
    if (callee) return start(callee, frame, back);
    const values = name === undefined ? undefined : valuesOf(codes, frame);
    return answer(values && applyByName(name!, values, library, span), frame, back, calls);
  });
}

function applyByName(name: Term, args: readonly Term[], library: Library, span: Span): Term {
  if (typeof name === 'string') {
    const native = library.native(name, args.length, span);
    if (native) return native(args);
    library.checkArity(name, args.length, span);
    library.calls.spend(costOfStruct(args.length), span);
    if (showAtom(name) === name) return args.length > 0 ? Struct.of(name, args) : name;
  }
  throw runError(`${brief(name)} is called, but it is not the name of a function`, span);
}

/** Fills a new frame with the arguments and enters it. If one has no value, nor has the call. */
function starter(
  args: readonly Plan[],
  calls: Calls,
  span: Span,
): (callee: Callee, frame: Frame, back?: Return) => Jump | undefined {
  const codes = args.map(({ code }) => code);
  const site = calls.sites.push(span) - 1;
  return (callee, frame, back) => {
    const inner: Frame = new Array(callee.size);
    inner[CONTEXT] = frame[CONTEXT];
    inner[SITE] = site;
    for (let i = 0; i < codes.length; i++) {
      const value = codes[i](frame);
      if (value === undefined) return answer(undefined, frame, back, calls);
      inner[ARGUMENTS + i] = value;
    }
    if (back) calls.wait(frame, back, span);
    return calls.enter(callee, inner, span);
  };
}

/** Ends a call that needed no frame. */
function answer(
  value: Value,
  frame: Frame,
  back: Return | undefined,
  calls: Calls,
): Jump | undefined {
  if (!back) return calls.give(value);
  frame[back.slot] = value;
  return back.next;
}

/** The values of some operands, if each has one. */
export function valuesOf(codes: readonly Code[], frame: Frame): Term[] | undefined {
  const values = new Array<Term>(codes.length);
  for (let i = 0; i < codes.length; i++) {
    const value = codes[i](frame);
    if (value === undefined) return undefined;
    values[i] = value;
  }
  return values;
}
