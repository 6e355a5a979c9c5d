// The run of the program in the editor. The worker holds it, and this keeps the latest view of it.
import type { Diagnostic } from '../../source/diagnostic';
import type { Hand, Outline, Replay, Scene } from '../shared/scene';
import { BLANK, type Workspace } from '../shared/workspace';
import type { Move } from '../worker/walk';
import { diagnosticsOf, OUTDATED, type Engine } from './engine';

/** Milliseconds with no typing before the program is checked. */
const PAUSE = 250;

const STAY: Move = { kind: 'give' };

export class Session {
  /** Nothing while the program has errors. */
  outline?: Outline;
  scene?: Scene;
  /** What the check found, and why the run was lost if it was. */
  diagnostics: readonly Diagnostic[] = [];
  loss: readonly Diagnostic[] = [];
  private workspace = BLANK;
  private isChecked = false;
  /** The worker holds a run of the program as it is now. */
  private isOpen = false;
  /** Moves wait for each other here. A change of the program starts a new queue. */
  private queue = { last: Promise.resolve() };
  private timer?: number;

  constructor(
    private readonly engine: Engine,
    private readonly hand: () => Hand | undefined,
    private readonly onCheck: () => void,
    private readonly onScene: () => void,
  ) {}

  /** A program that is yet to be checked may be tried: the check then comes first. */
  get canStep(): boolean {
    return !this.isChecked || (this.scene?.canStep ?? this.outline !== undefined);
  }

  edit(workspace: Workspace): void {
    this.change(workspace);
    this.timer = window.setTimeout(() => this.move(STAY), PAUSE);
  }

  restart(workspace = this.workspace, replay?: Replay): void {
    this.change(workspace);
    this.move(STAY, replay);
  }

  /** A move that depends on the scene is a function, since earlier ones may still change that. */
  move(move: Move | ((scene: Scene) => Move), replay?: Replay): void {
    const { queue } = this;
    clearTimeout(this.timer);
    queue.last = queue.last.then(async () => {
      if (queue !== this.queue) return;
      try {
        if (!this.isOpen) await this.open(replay);
        const next = typeof move !== 'function' ? move : this.scene ? move(this.scene) : STAY;
        this.scene = await this.engine.call('move', next, this.hand());
      } catch (thrown) {
        if (thrown === OUTDATED) return;
        this.loss = this.isOpen ? diagnosticsOf(thrown) : [];
        this.scene = undefined;
        this.forget();
      }
      this.onScene();
    });
  }

  /** Drops the moves that have not begun. */
  dropWaiting(): void {
    this.queue = { ...this.queue };
  }

  private async open(replay?: Replay): Promise<void> {
    try {
      this.outline = await this.engine.call('open', this.workspace, replay);
    } catch (thrown) {
      if (thrown !== OUTDATED) this.checked(undefined, diagnosticsOf(thrown));
      throw thrown;
    }
    this.isOpen = true;
    this.checked(this.outline, this.outline.remarks);
  }

  private checked(outline: Outline | undefined, diagnostics: readonly Diagnostic[]): void {
    this.isChecked = true;
    this.outline = outline;
    this.diagnostics = diagnostics;
    this.loss = [];
    this.scene = undefined;
    this.onCheck();
  }

  private change(workspace: Workspace): void {
    this.workspace = workspace;
    this.isChecked = false;
    this.forget();
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.queue = { last: Promise.resolve() };
    this.isOpen = false;
    this.engine.abandon();
  }
}
