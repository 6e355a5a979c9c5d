// From a workspace to a program and its options.
import { loadExecutable } from '../../api/languages';
import { readRows } from '../../formats/input/reader';
import { subjectOf } from '../../formats/trace/chronogram';
import type { Executable } from '../../machines/executable';
import type { Input, Row } from '../../machines/row';
import { namesFor } from '../../simulate/query';
import { textError, type Diagnostic } from '../../source/diagnostic';
import { grouped, type Limits } from '../../source/limits';
import { printFormula } from '../../syntax/print';
import { show } from '../../terms/show';
import type { Control, Outline } from '../shared/scene';
import type { Workspace } from '../shared/workspace';

/** A worker that runs out of memory takes its page with it, so these are below the command's. */
const LIMITS: Partial<Limits> = { agents: 100_000, states: 2_000_000 };
const MOST_INSTANTS = 1_000_000;

const MOST_LISTED_VALUES = 30;

export interface Loaded {
  readonly program: Executable;
  readonly rows?: readonly Row[];
  readonly observed: { readonly queries: readonly string[]; readonly show?: readonly string[] };
  readonly seed?: number;
  readonly instants?: number;
  readonly remarks: readonly Diagnostic[];
}

export function load(workspace: Workspace, limits: Partial<Limits> = {}): Loaded {
  const { language, input, format } = workspace;
  const program = loadExecutable(workspace.program, {
    name: 'program',
    language,
    goal: workspace.goal.trim() || undefined,
    limits: { ...LIMITS, ...limits },
  });
  const remarks = [...program.remarks];
  const reading = { ...namesFor(program), name: 'input', format, program, limits: program.limits };
  const shown = partsOf(workspace.show, /(?:[^,(]|\([^)]*\)?)+/g);
  return {
    program,
    rows: input.trim()
      ? readRows(input, { ...reading, warn: (it) => remarks.push(it) })
      : undefined,
    observed: {
      queries: partsOf(workspace.queries, /(?:"(?:[^"\\]|\\.)*"|[^;])+/g),
      show: shown.length > 0 ? shown : undefined,
    },
    seed: integerOf(workspace.seed, 'the seed', 0, Number.MAX_SAFE_INTEGER),
    instants: integerOf(workspace.instants, 'the number of instants', 1, MOST_INSTANTS),
    remarks,
  };
}

export function outlineOf({ program, rows, observed, remarks }: Loaded): Outline {
  return {
    remarks,
    subject: subjectOf(program, observed),
    inputs: inputsOf(program, rows).map(controlOf),
    takesConstraints: !program.assignments,
    rows: rows?.length,
    properties: program.properties.map(({ name, formula }) => ({
      name,
      formula: printFormula(formula),
    })),
  };
}

/** Those that the program declares, and the other variables to which the table gives values. */
function inputsOf({ inputs }: Executable, rows: readonly Row[] = []): Input[] {
  const fed = new Set(rows.flat().flatMap((entry) => (entry.kind === 'value' ? entry.name : [])));
  for (const { name } of inputs) fed.delete(name);
  return [...inputs, ...Array.from(fed, (name) => ({ name, isToken: false, optional: true }))];
}

function controlOf({ name, isToken, optional, domain }: Input): Control {
  const isSmall = domain && domain.size <= MOST_LISTED_VALUES;
  const values = isSmall
    ? Array.from({ length: domain.size }, (_, i) => show(domain.at(i)))
    : undefined;
  return { name, isToken, optional, values, domain: domain?.text };
}

function partsOf(text: string, part: RegExp): string[] {
  return (text.match(part) ?? []).map((it) => it.trim()).filter(Boolean);
}

function integerOf(text: string, what: string, least: number, most: number): number | undefined {
  if (text.trim() === '') return undefined;
  const number = Number(text);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw textError(
    `${what} must be a whole number from ${least} to ${grouped(most)}, and is ${text}`,
  );
}
