/** The scripts of a built site. */
import { build, type Plugin } from 'esbuild';
import { basename } from 'node:path';
import { type BuiltProgram, PROGRAM_FILE } from '../../embed/built-program.js';
import { ENGINE_MODULES } from '../../embed/engine-modules.js';
import { bundleProgram, type CompileOptions } from '../render/compile.js';
import { PACKAGE_CODE } from '../render/library.js';
import type { Staging } from './staging.js';

export const PAGE_SCRIPT = 'program-page.js';
/** The parts of the program and its engine, which are named for their contents. */
export const CHUNK = /^program-[A-Z\d]{8}\.js$/;

/** Points `twips` at our own copy, of which the bundle then takes only what it uses. */
const ownModules: Plugin = {
  name: 'own-modules',
  setup(build) {
    build.onResolve({ filter: /^twips(\/|$)/ }, ({ path }) => {
      const module = ENGINE_MODULES[path] ?? `${path.slice('twips/'.length)}/index.js`;
      return build.resolve(`./${module}`, { resolveDir: PACKAGE_CODE, kind: 'import-statement' });
    });
  },
};

/** A `BuiltProgram`. The program is imported late, since it may need the device as it loads. */
function entryModule(
  file: string,
  options: Staging['options'],
  still: BuiltProgram['still'],
): string {
  return `import { startProgram as start } from './embed/open-program.js';
    const built = ${JSON.stringify(options)};
    export const still = ${JSON.stringify(still)};
    export function startProgram(given) {
      const mapUrls = { ...built.mapUrls, ...given.mapUrls };
      return start(() => import(${JSON.stringify(file)}), { ...built, ...given, mapUrls });
    }`;
}

/** Gives the files by name. They all lie beside the page, so `import.meta.url` is true in each. */
export async function siteScripts(
  file: string,
  compileOptions: CompileOptions,
  options: Staging['options'],
  still: BuiltProgram['still'],
): Promise<Map<string, Uint8Array>> {
  const program = await bundleProgram(file, compileOptions, ownModules, {
    stdin: { contents: entryModule(file, options, still), resolveDir: PACKAGE_CODE },
    outdir: '.',
    entryNames: basename(PROGRAM_FILE, '.js'),
    chunkNames: 'program-[hash]',
    splitting: true,
    minify: true,
    allowOverwrite: true,
  });
  const page = await build({
    stdin: {
      contents: `import { showSite } from './embed/site.js'; showSite();`,
      resolveDir: PACKAGE_CODE,
    },
    outfile: PAGE_SCRIPT,
    bundle: true,
    minify: true,
    target: 'es2020',
    write: false,
  });
  const outputs = [...program.outputFiles, ...page.outputFiles];
  return new Map(outputs.map(({ path, contents }) => [basename(path), contents]));
}
