// The state graph and the verdicts.
import { explore } from '../../explore/graph';
import type { SearchOptions } from '../../explore/space';
import type { Progress } from '../../explore/task';
import { verify, type Verdict } from '../../explore/verify';
import type { Witness } from '../../explore/witness';
import { diagramOf } from '../../formats/search/state-graph';
import { svgOf } from '../../formats/search/svg';
import type { Diagnostic } from '../../source/diagnostic';
import { counted } from '../../source/wording';
import type { Workspace } from '../shared/workspace';
import { abridged } from './abridge';
import { load, type Loaded } from './load';
import { perform } from './work';

/** A larger graph would show nothing, so only its beginning is drawn. */
const MOST_DRAWN = 150;
const MOST_RECORDS = 1000;

export interface Drawing {
  readonly svg: string;
  /** The agents of each state. */
  readonly states: readonly (readonly string[])[];
  readonly transitions: number;
  readonly complete: boolean;
}

export async function draw(workspace: Workspace, onTable: boolean): Promise<Drawing> {
  const loaded = load(workspace, { states: MOST_DRAWN });
  const task = explore(loaded.program, { ...optionsOf(loaded, onTable), graph: true });
  const { graph, transitions, complete } = await perform(task, statesSoFar);
  const svg = await svgOf(diagramOf(graph!, loaded.observed.queries));
  return { svg, states: graph!.states, transitions, complete };
}

export async function check(
  workspace: Workspace,
  onTable: boolean,
): Promise<{ verdicts: Verdict[]; warnings: Diagnostic[] }> {
  const loaded = load(workspace);
  const warnings: Diagnostic[] = [];
  const task = verify(loaded.program, {
    ...optionsOf(loaded, onTable),
    ltl: workspace.formula.trim() ? [workspace.formula] : [],
    warn: (warning) => warnings.push(warning),
  });
  const verdicts = (await perform(task, statesSoFar)).map((verdict) => ({
    ...verdict,
    counterexample: verdict.counterexample && light(verdict.counterexample),
    suspension: verdict.suspension && light(verdict.suspension),
  }));
  return { verdicts, warnings };
}

/** The choices replay a run. Its records serve only for instants that come after the program's end. */
function light<Found extends Witness>(witness: Found): Found {
  return {
    ...witness,
    trace: witness.trace.slice(0, MOST_RECORDS).map(abridged),
    failure: undefined,
  };
}

function optionsOf({ observed, rows }: Loaded, onTable: boolean): SearchOptions {
  return { ...observed, rows: onTable ? rows : undefined };
}

function statesSoFar({ states }: Progress): string {
  return counted(states, 'state');
}
