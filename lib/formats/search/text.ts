// The results of explore and verify, for people.
import type { Exploration } from '../../explore/graph';
import type { Counterexample } from '../../explore/ltl/check';
import type { Reachability } from '../../explore/reach';
import type { Trace } from '../../explore/traces';
import type { Verdict } from '../../explore/verify';
import type { Witness } from '../../explore/witness';
import { printable } from '../../source/width';
import { counted } from '../../source/wording';
import { endSentence } from '../trace/ending';
import { tableText } from '../trace/table';
import type { TraceContext } from '../trace/writer';
import { observationText } from './state-graph';

export interface SearchContext extends TraceContext {
  /** The command that replays a run. */
  replay(witness: Witness): string;
}

export function explorationText(found: Exploration, context: SearchContext): string {
  const { states, transitions, ends, ways, reason } = found;
  const { bold, dim } = context.colours;
  const size = `${counted(states, 'state')} and ${counted(transitions, 'transition')}`;
  const lines = [
    bold(reason ? `${size} so far: the search was cut short.` : `${size}: that is all.`),
  ];
  for (const [end, way] of Object.entries(ways)) {
    const from = counted(ends[end as keyof typeof ends]!, 'state');
    lines.push(`${end}: from ${from}, at instant ${way.instants - 1} at the earliest`);
    lines.push(`  ${dim(context.replay(way))}`);
  }
  if (Object.keys(ways).length === 0) lines.push(reason ? 'No end was met.' : 'No run ever ends.');
  return `${lines.join('\n')}\n`;
}

export function traceText({ instants, end }: Trace, { queries, colours }: TraceContext): string {
  const steps = instants.map((record) => printable(observationText(record, queries)));
  return `${steps.join(colours.dim(' | '))} ${colours.dim('=>')} ${end}\n`;
}

export function reachabilityText(
  found: Reachability,
  condition: string,
  context: SearchContext,
): string {
  const { witness, reason, states } = found;
  const { bold } = context.colours;
  const text = printable(condition);
  if (witness) {
    const heading = bold(`${text} can hold, at instant ${witness.instants - 1} at the earliest:`);
    return `${heading}\n${witnessText(witness, context)}`;
  }
  if (reason) return `${bold(`Unknown whether ${text} can hold:`)} ${soFar(states)}.\n`;
  return `${bold(`${text} never holds before a run ends`)} (${counted(states, 'state')}).\n`;
}

export function verdictText(result: Verdict, context: SearchContext): string {
  const { property, formula, verdict, states, counterexample, reason, suspends, suspension } =
    result;
  const { green, red, yellow, dim } = context.colours;
  const ink = { holds: green, fails: red, unknown: yellow }[verdict];
  const name = printable(formula ? `${property}: ${formula}` : property);
  const remark = reason ? soFar(states) : counted(states, 'state');
  let text = `${ink(verdict.padEnd(7))}  ${name}  ${dim(`(${remark})`)}\n`;
  if (counterexample) text += witnessText(counterexample, context);
  if (suspension) {
    text += `It can suspend, at instant ${suspension.instants - 1} at the earliest:\n`;
    text += witnessText(suspension, context);
  } else if (suspends === false) text += 'It never suspends.\n';
  return text;
}

function soFar(states: number): string {
  return `cut short after ${counted(states, 'state')}`;
}

function witnessText(witness: Counterexample, context: SearchContext): string {
  const { trace, loop, failure, terminated } = witness;
  const table = tableText(trace, { ...context, width: context.width - 2 }, loop);
  const lines = [
    ...(failure ? [endSentence(failure)] : []),
    ...(terminated === undefined
      ? []
      : [`The program terminates at instant ${terminated}, and so does its replay.`]),
    ...(loop === undefined ? [] : [loopSentence(loop, trace.length - 1)]),
    `Replay: ${context.replay(witness)}`,
  ];
  return `\n${table}${lines.join('\n')}\n\n`.replace(/^(?=.)/gm, '  ');
}

function loopSentence(first: number, last: number): string {
  return first === last
    ? `Instant ${first} repeats for ever.`
    : `Instants ${first} to ${last} repeat for ever.`;
}
