// The chronogram: a row for each signal, and a column for each instant.
import { lanesOf, type Lane, type Subject } from '../../formats/trace/chronogram';
import type { InstantRecord } from '../../simulate/records';
import { byId, fill, h } from '../page/dom';
import type { Scene } from '../shared/scene';

const MOST_LANES = 60;

export class Chronogram {
  private readonly element = byId('chronogram');

  constructor(private readonly select: (t: number | ((t: number) => number)) => void) {
    this.element.addEventListener('keydown', (event) => {
      const by = (instants: number) => (t: number) => Math.max(0, t + instants);
      const moves = { ArrowLeft: by(-1), ArrowRight: by(1), PageUp: by(-10), PageDown: by(10) };
      const target = { ...moves, Home: 0, End: Infinity }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      select(target);
    });
  }

  say(message: string): void {
    fill(this.element, h('p.empty', {}, message));
  }

  show(subject: Subject, scene: Scene): void {
    const { element } = this;
    const { records, t } = scene;
    const lanes = lanesOf(subject, records);
    const left = lanes.length - MOST_LANES;
    const table = h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          h('th', { scope: 'row' }, 'instant'),
          records.map((it) => this.heading(it, scene)),
        ),
      ),
      h(
        'tbody',
        {},
        lanes.slice(0, MOST_LANES).map((lane) => this.row(lane, records, t)),
      ),
      loopOf(scene),
    );
    const { scrollLeft, scrollTop } = element;
    fill(
      element,
      table,
      left > 0 &&
        h('p.empty', {}, `${left} more rows are left out. The options can name those to observe.`),
    );
    element.scrollTo(scrollLeft, scrollTop);
    this.keepInSight();
  }

  private heading({ t }: InstantRecord, { t: selected, replay }: Scene): HTMLElement {
    const isLooping = t >= (replay?.loop ?? Infinity);
    const attributes = {
      scope: 'col',
      'aria-current': t === selected && 'step',
      onclick: () => this.select(t),
    };
    return h(`th.${timeOf(t, selected)}.${isLooping ? 'looping' : ''}`, attributes, String(t));
  }

  private row(lane: Lane, records: readonly InstantRecord[], selected: number): HTMLElement {
    const values = records.map(lane.cell);
    let held: string | undefined;
    const cells = records.map(({ t }, i) => {
      const value = values[i];
      const isNew = lane.kind === 'variable' ? value !== held : i > 0 && value !== values[i - 1];
      held = value ?? held;
      return h(
        `td.${timeOf(t, selected)}`,
        { onclick: () => this.select(t) },
        wave(lane, value, isNew),
      );
    });
    const name = lane.kind === 'query' ? `⊢ ${lane.name}` : lane.name;
    return h('tr', {}, h('th', { scope: 'row', title: name }, name), cells);
  }

  /** Scrolls sideways alone, and clear of the names, which stay in place. */
  private keepInSight(): void {
    const { element } = this;
    const [names, column] = ['th', 'th.selected'].map((it) =>
      element.querySelector<HTMLElement>(it),
    );
    if (!names || !column) return element.scrollTo({ left: 0 });
    const margin = 40;
    const most = column.offsetLeft - names.offsetWidth - margin;
    const least = column.offsetLeft + column.offsetWidth + margin - element.clientWidth;
    element.scrollLeft = Math.min(most, Math.max(least, element.scrollLeft));
  }
}

export function timeOf(t: number, selected: number): string {
  return t === selected ? 'selected' : t > selected ? 'later' : '';
}

function wave({ kind }: Lane, value: string | undefined, isNew: boolean): HTMLElement {
  const change = isNew ? 'changed' : '';
  if (kind !== 'variable') {
    return h(`span.${value ? 'high' : 'low'}.${change}`, {
      role: 'img',
      'aria-label': value ? 'yes' : 'no',
    });
  }
  if (value === undefined) return h('span.absent', { role: 'img', 'aria-label': 'absent' });
  return h(`span.value.${change}`, { title: value }, value);
}

/** An arrow from the last instant of a counterexample back to the one that follows it. */
function loopOf({ records, replay }: Scene): HTMLElement | undefined {
  const loop = replay?.loop ?? Infinity;
  const inside = records.filter(({ t }) => t >= loop);
  if (inside.length === 0) return undefined;
  const before = records.length - inside.length;
  const arrow = h(`span.loop.${inside[0].t === loop ? 'first' : ''}`, {
    role: 'img',
    'aria-label': `back to instant ${loop}`,
  });
  return h(
    'tfoot',
    {},
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, 'loop'),
      before > 0 && h('td', { colspan: before }),
      h('td', { colspan: inside.length }, arrow),
    ),
  );
}
