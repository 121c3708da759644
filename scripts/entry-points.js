// The package's entry points, as package.json's `exports` lists them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** `name` is what users import; `module` is its path in `src/` and `dist/`, with no extension. */
export const entryPoints = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([subpath, target]) => ({
    name: manifest.name + subpath.slice(1),
    module: target.default.replace(/^\.\/dist\/|\.js$/g, ''),
  }));

/** Those that a running program imports, as opposed to the compiler and the tools. */
export const engineEntryPoints = entryPoints.filter(({ module }) => !/^(node|port)\//.test(module));
