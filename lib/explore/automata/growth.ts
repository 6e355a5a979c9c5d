// Why a program's states do not run out: the agent that differs most along the way to the last one.
import type { AgentView } from '../../machines/machine';
import { note, type Diagnostic } from '../../source/diagnostic';
import { grouped } from '../../source/limits';
import { show } from '../../terms/show';
import type { Search } from '../search';

/** So many states are looked at, spread over the way, and so many more at its end. */
const SAMPLES = 12;
const LONGEST_TEXT = 50;
const LONGEST_CONTENT = 20_000;

/** The agents of a state that stem from one place in the text. */
interface Sighting {
  readonly instant: number;
  readonly views: AgentView[];
  /** All that they hold, which may be more than their texts show. */
  content: string;
}

export function growthIn(search: Search): Diagnostic | undefined {
  const path = search.pathTo(search.table.size - 1);
  const spread = Array.from({ length: SAMPLES }, (_, i) => Math.floor((i * path.length) / SAMPLES));
  const last = Array.from({ length: SAMPLES }, (_, i) => path.length - SAMPLES + i);
  const places = new Map<string, Sighting[]>();
  for (const at of [...new Set([...spread, ...last])].sort((a, b) => a - b)) {
    if (at >= 0 && at < path.length) sight(search, path[at], at + 1, places);
  }
  const [changes] = Array.from(places.values(), distinct).sort((a, b) => b.length - a.length);
  return changes?.length > 2 ? described(changes) : undefined;
}

function sight(
  search: Search,
  state: number,
  instant: number,
  places: Map<string, Sighting[]>,
): void {
  search.load(state);
  const { machine } = search.space;
  const { agents } = machine.save();
  machine.agents().forEach((view, i) => {
    const place = `${view.span?.start} ${view.span?.end}`;
    if (!places.has(place)) places.set(place, []);
    const sightings = places.get(place)!;
    if (sightings.at(-1)?.instant !== instant) sightings.push({ instant, views: [], content: '' });
    sightings.at(-1)!.views.push(view);
    sightings.at(-1)!.content += show(agents[i], undefined, LONGEST_CONTENT);
  });
}

function distinct(sightings: readonly Sighting[]): Sighting[] {
  return [...new Map(sightings.toReversed().map((it) => [it.content, it])).values()].reverse();
}

function described(changes: readonly Sighting[]): Diagnostic {
  const [first, last] = [changes[0], changes.at(-1)!];
  const { span } = last.views[0];
  const when = ({ instant }: Sighting): string => `in instant ${grouped(instant)}`;
  if (last.views.length > 2 * first.views.length) {
    const message = `the number of these agents keeps growing: ${grouped(last.views.length)} ${when(last)}`;
    return note(message, span, 'let each of them end');
  }
  if (first.views[0].text === last.views[0].text) {
    return note(
      'what this agent remembers keeps growing',
      span,
      'bound its intervals or its values',
    );
  }
  const examples = [first, changes[1], last].map((it) => `${short(it.views[0].text)} ${when(it)}`);
  return note(
    `this agent keeps growing: ${examples.join('; ')}`,
    span,
    'bound its values, as with mod or min',
  );
}

function short(text: string): string {
  const characters = [...text.slice(0, 4 * LONGEST_TEXT).replace(/\n\s*/g, ' ')];
  const shown = characters.slice(0, LONGEST_TEXT).join('');
  return characters.length > LONGEST_TEXT ? `${shown}…` : shown;
}
