import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
// eslint-disable-next-line no-restricted-imports -- This is `twips/vite`, before any alias applies.
import actionScript from '../src/node/vite.js';

const root = import.meta.dirname;

/** The gallery, and every folder that has a page. */
const pages = ['.', ...readdirSync(root)]
  .map((folder) => join(root, folder, 'index.html'))
  .filter(existsSync);

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  plugins: [actionScript()],
  resolve: {
    // The entry points lead to the source, so the site needs no build of the package.
    alias: [
      { find: 'twips/runtime', replacement: join(root, '../src/runtime/index.ts') },
      { find: /^twips(\/\w+)?$/, replacement: join(root, '../src$1/index.ts') },
    ],
  },
  // The plugin keeps Vite from scanning `twips`. Found late, its dependencies would reload the page.
  optimizeDeps: { include: ['fflate'] },
  build: { outDir: '../out/site', emptyOutDir: true, rolldownOptions: { input: pages } },
});
