import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** A folder that goes when `remove` is called or the process exits, whichever comes first. */
export interface ScratchFolder {
  readonly path: string;
  /** Aborts just before the folder goes, to stop whatever is writing to it. */
  readonly signal: AbortSignal;
  remove(): void;
}

export function makeScratchFolder(parent: string): ScratchFolder {
  mkdirSync(parent, { recursive: true });
  const path = mkdtempSync(join(parent, 'twips-'));
  const writers = new AbortController();
  const remove = (): void => {
    process.off('exit', remove);
    writers.abort();
    try {
      // A process that was killed a moment ago may still be writing.
      rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 30 });
    } catch {
      // Windows keeps Chrome's files locked for a while. A folder left behind fails no run.
    }
  };
  process.on('exit', remove);
  return { path, signal: writers.signal, remove };
}
