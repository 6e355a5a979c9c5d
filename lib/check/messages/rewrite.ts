// What the check says of timed rewrite systems.
import { error, note, type Diagnostic } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import { counted } from '../../source/wording';
import type { Atom, Node, Variable } from '../../syntax/expression';
import { didYouMean, quoted } from './phrases';

interface Named extends Node {
  readonly name: string;
}

export function varInRewriteSystem({ span }: Node): Diagnostic {
  return error('a rewrite system has no global variables', span, 'use input, signal or a rule');
}

export function reservedName({ name, span }: Named): Diagnostic {
  return error(`${name} is built in, and cannot be defined`, span);
}

export function inputDefined({ name, span }: Named): Diagnostic {
  return error(`${name} is an input, so the environment defines it`, span);
}

export function otherArity(use: Named, arity: number, first: Node, wanted: number): Diagnostic {
  const message = `${use.name} has ${counted(arity, 'argument')} here, but ${wanted} elsewhere`;
  return { ...error(message, use.span), notes: [note(`it has ${wanted} here`, first.span)] };
}

export function signalWithoutRule({ name, span }: Named): Diagnostic {
  const hint = `write "${name} -> … when ….", or declare it with input`;
  return error(`no rule defines the signal ${name}`, span, hint);
}

export function undefinedName({ name, span }: Atom, meant?: string): Diagnostic {
  const hint = didYouMean(meant) ?? `declare it with "input ${name}.", or give it a rule`;
  return error(`${name} is neither an input nor an operator, so it is an atom`, span, hint);
}

export function needsArguments({ name, span }: Named, arity: number): Diagnostic {
  return error(`${name} needs ${counted(arity, 'argument')} here`, span);
}

export function unboundVariable({ name, span }: Variable, meant?: string): Diagnostic {
  const message = `${name} is in no pattern or range of this rule, and no let binds it`;
  return error(message, span, didYouMean(meant));
}

export function needsRange({ name, span }: Variable, place: string): Diagnostic {
  const hint = `add "for ${name} in {…}"`;
  return error(`${name} stands ${place}, so it needs a finite range`, span, hint);
}

export function rangeTwice({ name, span }: Variable): Diagnostic {
  return error(`${name} has two ranges`, span);
}

export function strayRange({ name, span }: Variable, signal: string): Diagnostic {
  return error(`${name} is not a parameter of ${signal}`, span);
}

export function tooManyInstances({ span }: Node, most: number): Diagnostic {
  return error(`the ranges of this program spell out to more than ${grouped(most)} rules`, span);
}

export function outsideRange(member: string, array: string, { span }: Node): Diagnostic {
  return error(`${member} is outside the range of ${array}`, span);
}

export function notASignal(clock: Named, isDefined: boolean, meant?: string): Diagnostic {
  const hint = isDefined ? `declare it with "signal ${clock.name}."` : didYouMean(meant);
  return error(`${quoted(clock)} is not a signal, so it has no ticks`, clock.span, hint);
}

export function ticksAsWhole({ name, span }: Named): Diagnostic {
  return error(`${name} is not an array, so it ticks as a whole`, span, `write ${name} alone`);
}

export function timedOperator({ name, span }: Named): Diagnostic {
  return error(`${name} depends on time, so it cannot be the operator of a fold`, span);
}

export function unknownOutput({ name, span }: Named, meant?: string): Diagnostic {
  return error(`the output ${name} is neither an input nor an operator`, span, didYouMean(meant));
}

export function functionAsOutput({ name, span }: Named): Diagnostic {
  const hint = `show one of its values, with a rule such as "probe -> ${name}(…)."`;
  return error(`${name} is a function, so a trace cannot show it`, span, hint);
}

/** Each step is a read, by the operator that the step before reads. */
export function causalityLoop(steps: readonly Named[]): Diagnostic {
  const names = [steps.at(-1)!, ...steps].map(({ name }) => name);
  const shown = names.length > 12 ? [...names.slice(0, 10), '…', names[0]] : names;
  const message = `causality loop: ${shown.join(' needs ')} in the same instant`;
  const notes = steps
    .slice(1, 10)
    .map(({ name, span }, i) => note(`${steps[i].name} reads ${name} here`, span));
  return { ...error(message, steps[0].span, 'read an earlier instant, with fby'), notes };
}
