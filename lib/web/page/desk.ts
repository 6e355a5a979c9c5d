// Which workspace is open. It may come from the menu, from a link or from the last visit.
import { areAlike, type Workspace } from '../shared/workspace';
import { firstExample, Menu, titleOf } from '../views/menu';
import { notify } from '../views/notice';
import { byId, storage } from './dom';
import { Drafts, type Opened } from './drafts';
import { readFragment } from './link';

export class Desk {
  private readonly drafts = new Drafts(storage('localStorage'), storage('sessionStorage'));
  private readonly menu = new Menu((opened) => this.replace(opened));
  private opened: Opened = this.drafts.last() ?? { workspace: firstExample() };

  constructor(private readonly onOpen: (workspace: Workspace) => void) {
    byId('delete').addEventListener('click', () => this.discard());
    addEventListener('hashchange', () => void this.followLink());
    addEventListener('storage', () => this.menu.show(this.drafts.all(), this.opened));
    addEventListener('beforeunload', (event) => this.drafts.areSafe || event.preventDefault());
  }

  get workspace(): Workspace {
    return this.opened.workspace;
  }

  start(): void {
    this.open(this.opened);
    void this.followLink();
  }

  edit(change: Partial<Workspace>): void {
    const { drafts, opened } = this;
    const wasSafe = drafts.areSafe;
    this.opened = drafts.save(opened, { ...opened.workspace, ...change });
    this.menu.show(drafts.all(), this.opened);
    if (wasSafe && !drafts.areSafe) {
      notify(
        'error',
        'This browser will not store your edits. Before you leave, keep the link that Share gives.',
      );
    }
  }

  private open(opened: Opened): void {
    this.opened = opened;
    this.drafts.remember(opened);
    this.menu.show(this.drafts.all(), opened);
    this.onOpen(opened.workspace);
  }

  private replace(next: Opened): void {
    if (this.opened.id !== undefined) {
      // Another tab may have changed or deleted it.
      const draft = this.drafts.save(this.opened, this.workspace);
      notify('note', `Your text is kept in the menu, as the draft “${titleOf(draft)}”.`);
    }
    this.open(next);
  }

  private discard(): void {
    const { id, workspace } = this.opened;
    if (id === undefined || !confirm(`Delete the draft “${titleOf({ id, workspace })}” for good?`))
      return;
    this.drafts.remove(id);
    this.open(this.drafts.all()[0] ?? { workspace: firstExample() });
    byId('menu').focus();
  }

  /** The link leaves the address, or a reload would put its text in the place of later edits. */
  private async followLink(): Promise<void> {
    const { hash, pathname, search } = location;
    if (!hash) return;
    history.replaceState(null, '', pathname + search);
    try {
      const workspace = await readFragment(hash);
      if (!areAlike(workspace, this.workspace)) this.replace({ workspace });
    } catch (thrown) {
      notify('error', (thrown as Error).message);
    }
  }
}
