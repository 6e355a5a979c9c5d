// A reader of a long stream must not walk it in every instant, though it may hold the stream's
// start, or wait behind any number of elements that are still unknown.
import { wake, watch, type Watched } from '../../store/watch';
import { isCons, type Cons } from '../../terms/list';
import { deref, type Struct, type Term, type Watcher } from '../../terms/term';
import { unknownIn } from '../../terms/walk';

/** In a list with more cells than this, a bookmark says what a walk would. */
export const LONG_WALK = 16;

/** What the variables of a stream may hold on to: nothing that leads to its cells. */
interface Inbox extends Watched {
  /** The place of the current value, counted from 0. */
  currentAt: number;
  /** The places of the elements that may have become known. */
  stirred: number[];
}

/** Waits for an element to become known, until a later one is. */
class Lookout implements Watcher {
  constructor(
    private readonly place: number,
    private readonly inbox: Inbox,
  ) {}

  get asleep(): boolean {
    return this.place > this.inbox.currentAt;
  }

  wake(): void {
    this.inbox.stirred.push(this.place);
    wake(this.inbox);
  }
}

const bookmarks = new WeakMap<Struct, Bookmark>();

/** Remembers where a stream's current value and its end are. */
export class Bookmark {
  /** The cell of the current value, if it has one. */
  current: Cons | undefined = undefined;
  /** Whoever watches it wakes when an element after the current one may have become known. */
  readonly inbox: Inbox = { watchers: undefined, currentAt: -1, stirred: [] };
  /** The cells from the place `cellsAt` on, which include all after the current one. */
  private cells: Cons[] = [];
  private cellsAt = 0;

  private constructor(public end: Term) {}

  /** The bookmark of a list that has a cell, brought up to date. */
  static of(list: Term): Bookmark {
    const first = deref(list) as Struct;
    let bookmark = bookmarks.get(first);
    if (!bookmark) bookmarks.set(first, (bookmark = new Bookmark(list)));
    bookmark.catchUp();
    return bookmark;
  }

  private catchUp(): void {
    const { inbox, cells, current } = this;
    for (const place of inbox.stirred.splice(0)) this.consider(place);
    const firstNew = this.cellsAt + cells.length;
    for (let cell = deref(this.end); isCons(cell); cell = deref((this.end = cell.tail))) {
      cells.push(cell);
    }
    // From the back, since the elements before a known one no longer matter.
    for (let at = this.cellsAt + cells.length - 1; at >= firstNew && at > inbox.currentAt; at--) {
      this.consider(at);
    }
    if (this.current === current) return;
    const passed = inbox.currentAt + 1 - this.cellsAt;
    // A reader that moves on to the current value keeps the bookmark, if it still needs one.
    if (cells.length - passed >= LONG_WALK) bookmarks.set(this.current!, this);
    if (2 * passed < cells.length) return;
    this.cells = cells.slice(passed);
    this.cellsAt += passed;
  }

  private consider(place: number): void {
    const { inbox } = this;
    if (place <= inbox.currentAt) return;
    const cell = this.cells[place - this.cellsAt];
    const unknown = unknownIn(cell.head);
    if (unknown) return watch(unknown, new Lookout(place, inbox));
    this.current = cell;
    inbox.currentAt = place;
  }
}
