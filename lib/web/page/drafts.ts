// Keeps what the user writes. The first edit of an example or of a link starts a draft of its own,
// so opening something else never replaces a text.
import { areAlike, workspaceOf, type Workspace } from '../shared/workspace';

export interface Draft {
  /** The time of its first edit, in milliseconds. */
  readonly id: number;
  readonly workspace: Workspace;
}

/** What a tab shows. It has an `id` once it has been edited. */
export type Opened = Omit<Draft, 'id'> & Partial<Draft>;

type Shelf = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

const DRAFT = 'tccp.draft.';
const OPENED = 'tccp.opened';

export class Drafts {
  /** Those that the browser refused to store. They last as long as the page. */
  private readonly unsaved = new Map<number, Workspace>();

  /** `browser` is shared by all tabs, and `tab` is this one's own. Either may be forbidden. */
  constructor(
    private readonly browser: Shelf | undefined,
    private readonly tab: Shelf | undefined,
  ) {}

  get areSafe(): boolean {
    return this.unsaved.size === 0;
  }

  /** From the newest. */
  all(): Draft[] {
    const { browser, unsaved } = this;
    const keys = Array.from({ length: browser?.length ?? 0 }, (_, i) => browser?.key(i) ?? '');
    const stored = keys
      .filter((key) => key.startsWith(DRAFT))
      .map((key) => +key.slice(DRAFT.length));
    return [...new Set([...stored, ...unsaved.keys()])]
      .sort((a, b) => b - a)
      .flatMap((id) => {
        const workspace = this.get(id);
        return workspace ? [{ id, workspace }] : [];
      });
  }

  /** What this tab showed last, or else what any tab did. */
  last(): Opened | undefined {
    const data = (read(this.tab, OPENED) ?? read(this.browser, OPENED)) as
      Partial<Opened> | undefined;
    const workspace = workspaceOf(data?.workspace);
    return workspace && { id: data?.id, workspace };
  }

  remember(opened: Opened): void {
    for (const shelf of [this.tab, this.browser]) write(shelf, OPENED, opened);
  }

  /** Saves an edit. If another tab has changed the draft meanwhile, both versions are kept. */
  save(before: Opened, workspace: Workspace): Draft {
    const stored = before.id === undefined ? undefined : this.get(before.id);
    const id = stored && areAlike(stored, before.workspace) ? before.id! : this.freshId();
    if (write(this.browser, DRAFT + id, workspace)) this.unsaved.delete(id);
    else this.unsaved.set(id, workspace);
    this.remember({ id, workspace });
    return { id, workspace };
  }

  remove(id: number): void {
    this.unsaved.delete(id);
    this.browser?.removeItem(DRAFT + id);
  }

  private get(id: number): Workspace | undefined {
    return this.unsaved.get(id) ?? workspaceOf(read(this.browser, DRAFT + id));
  }

  private freshId(): number {
    let id = Date.now();
    while (this.get(id)) id++;
    return id;
  }
}

function read(shelf: Shelf | undefined, key: string): unknown {
  try {
    return JSON.parse(shelf?.getItem(key) ?? 'null');
  } catch {
    return undefined;
  }
}

/** Says whether there was room. */
function write(shelf: Shelf | undefined, key: string, value: unknown): boolean {
  try {
    shelf?.setItem(key, JSON.stringify(value));
    return shelf !== undefined;
  } catch {
    return false;
  }
}
