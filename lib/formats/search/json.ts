// The results of explore and verify as JSON.
import type { Exploration } from '../../explore/graph';
import type { Reachability } from '../../explore/reach';
import type { Verdict } from '../../explore/verify';
import type { Witness } from '../../explore/witness';

export function explorationJson(found: Exploration): object {
  const { states, transitions, complete, ends, ways, reason } = found;
  const shortest = Object.entries(ways).map(([end, { instants, choices }]) => [
    end,
    { instants, choices },
  ]);
  return {
    states,
    transitions,
    complete,
    ends,
    ways: Object.fromEntries(shortest),
    reason: reason?.message,
  };
}

export function reachabilityJson({
  found,
  complete,
  states,
  witness,
  reason,
}: Reachability): object {
  return { found, complete, states, ...witnessJson(witness), reason: reason?.message };
}

export function verdictsJson(verdicts: readonly Verdict[]): object {
  const results = verdicts.map(({ counterexample, reason, suspension, ...rest }) => ({
    ...rest,
    ...witnessJson(counterexample),
    loop: counterexample?.loop,
    reason: reason?.message,
    suspension: suspension && witnessJson(suspension),
  }));
  return { results };
}

function witnessJson(witness: Witness | undefined): object | undefined {
  if (!witness) return undefined;
  const { trace, choices, failure } = witness;
  return { trace, choices, end: failure?.end, message: failure?.message };
}
