// What `until` runs to: a label, a line, or a condition.
import { agentsIn } from '../../check/parts';
import { Atoms } from '../../explore/ltl/atoms';
import { readCondition, stateTest } from '../../explore/ltl/formulas';
import type { Gauge } from '../../explore/space';
import type { Executable } from '../../machines/executable';
import type { Machine, Watch } from '../../machines/machine';
import type { Breakpoint } from '../../simulate/stepper/stepper';
import { textError } from '../../source/diagnostic';
import { lineOf, type Source, type Span } from '../../source/source';
import { didYouMean, listed } from '../../source/wording';
import type { Agent, Branch, Labelled } from '../../syntax/agent';
import { parseAgentProgram, parseFormula } from '../../syntax/parse';
import { descendants, hasKind, type Tree } from '../../syntax/walk';

/** Something written that can be stopped at, and the agent whose step stands for it. */
interface Stop {
  readonly written: Labelled;
  readonly agent: Span;
}

const STREAM_READERS = ['cur', 'rest', 'values'];

export function breakpointOf(text: Source, program: Executable): Breakpoint {
  const written = text.text.trim();
  const span = text.span(text.text.indexOf(written));
  const [, label] = /^\{\s*(.*?)\s*\}$/.exec(written) ?? [];
  const [, line] = /^line\s+(\d+)$/.exec(written) ?? [];
  if (line !== undefined) return { watch: atLine(Number(line), program, span) };
  if (label !== undefined || isBareLabel(written, program)) {
    return { watch: atLabel(label ?? written, program, span) };
  }
  return readsStreams(text, program) ? { guard: text } : { holds: conditionOf(text, program) };
}

/** As in a property, a stream stands for its current value. Call it once in each instant. */
export function conditionOf(text: Source, program: Executable): (machine: Machine) => boolean {
  const formula = readCondition(text, program);
  const atoms = new Atoms(formula, program);
  const holds = stateTest(formula, atoms);
  let gauge: Gauge | undefined;
  return (machine) => holds((gauge ??= atoms.on(machine)).read());
}

export function labelsOf(program: Executable): string[] {
  return [...new Set(stopsIn(program).flatMap(({ written }) => written.labels ?? []))];
}

function isBareLabel(name: string, program: Executable): boolean {
  return !program.vocabulary.tokens.has(name) && labelsOf(program).includes(name);
}

/** Whether a condition speaks of whole streams, as only a guard can. */
function readsStreams(text: Source, { vocabulary, limits }: Executable): boolean {
  const reads = (tree: Tree): boolean =>
    (hasKind(tree, 'list') && tree.tail !== undefined) ||
    (hasKind(tree, 'application') && STREAM_READERS.includes(tree.name));
  return vocabulary.hasStreams === true && descendants(parseFormula(text, limits)).some(reads);
}

function atLabel(label: string, program: Executable, span: Span): Watch {
  const stops = stopsIn(program).filter(({ written }) => written.labels?.includes(label));
  if (stops.length > 0) return watching(stops);
  const known = labelsOf(program);
  const has = known.length > 0 ? `it has ${listed(known)}` : 'it has none';
  throw textError(`${label} is no label of the program: ${has}`, span, didYouMean(label, known));
}

function atLine(line: number, program: Executable, span: Span): Watch {
  const { language, source } = program;
  if (language !== 'tccp' && language !== 'tcc') {
    return (rule) => rule.span?.source === source && lineOf(rule.span) === line;
  }
  const stops = stopsIn(program).filter(({ written }) => lineOf(written.span) === line);
  if (stops.length > 0) return watching(stops.filter(({ written }) => !isComposition(written)));
  throw textError(`no agent starts on line ${line} of ${source.name}`, span);
}

/** It begins where its first part does, but moves when any part does. */
function isComposition(node: Labelled): boolean {
  const tree = node as Tree;
  return hasKind(tree, 'parallel') || (hasKind(tree, 'choice') && tree.branches.length > 1);
}

function watching(stops: readonly Stop[]): Watch {
  const starts = new Set(stops.map(({ agent }) => agent.start));
  const isAt = ({ source, start, end }: Span): boolean =>
    stops.some(
      ({ agent }) => agent.start === start && agent.end === end && agent.source === source,
    );
  return ({ span }) => span !== undefined && starts.has(span.start) && isAt(span);
}

function stopsIn({ language, source, limits }: Executable): Stop[] {
  if (language !== 'tccp' && language !== 'tcc') return [];
  // A branch of tcc starts its body in the same instant, and may show only through it.
  const stopsOf = (branch: Branch): Stop[] =>
    [branch, ...(language === 'tcc' ? [branch.body] : [])].map(({ span }) => ({
      written: branch,
      agent: span,
    }));
  const stopsUnder = (root: Agent): Stop[] =>
    agentsIn(root).flatMap((agent) => [
      { written: agent, agent: agent.span },
      ...branchesOf(agent).flatMap(stopsOf),
    ]);
  return parseAgentProgram(source, language, limits).flatMap((item) => {
    if (item.kind === 'goal') return stopsUnder(item.agent);
    if (item.kind !== 'declaration') return [];
    return [{ written: item, agent: item.body.span }, ...stopsUnder(item.body)];
  });
}

function branchesOf(agent: Agent): readonly Branch[] {
  return 'branch' in agent ? [agent.branch] : 'branches' in agent ? agent.branches : [];
}
