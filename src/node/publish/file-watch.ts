import { statSync } from 'node:fs';

function statsOf(path: string): { ctimeMs: number; stamp: string } {
  try {
    const { ctimeMs, mtimeMs, size, ino } = statSync(path);
    return { ctimeMs, stamp: `${ctimeMs} ${mtimeMs} ${size} ${ino}` };
  } catch {
    return { ctimeMs: 0, stamp: 'missing' };
  }
}

/**
 * Tells whether any of some files has changed, come or gone. It looks when it is asked, since the
 * systems' own notices get lost in containers, on network drives and in editors that save by renaming.
 */
export class FileWatch {
  readonly #stamps = new Map<string, string>();

  /** `readAt` is when the files began to be read: one that was saved since has changed already. */
  add(paths: string[], readAt: number = Infinity): void {
    for (const path of paths) {
      if (this.#stamps.has(path)) continue;
      const { ctimeMs, stamp } = statsOf(path);
      this.#stamps.set(path, ctimeMs > readAt && ctimeMs <= Date.now() ? 'stale' : stamp);
    }
  }

  get hasChanged(): boolean {
    return [...this.#stamps].some(([path, stamp]) => statsOf(path).stamp !== stamp);
  }
}
