// The state graph, as Graphviz draws it. A state that is selected shows its agents.
import { counted } from '../../source/wording';
import { byId, enable, fill, h, onPress } from '../page/dom';
import { diagnosticsOf, OUTDATED, type Engine } from '../page/engine';
import type { Workspace } from '../shared/workspace';
import type { Drawing } from '../worker/search';
import type { Quoter } from './code';

const ZOOM = 1.3;
const MOST_AGENTS = 50;

/** Graphviz sets its labels in 10 points, so at a scale of 1 they are as large as the page's. */
const POINTS_IN_REM = 11;
const LEAST_READABLE = 0.8;
const LARGEST_FIT = 1.1;

export class GraphView {
  private readonly frame = byId('drawing');
  private readonly onTable = byId<HTMLInputElement>('graph-on-table');
  private svg?: SVGSVGElement;
  private scale = 1;

  constructor(
    private readonly engine: Engine,
    private readonly quoter: Quoter,
    private readonly current: () => Workspace,
  ) {
    onPress(byId('zoom-in'), () => this.zoom(this.scale * ZOOM));
    onPress(byId('zoom-out'), () => this.zoom(this.scale / ZOOM));
    onPress(byId('zoom-fit'), () => this.zoom(this.fittingScale()));
    onPress(byId('wide'), () => {
      byId('wide').ariaPressed = String(byId('wide').ariaPressed !== 'true');
      if (this.svg) this.zoom(this.fittingScale());
    });
    onPress(byId('draw'), () => this.draw());
    this.onTable.addEventListener('change', () => this.draw());
  }

  /** The program has changed. */
  clear(
    message = 'Draw every state that the program can reach, over all choices and inputs.',
  ): void {
    this.engine.abandon();
    this.display(undefined, '');
    fill(this.frame, h('p.empty', {}, message));
  }

  /** The view has come into sight. */
  reveal(): void {
    if (!this.svg && !this.engine.isBusy) void this.draw();
  }

  private async draw(): Promise<void> {
    this.clear('Drawing…');
    try {
      this.show(await this.engine.call('draw', this.current(), this.onTable.checked));
    } catch (thrown) {
      if (thrown !== OUTDATED)
        fill(this.frame, h('ul', {}, this.quoter.problems(diagnosticsOf(thrown))));
    }
  }

  private show({ svg: text, states, transitions, complete }: Drawing): void {
    // Graphviz has escaped every label, and XML runs no script while it is parsed.
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('svg')!;
    for (const node of svg.querySelectorAll('.node')) {
      const index = Number(node.querySelector('title')?.textContent);
      if (index < states.length) this.makeSelectable(node, index, states[index]);
    }
    for (const title of svg.querySelectorAll('title')) title.remove();
    const size = `${counted(states.length, 'state')}, ${counted(transitions, 'transition')}`;
    this.display(svg, complete ? size : `Only the first ${size}`);
    fill(this.frame, svg);
    this.zoom(Math.max(LEAST_READABLE, this.fittingScale()));
    svg.querySelector('[role]')?.scrollIntoView({ block: 'center', inline: 'center' });
  }

  private makeSelectable(node: Element, index: number, agents: readonly string[]): void {
    const select = (): void => {
      this.svg?.querySelector('.selected')?.classList.remove('selected');
      node.classList.add('selected');
      const lines = agents
        .slice(0, MOST_AGENTS)
        .map((agent) => h('li', {}, this.quoter.code(agent)));
      fill(
        byId('state'),
        h('h3', {}, `State ${index}: ${counted(agents.length, 'agent')}`),
        h('ul', {}, lines),
      );
    };
    node.setAttribute('role', 'button');
    node.setAttribute('tabindex', '0');
    node.setAttribute('aria-label', `State ${index}`);
    node.addEventListener('focus', select);
    node.addEventListener('click', select);
  }

  private display(svg: SVGSVGElement | undefined, size: string): void {
    this.svg = svg;
    fill(byId('graph-size'), size);
    fill(byId('state'));
    for (const id of ['zoom-in', 'zoom-out', 'zoom-fit']) enable(byId(id), svg !== undefined);
  }

  private fittingScale(): number {
    const { width, height } = this.svg!.viewBox.baseVal;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const pixels =
      0.96 * Math.min(this.frame.clientWidth / width, this.frame.clientHeight / height);
    return Math.min(LARGEST_FIT, (pixels * POINTS_IN_REM) / rem);
  }

  /** What is in the middle of the frame stays there. */
  private zoom(scale: number): void {
    const { frame, svg } = this;
    const { width, height } = svg!.viewBox.baseVal;
    const x = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
    const y = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
    this.scale = scale;
    svg!.style.width = `${(width * scale) / POINTS_IN_REM}rem`;
    svg!.style.height = `${(height * scale) / POINTS_IN_REM}rem`;
    frame.scrollTo(
      x * frame.scrollWidth - frame.clientWidth / 2,
      y * frame.scrollHeight - frame.clientHeight / 2,
    );
  }
}
