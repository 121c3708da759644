import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Declarations } from './read-declarations.js';

export const repository = join(import.meta.dirname, '../..');

let reading: Promise<Declarations> | undefined;

/** Reads them once, for the reference, the search and the playground's completion. */
export function declarations(): Promise<Declarations> {
  const args = ['--import', './scripts/typescript.js', 'examples/plugins/read-declarations.ts'];
  const options = { cwd: repository, maxBuffer: Infinity };
  return (reading ??= promisify(execFile)(process.execPath, args, options).then(({ stdout }) =>
    JSON.parse(stdout),
  ));
}
