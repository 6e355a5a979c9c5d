// Compiles the constraints of a program into functions that build them, or tell them.
import type { AtomicConstraint, Comparison, Constraint } from '../../syntax/expression';
import { descendants, type Tree } from '../../syntax/walk';
import * as make from '../../terms/constraint';
import type { Origin, Struct, Term, Watcher } from '../../terms/term';
import { termAt, type Build, type Frame, type Layout } from './frame';
import { currentOf, isStreamRead, watchStream, type StreamRead } from './streams';
import { compileOperand, compileStream, compileTerm, compound, IN_TELL, type Place } from './terms';

/** Whether something holds on a frame. If not, the watcher wakes when that may have changed. */
export type Guard = (frame: Frame, watcher?: Watcher) => boolean;

export interface Teller {
  tell(constraint: Struct, origin: Origin): void;
  equate(left: Term, right: Term, origin: Origin): void;
}

export type Tell = (frame: Frame, teller: Teller) => void;

export function compileTell(constraint: Constraint, layout: Layout): Tell {
  const origin = [constraint.span];
  if (constraint.kind === 'conjunction') {
    const parts = constraint.parts.map((part) => compileTell(part, layout));
    return (frame, teller) => parts.forEach((part) => part(frame, teller));
  }
  if (constraint.kind === 'comparison' && constraint.relation === '=') {
    const left = compileOperand(constraint.left, layout, IN_TELL);
    const right = compileOperand(constraint.right, layout, IN_TELL);
    return (frame, teller) => teller.equate(termAt(left, frame), termAt(right, frame), origin);
  }
  const build = compileConstraint(constraint, layout, IN_TELL);
  return (frame, teller) => teller.tell(build(frame), origin);
}

/** Negations are pushed down on the way. A part that reads a missing current value is false. */
export function compileConstraint(
  constraint: Constraint,
  layout: Layout,
  place: Place,
  negated = false,
): Build<Struct> {
  switch (constraint.kind) {
    case 'negation':
      return compileConstraint(constraint.operand, layout, place, !negated);
    case 'conjunction':
    case 'disjunction': {
      const join = (constraint.kind === 'conjunction') !== negated ? make.and : make.or;
      const parts = constraint.parts.map((part) => compileConstraint(part, layout, place, negated));
      return (frame) => join(parts.map((part) => part(frame)));
    }
    default: {
      // Telling `S != [on|_]` says that S never matches, so there `_` is no variable.
      const differs = constraint.kind === 'comparison' && constraint.relation === '!=';
      const matches = place.matches || (differs !== negated && !isOrdering(constraint));
      const positive = atomic(constraint, layout, { ...place, matches });
      const build: Build<Struct> = negated ? (frame) => make.negation(positive(frame)) : positive;
      const ready = compileReadiness([constraint], layout);
      return ready ? (frame) => (ready(frame) ? build(frame) : make.FALSE) : build;
    }
  }
}

function isOrdering(constraint: AtomicConstraint): boolean {
  return constraint.kind === 'comparison' && !['=', '!='].includes(constraint.relation);
}

export const RELATIONS: Readonly<Record<Comparison['relation'], (a: Term, b: Term) => Struct>> = {
  '=': make.equal,
  '!=': (a, b) => make.not(make.equal(a, b)),
  '<': make.less,
  '<=': make.atMost,
  '>': (a, b) => make.less(b, a),
  '>=': (a, b) => make.atMost(b, a),
};

function atomic(constraint: AtomicConstraint, layout: Layout, place: Place): Build<Struct> {
  const term = (of: Comparison['left']): Build => compileTerm(of, layout, place);
  switch (constraint.kind) {
    case 'truth':
      return () => (constraint.value ? make.TRUE : make.FALSE);
    case 'token':
      return compound(constraint.name, constraint.args.map(term));
    case 'comparison': {
      const [left, right] = [term(constraint.left), term(constraint.right)];
      const relate = RELATIONS[constraint.relation];
      return (frame) => relate(left(frame), right(frame));
    }
    case 'membership': {
      const { domain } = constraint;
      const member = term(constraint.term);
      if (domain.kind === 'range') {
        const [low, high] = [term(domain.low), term(domain.high)];
        return (frame) => make.inRange(member(frame), low(frame), high(frame));
      }
      const values = domain.values.map(term);
      return (frame) =>
        make.inSet(
          member(frame),
          values.map((value) => value(frame)),
        );
    }
  }
}

export function streamReadsIn(trees: readonly Tree[], { world }: Layout): StreamRead[] {
  return world.hasStreams ? trees.flatMap((tree) => descendants(tree)).filter(isStreamRead) : [];
}

/** Whether every `cur(S)` in some trees has a value. Nothing, if they hold none. */
export function compileReadiness(trees: readonly Tree[], layout: Layout): Guard | undefined {
  const streams = streamReadsIn(trees, layout)
    .filter(({ name }) => name === 'cur')
    .map(({ args }) => compileStream(args[0], layout));
  if (streams.length === 0) return undefined;
  return (frame, watcher) => {
    for (const stream of streams) {
      if (currentOf(stream(frame)) !== undefined) continue;
      if (watcher) watchStream(stream(frame), watcher);
      return false;
    }
    return true;
  };
}
