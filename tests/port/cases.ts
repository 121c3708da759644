import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const CASES = join(import.meta.dirname, 'cases');

/**
 * The programs in the `.cases` files. Each starts with `=== name` and any options as JSON, and has
 * a `//> text` for each line that Flash traces.
 */
export const cases = readdirSync(CASES)
  .filter((file) => file.endsWith('.cases'))
  .flatMap((file) => readFileSync(join(CASES, file), 'utf8').split(/^=== /m).slice(1))
  .map((entry) => {
    const [, name, options, text] = /^(\w+)(.*)\n([^]*)/.exec(entry)!;
    const traces = [...text.matchAll(/^\/\/> ?(.*)/gm)].map(([, line]) => line);
    return { name, options: JSON.parse(options || '{}'), text, traces };
  });
