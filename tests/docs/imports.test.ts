import { build } from 'esbuild';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
/** Lowering recurses as the syntax does, from statements to expressions to functions. */
const RECURSIVE = /^src\/port\/(emit|lower)\//;

test('no modules import each other at run time', async () => {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: sources.filter((name) => name.endsWith('.ts')).map((name) => join('src', name)),
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    external: ['*?raw'],
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const importsOf = (path) =>
    metafile.inputs[path].imports
      .filter(({ external, kind }) => !external && kind === 'import-statement')
      .map((each) => each.path)
      .filter((other) => !(RECURSIVE.test(path) && RECURSIVE.test(other)));

  // A depth-first search: a cycle is an edge back to the path that led here.
  const [cycles, done] = [[], new Set()];
  const visit = (path, trail) => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    else if (!done.has(path)) for (const next of importsOf(path)) visit(next, [...trail, path]);
    done.add(path);
  };
  for (const path of Object.keys(metafile.inputs)) visit(path, []);
  expect(done.size).toBeGreaterThan(300);
  expect(cycles).toEqual([]);
});
