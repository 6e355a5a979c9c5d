// The buttons that move the run, their keys, and where the run stands.
import { grouped } from '../../source/limits';
import { byId, enable, fill, h, onPress } from '../page/dom';
import type { Engine } from '../page/engine';
import type { Session } from '../page/session';

const KEYS = new Map([
  ['Ctrl+Enter', 'run'],
  ['Ctrl+.', 'step'],
  ['Ctrl+,', 'back'],
  ['Escape', 'stop'],
]);

/** Work that takes fewer milliseconds is over before the page says that it is busy. */
const BRIEF = 200;

export class Transport {
  private isBusy = false;
  private timer?: number;

  constructor(
    private readonly session: Session,
    private readonly engines: readonly Engine[],
  ) {
    onPress(byId('reset'), () => session.restart());
    onPress(byId('back'), () => session.move(({ t }) => ({ kind: 'goto', t: t - 1 })));
    onPress(byId('step'), () => session.move({ kind: 'step' }));
    onPress(byId('run'), () => session.move({ kind: 'run' }));
    byId('stop').addEventListener('click', () => {
      session.dropWaiting();
      for (const engine of engines) engine.interrupt();
    });
    document.addEventListener('keydown', (event) => {
      const id = KEYS.get((event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + event.key);
      if (id && id !== 'stop') event.preventDefault();
      if (id) byId(id).click();
    });
  }

  /** Call it whenever an engine has news. */
  watch(): void {
    if (!this.engines.some(({ isBusy }) => isBusy)) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.isBusy = false;
    } else {
      this.timer ??= window.setTimeout(() => {
        this.isBusy = true;
        this.show();
      }, BRIEF);
    }
    this.show();
  }

  /** Moves wait their turn, so their buttons stay on while the worker is busy. */
  show(): void {
    const { scene, canStep } = this.session;
    enable(byId('reset'), this.isBusy || scene?.length !== 0);
    enable(byId('back'), (scene?.t ?? -1) >= 0);
    enable(byId('step'), canStep);
    enable(byId('run'), canStep);
    enable(byId('stop'), this.isBusy);
    fill(byId('position'), this.position());
  }

  private position(): (Node | string)[] {
    const { scene } = this.session;
    if (this.isBusy) {
      return [this.engines.find((it) => it.progress)?.progress ?? 'working', '…'];
    }
    if (!scene) return [];
    if (scene.t < 0) return ['at the start'];
    return [
      'instant ',
      h('b', {}, grouped(scene.t)),
      scene.t + 1 < scene.length ? ` of ${grouped(scene.length - 1)}` : '',
    ];
  }
}
