import { remote } from '../remote.js';
import type { Compiler } from './worker.js';

export const compiler = remote<Compiler>(
  'The compiler',
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);

/** The text of a source file, however it was saved. */
export async function decodeSource(
  bytes: Uint8Array,
  warn: (message: string) => void,
): Promise<string> {
  const { text, warnings } = await compiler((remote) => remote.decode(bytes));
  // The playground has no flag to advise.
  for (const warning of warnings) warn(warning.replace(/give --encoding$/, 'save it as UTF-8'));
  return text;
}
