/** The modules of the playground that are generated; see playground/generated.d.ts. */
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { declarations, repository } from './declarations.js';

const rawImports: EsbuildPlugin = {
  name: 'raw-imports',
  setup({ onLoad }) {
    onLoad({ filter: /./ }, async ({ path, suffix }) =>
      suffix === '?raw' ? { contents: await readFile(path), loader: 'text' } : undefined,
    );
  },
};

/**
 * A sandboxed frame has no origin, so a host would have to send CORS headers for it to import a
 * module. Instead the page is given all of the frame's code as one text, which it hands over.
 */
async function bundleFrame(watch: (path: string) => void): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: repository,
    entryPoints: ['examples/playground/frame/main.ts'],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    // Programs can see class names, through `toString` and `getQualifiedClassName`.
    keepNames: true,
    write: false,
    metafile: true,
    plugins: [rawImports],
  });
  for (const path of Object.keys(metafile.inputs))
    watch(join(repository, path.replace('?raw', '')));
  return outputFiles[0].text;
}

const MODULES: Record<string, (watch: (path: string) => void) => Promise<unknown>> = {
  'virtual:frame-script': bundleFrame,
  'virtual:actionscript-api': async () => (await declarations()).actionScript,
  'virtual:declaration-files': async () => (await declarations()).files,
};

export function playground(): Plugin {
  return {
    name: 'site:playground',
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return undefined;
      const value = await MODULES[id.slice(1)]((path) => this.addWatchFile(path));
      const code = `export default JSON.parse(${JSON.stringify(JSON.stringify(value))});`;
      return { code, map: { mappings: '' } };
    },
  };
}
