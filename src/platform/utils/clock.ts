import type { int } from '../../lang/index.js';
import type { Realm } from '../events/realm.js';

let origin: number | null = null;
const holders = new Set<Realm>();

/** Makes `getTimer` count from now, unless the program of another stage is relying on it. */
export function holdClock(realm: Realm): void {
  if (!holders.has(realm)) realm.cleanups.add(() => holders.delete(realm));
  if (holders.add(realm).size === 1) origin = performance.now();
}

/**
 * Whole milliseconds since the program started.
 * @flash flash.utils
 */
export function getTimer(): int {
  const now = performance.now();
  // A clock that went backwards has been replaced by a virtual one.
  if (origin === null || now < origin) origin = now;
  return Math.floor(now - origin);
}
