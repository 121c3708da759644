import type { int } from '../../lang/index.js';

let origin: number | null = null;

/** Makes `getTimer` count from now. */
export function restartClock(): void {
  origin = performance.now();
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
