/** Twips, the page's own code and the fonts, as the files that the server gives the browser. */
import { build, type Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { ENGINE_MODULES } from '../../embed/engine-modules.js';
import type { FontFile } from '../page/protocol.js';

/** `src/` or `dist/`. They have the same layout, and esbuild takes `x.ts` for a missing `x.js`. */
export const PACKAGE_CODE = join(import.meta.dirname, '../..');

export const LIBRARY_PATH = '/@twips/';

/** The pages' own scripts. They share the engine's modules with programs, and so see the same classes. */
const PAGE_SCRIPTS = {
  host: 'node/page/host.js',
  player: 'node/page/player.js',
  dev: 'node/publish/dev-page.js',
};

export interface Library {
  /** By the path of their URL. */
  files: Map<string, Uint8Array>;
  /** By the name that programs import. */
  modules: Map<string, { url: string; exports: string[] }>;
  fonts: FontFile[];
}

/** Vite's `?raw` and `?url` imports. */
export const queryImports: Plugin = {
  name: 'query-imports',
  setup(build) {
    build.onResolve({ filter: /^\..*\?(raw|url)$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -4)),
      suffix: path.slice(-4),
      namespace: 'query',
      sideEffects: false,
    }));
    build.onLoad({ filter: /./, namespace: 'query' }, async ({ path, suffix }) => ({
      contents: await readFile(path),
      loader: suffix === '?raw' ? 'text' : 'dataurl',
    }));
  },
};

async function addCode({ files, modules }: Library): Promise<void> {
  const entries = { ...ENGINE_MODULES, ...PAGE_SCRIPTS };
  const outputName = (name: string): string => name.replace('/', '-');
  const { outputFiles, metafile } = await build({
    absWorkingDir: PACKAGE_CODE,
    entryPoints: Object.entries(entries).map(([name, path]) => ({
      in: `./${path}`,
      out: outputName(name),
    })),
    outdir: '.',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    // Programs can see class names, through `toString` and `getQualifiedClassName`.
    keepNames: true,
    write: false,
    allowOverwrite: true,
    metafile: true,
    logLevel: 'silent',
    // The virtual clock asks for this only when it finds itself in Node.
    external: ['util'],
    plugins: [queryImports],
  });
  for (const { path, contents } of outputFiles) files.set(LIBRARY_PATH + basename(path), contents);
  for (const name of Object.keys(ENGINE_MODULES)) {
    const file = `${outputName(name)}.js`;
    modules.set(name, { url: LIBRARY_PATH + file, exports: metafile.outputs[file].exports });
  }
}

/** Adds every script of a family that has the metrics of one of Flash's default fonts. */
async function addFont({ files, fonts }: Library, family: string): Promise<void> {
  const require = createRequire(import.meta.url);
  const id = family.toLowerCase();
  const scripts: Record<string, string> = require(`@fontsource/${id}/unicode.json`);
  for (const [script, unicodeRange] of Object.entries(scripts)) {
    for (const weight of ['400', '700']) {
      for (const style of ['normal', 'italic']) {
        const name = `${id}-${script}-${weight}-${style}.woff2`;
        const url = LIBRARY_PATH + name;
        files.set(url, await readFile(require.resolve(`@fontsource/${id}/files/${name}`)));
        fonts.push({ family, url, descriptors: { weight, style, unicodeRange } });
      }
    }
  }
}

export async function buildLibrary(): Promise<Library> {
  const library: Library = { files: new Map(), modules: new Map(), fonts: [] };
  const families = ['Arimo', 'Tinos', 'Cousine'];
  await Promise.all([addCode(library), ...families.map((family) => addFont(library, family))]);
  return library;
}
