import type { Watcher } from '../terms/term';

/** Something that agents can sleep on, such as a variable. */
export interface Watched {
  /** Most have a single watcher, which needs no list. */
  watchers: Watcher | Watcher[] | undefined;
}

/** Has a watcher woken when a variable is bound, aliased or gains information. */
export function watch(watched: Watched, watcher: Watcher): void {
  const { watchers } = watched;
  if (watchers === undefined || watchers === watcher) watched.watchers = watcher;
  else if (!Array.isArray(watchers))
    watched.watchers = watchers.asleep ? [watchers, watcher] : watcher;
  else if (watchers[watchers.length - 1] !== watcher) {
    const length = watchers.push(watcher);
    if (length >= 8 && (length & (length - 1)) === 0) purge(watched, watchers);
  }
}

/** A list that stays over half full is left to double, so that purging costs O(1) an entry. */
function purge(watched: Watched, watchers: readonly Watcher[]): void {
  const newest = watchers[watchers.length - 1];
  const asleep = new Set(watchers.filter((watcher) => watcher.asleep || watcher === newest));
  if (asleep.size <= watchers.length / 2) watched.watchers = [...asleep];
}

export function wake(watched: Watched): void {
  const { watchers } = watched;
  if (watchers === undefined) return;
  watched.watchers = undefined;
  if (Array.isArray(watchers)) {
    for (let i = 0; i < watchers.length; i++) if (watchers[i].asleep) watchers[i].wake();
  } else if (watchers.asleep) watchers.wake();
}

export function isWatched({ watchers = [] }: Watched): boolean {
  return Array.isArray(watchers) ? watchers.some(({ asleep }) => asleep) : watchers.asleep;
}
