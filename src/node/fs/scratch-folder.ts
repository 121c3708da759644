import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';

/** A folder that goes when `remove` is called or the process exits, whichever comes first. */
export interface ScratchFolder {
  readonly path: string;
  /** Aborts just before the folder goes, to stop whatever is writing to it. */
  readonly signal: AbortSignal;
  remove(): void;
}

const ENDING_SIGNALS = ['SIGTERM', 'SIGHUP'] as const;
let folders = 0;

/** A signal alone would skip the exit listeners. A process that listens itself decides itself. */
function exitOn(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
}

export function makeScratchFolder(parent: string): ScratchFolder {
  mkdirSync(parent, { recursive: true });
  const path = mkdtempSync(join(parent, 'twips-'));
  const writers = new AbortController();
  const remove = (): void => {
    process.off('exit', remove);
    if (!writers.signal.aborted && --folders === 0) {
      for (const signal of ENDING_SIGNALS) process.off(signal, exitOn);
    }
    writers.abort();
    try {
      // A process that was killed a moment ago may still be writing.
      rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 30 });
    } catch {
      // Windows keeps Chrome's files locked for a while. A folder left behind fails no run.
    }
  };
  process.on('exit', remove);
  if (folders++ === 0) for (const signal of ENDING_SIGNALS) process.on(signal, exitOn);
  return { path, signal: writers.signal, remove };
}
