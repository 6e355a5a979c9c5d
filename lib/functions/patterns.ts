import { textError } from '../source/diagnostic';
import { keyOf, type Expression } from '../syntax/expression';
import { isCons, NIL } from '../terms/list';
import { divide, negate, type Num } from '../terms/number';
import { Struct, type Term } from '../terms/term';
import { ARGUMENTS, type Frame } from './calls';
import { equal } from './primitives';
import type { Slots } from './slots';

/** Tests a term, and puts the parts that the pattern names in the frame. */
type Match = (term: Term, frame: Frame) => boolean;

/** Whether the arguments in a frame fit a rule's patterns. */
export function matcher(patterns: readonly Expression[], slots: Slots): (frame: Frame) => boolean {
  const tests: { slot: number; match: Match }[] = [];
  patterns.forEach((pattern, i) => {
    const slot = ARGUMENTS + i;
    if (pattern.kind === 'variable' && slots.find(keyOf(pattern)) === undefined) {
      slots.name(keyOf(pattern), slot);
    } else tests.push({ slot, match: compile(pattern, slots) });
  });
  return (frame) => {
    for (let i = 0; i < tests.length; i++) {
      if (!tests[i].match(frame[tests[i].slot]!, frame)) return false;
    }
    return true;
  };
}

function compile(pattern: Expression, slots: Slots): Match {
  switch (pattern.kind) {
    case 'wildcard':
      return () => true;
    case 'atom':
      return constant(pattern.name);
    case 'variable':
      return variable(keyOf(pattern), slots);
    case 'application': {
      const args = pattern.args.map((arg) => compile(arg, slots));
      return struct(pattern.name, args);
    }
    case 'list': {
      const items = pattern.items.map((item) => compile(item, slots));
      return list(items, pattern.tail ? compile(pattern.tail, slots) : struct(NIL.name, []));
    }
    default:
      return constant(numeral(pattern));
  }
}

/** `3`, `-3` or `1/3` */
function numeral(pattern: Expression): Num {
  if (pattern.kind === 'number') return pattern.value;
  if (pattern.kind === 'unary' && pattern.operator === '-') return negate(numeral(pattern.operand));
  if (pattern.kind === 'binary' && pattern.operator === '/' && numeral(pattern.right) !== 0) {
    return divide(numeral(pattern.left), numeral(pattern.right));
  }
  throw textError('a pattern cannot compute', pattern.span, 'use a variable, and test it with if');
}

function constant(value: Term): Match {
  return (term) => equal(term, value);
}

/** The first occurrence of a variable names a part; a later one must equal it. */
function variable(key: string, slots: Slots): Match {
  const earlier = slots.find(key);
  if (earlier !== undefined) return (term, frame) => equal(term, frame[earlier]!);
  const slot = slots.name(key);
  return (term, frame) => {
    frame[slot] = term;
    return true;
  };
}

function struct(name: string, args: readonly Match[]): Match {
  return (term, frame) => {
    if (!(term instanceof Struct) || term.name !== name || term.args.length !== args.length) {
      return false;
    }
    for (let i = 0; i < args.length; i++) if (!args[i](term.args[i], frame)) return false;
    return true;
  };
}

function list(items: readonly Match[], tail: Match): Match {
  return (term, frame) => {
    for (let i = 0; i < items.length; i++) {
      if (!isCons(term)) return false;
      if (!items[i](term.head, frame)) return false;
      term = term.tail;
    }
    return tail(term, frame);
  };
}
