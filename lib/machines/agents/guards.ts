// Compiles guards. A guard holds when the store entails it; where known values and plain
// variables settle the question, the store is not asked.
import { watch } from '../../store/watch';
import type {
  Comparison,
  Constraint,
  Expression,
  Junction,
  Negation,
} from '../../syntax/expression';
import { ANY, deref, Var } from '../../terms/term';
import {
  compileConstraint,
  compileReadiness,
  RELATIONS,
  streamReadsIn,
  type Guard,
} from './constraints';
import { termAt, type Layout } from './frame';
import { compilePattern } from './patterns';
import { watchStream } from './streams';
import { compileOperand, compileStream, IN_GUARD } from './terms';

export function compileGuard(constraint: Constraint, layout: Layout): Guard {
  switch (constraint.kind) {
    case 'truth':
      return () => constraint.value;
    case 'conjunction':
      return conjunction(constraint.parts.map((part) => compileGuard(part, layout)));
    case 'disjunction':
      return disjunction(constraint, layout);
    case 'comparison':
      return onStreams(constraint, layout, comparison(constraint, layout), true);
    case 'negation':
      return onStreams(constraint, layout, refutation(constraint, layout), false);
    default:
      return onStreams(constraint, layout, entailment(constraint, layout), false);
  }
}

function entailment(constraint: Constraint, layout: Layout): Guard {
  const { store } = layout.world;
  const build = compileConstraint(constraint, layout, IN_GUARD);
  return (frame, watcher) => store.entails(build(frame), watcher);
}

/** `not c` holds when the store refutes c, which for a conjunction no single part need show. */
function refutation(constraint: Negation, layout: Layout): Guard {
  if (!('parts' in constraint.operand || 'operand' in constraint.operand))
    return entailment(constraint, layout);
  const { store } = layout.world;
  const build = compileConstraint(constraint, layout, IN_GUARD);
  return (frame, watcher) => store.entailsClassically(build(frame), watcher);
}

/** The first part that fails is the only one worth watching. */
function conjunction(parts: readonly Guard[]): Guard {
  return (frame, watcher) => {
    for (const part of parts) if (!part(frame, watcher)) return false;
    return true;
  };
}

/** One part must hold, or else, if the store is split, one part in each split. */
function disjunction(constraint: Junction, layout: Layout): Guard {
  const { store } = layout.world;
  const parts = constraint.parts.map((part) => compileGuard(part, layout));
  const inEachSplit = entailment(constraint, layout);
  return (frame, watcher) => {
    for (const part of parts) if (part(frame, watcher)) return true;
    return store.isSplit && inEachSplit(frame, watcher);
  };
}

/** A guard that reads a stream may come to hold whenever the stream moves on. */
function onStreams(constraint: Constraint, layout: Layout, holds: Guard, waits: boolean): Guard {
  const streams = streamReadsIn([constraint], layout).map(({ args }) =>
    compileStream(args[0], layout),
  );
  if (streams.length === 0) return holds;
  const ready = waits ? compileReadiness([constraint], layout) : undefined;
  return (frame, watcher) => {
    if ((!ready || ready(frame)) && holds(frame, watcher)) return true;
    if (watcher) for (const stream of streams) watchStream(stream(frame), watcher);
    return false;
  };
}

type Test = (a: number, b: number) => boolean;

const ON_INTEGERS: Readonly<Record<Comparison['relation'], Test>> = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function comparison(constraint: Comparison, layout: Layout): Guard {
  const { relation, left, right } = constraint;
  const { store } = layout.world;
  const [test, relate] = [ON_INTEGERS[relation], RELATIONS[relation]];
  const [first, second] = [left, right].map((side) => compileOperand(side, layout, IN_GUARD));
  const general: Guard = (frame, watcher) => {
    const a = deref(termAt(first, frame));
    const b = deref(termAt(second, frame));
    if (typeof a === 'number' && typeof b === 'number') return test(a, b);
    return store.entails(relate(a, b), watcher);
  };
  if (relation !== '=' && relation !== '!=') return general;
  return (
    matching(left, right, relation === '=', layout, general) ??
    matching(right, left, relation === '=', layout, general) ??
    general
  );
}

/** `S = [on|_]` and `S != [on|_]` look at S and build nothing. */
function matching(
  subject: Expression,
  pattern: Expression,
  equal: boolean,
  layout: Layout,
  general: Guard,
): Guard | undefined {
  const match = compilePattern(pattern, layout);
  if (!match || subject.kind === 'wildcard') return undefined;
  const operand = compileOperand(subject, layout, IN_GUARD);
  return (frame, watcher) => {
    const term = deref(termAt(operand, frame));
    const verdict = term instanceof Var && term !== ANY ? term : match(term, frame);
    if (typeof verdict === 'boolean') return verdict === equal;
    if (!equal || !(verdict instanceof Var) || verdict.facts) return general(frame, watcher);
    if (watcher) watch(verdict, watcher);
    return false;
  };
}
