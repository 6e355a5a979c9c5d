import { ANY, deref, Var, type Struct, type Watcher } from '../../terms/term';
import { rebuild } from '../../terms/walk';
import { mayMatch } from '../herbrand/herbrand';
import { isWatched, wake, watch, type Watched } from '../watch';
import { PathIndex, textOf } from './path-index';

/** The watchers of all guards that have one pattern. */
interface Group extends Watched {
  readonly pattern: Struct;
}

/** The guards that wait for tokens, filed so that a token wakes only those that it may match. */
export class Sleepers {
  private groups = new Map<string, Group>();
  private index = new PathIndex<Group>();
  private purgeAt = 256;

  add(guard: Struct, watcher: Watcher): void {
    let pattern = guard.ground ? guard : patternOf(guard);
    let text = textOf(pattern);
    if (text.endsWith('…')) {
      // Patterns that are too long to tell apart by their text wait for any token of their name.
      pattern = guard.with(guard.args.map(() => ANY));
      text = textOf(pattern);
    }
    watch(this.groups.get(text) ?? this.newGroup(text, pattern), watcher);
  }

  wake(token: Struct): void {
    for (const group of this.index.candidates(token)) {
      if (group.watchers && mayMatch(group.pattern, token)) wake(group);
    }
  }

  private newGroup(text: string, pattern: Struct): Group {
    if (this.groups.size >= this.purgeAt) this.purge();
    const group = { pattern, watchers: undefined };
    this.groups.set(text, group);
    this.index.add(pattern, group);
    return group;
  }

  private purge(): void {
    const waiting = [...this.groups].filter(([, group]) => isWatched(group));
    this.groups = new Map(waiting);
    this.index = new PathIndex();
    for (const [, group] of waiting) this.index.add(group.pattern, group);
    this.purgeAt = 256 + 2 * waiting.length;
  }
}

/** A guard with `_` for all that is not known yet. */
function patternOf(guard: Struct): Struct {
  return rebuild(
    guard,
    (variable) => (deref(variable) instanceof Var ? ANY : deref(variable)),
    (struct, args) => (struct.isOperation ? ANY : struct.with(args)),
  ) as Struct;
}
