import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
// eslint-disable-next-line no-restricted-imports -- This is `twips/vite`, before any alias applies.
import actionScript from '../src/node/vite.js';
import { manual } from './plugins/manual.js';
import { playground } from './plugins/playground.js';

const root = import.meta.dirname;

/** The gallery, and every folder that has a page. */
const pages = ['.', ...readdirSync(root)]
  .map((folder) => join(root, folder, 'index.html'))
  .filter(existsSync);

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  plugins: [actionScript(), playground(), manual()],
  worker: { format: 'es', plugins: () => [playground()] },
  resolve: {
    // The entry points lead to the source, so the site needs no build of the package.
    alias: [
      { find: 'twips/runtime', replacement: join(root, '../src/runtime/index.ts') },
      { find: /^twips(\/\w+)?$/, replacement: join(root, '../src$1/index.ts') },
    ],
  },
  // Found late, a dependency would reload the page. The scan follows no worker, and the plugin
  // keeps it out of `twips`, so those are named.
  optimizeDeps: {
    entries: ['**/index.html', 'playground/**/*worker.ts', '../src/{,port/,scene/}index.ts'],
  },
  build: {
    outDir: '../out/site',
    emptyOutDir: true,
    rolldownOptions: { input: pages, checks: { pluginTimings: false } },
    // TypeScript's checker and the engine are large, and are loaded only when they are needed.
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
  },
});
