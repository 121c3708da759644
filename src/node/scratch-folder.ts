import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** A folder that goes when `remove` is called or the process exits, whichever comes first. */
export interface ScratchFolder {
  readonly path: string;
  remove(): void;
}

const folders = new Set<string>();

function removeFolder(path: string): void {
  // A browser that was killed a moment ago may still be writing.
  rmSync(path, { recursive: true, force: true, maxRetries: 10, retryDelay: 30 });
  folders.delete(path);
  if (folders.size === 0) process.off('exit', removeAll);
}

function removeAll(): void {
  folders.forEach(removeFolder);
}

/** Moves the removal behind every exit listener added so far, such as one that kills a browser. */
export function removeScratchFoldersLast(): void {
  process.off('exit', removeAll).on('exit', removeAll);
}

export function makeScratchFolder(parent: string): ScratchFolder {
  mkdirSync(parent, { recursive: true });
  const path = mkdtempSync(join(parent, 'twips-'));
  folders.add(path);
  removeScratchFoldersLast();
  return { path, remove: () => removeFolder(path) };
}
