import { runError, TccpError } from '../source/diagnostic';
import type { Span } from '../source/source';
import { counted, listed } from '../source/wording';
import type { Term } from '../terms/term';
import { ARGUMENTS, type Callee, type Calls } from './calls';
import { fromJavaScript, toJavaScript } from './javascript';
import { primitive, showCall } from './primitives';

export type ExternalFunctions = Readonly<Record<string, (...args: never[]) => unknown>>;

/** A function that needs no frame: one of JavaScript's, or a built-in. */
type Native = (args: readonly Term[]) => Term;

/** What each name stands for. The program's rules come first, then JavaScript, then the built-ins. */
export class Library {
  private readonly callees = new Map<string, Callee[]>();
  private readonly external: ReadonlyMap<string, ExternalFunctions[string]>;

  constructor(
    external: ExternalFunctions,
    readonly calls: Calls,
  ) {
    this.external = new Map(Object.entries(external));
  }

  declare(name: string, arity: number): Callee {
    let callee = this.callee(name, arity);
    if (!callee) {
      callee = { name, arity, entry: undefined, size: ARGUMENTS + arity };
      this.callees.set(name, [...(this.callees.get(name) ?? []), callee]);
    }
    return callee;
  }

  callee(name: string, arity: number): Callee | undefined {
    return this.callees.get(name)?.find((callee) => callee.arity === arity);
  }

  /** Whether the program or its JavaScript gives this name a meaning of its own. */
  defines(name: string, arity: number): boolean {
    return this.callee(name, arity) !== undefined || this.external.has(name);
  }

  native(name: string, arity: number, span: Span): Native | undefined {
    if (this.external.has(name)) return (args) => this.callJavaScript(name, args, span);
    const apply = primitive(name, arity, this.calls, span);
    return apply && ((args) => apply(args[0], args[arity - 1]));
  }

  /** Refuses a name that has rules, but none for so many arguments. */
  checkArity(name: string, arity: number, span: Span): void {
    const wanted = this.callees.get(name)?.map((callee) => counted(callee.arity, 'argument'));
    if (wanted) throw runError(`${name} takes ${listed(wanted, 'or')}, but got ${arity}`, span);
  }

  private callJavaScript(name: string, args: readonly Term[], span: Span): Term {
    const call = this.external.get(name) as (...args: unknown[]) => unknown;
    let result: unknown;
    try {
      result = call(...args.map(toJavaScript));
      return fromJavaScript(result, this.calls.limits);
    } catch (thrown) {
      // Nobody will wait for a promise, and one that failed unheard would end the process.
      Promise.resolve(result).catch(() => undefined);
      if (thrown instanceof TccpError && thrown.kind === 'limit') throw thrown.at(span);
      const called = `the JavaScript function call ${showCall(name, args)}`;
      throw thrown instanceof TccpError
        ? runError(`${called} gave no term: ${thrown.diagnostics[0].message}`, span)
        : runError(`${called} failed: ${reasonOf(thrown)}`, span);
    }
  }
}

function reasonOf(thrown: unknown): string {
  if (Object(thrown) !== thrown) return String(thrown);
  const { message } = thrown as { message?: unknown };
  return typeof message === 'string' ? message : 'it threw an object';
}
