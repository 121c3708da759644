import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';

const root = import.meta.dirname;

/** The gallery, and every folder that has a page. */
const pages = ['.', ...readdirSync(root)]
  .map((folder) => join(root, folder, 'index.html'))
  .filter(existsSync);

export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  // `twips` and its entry points lead to the source, so the site needs no build of the package.
  resolve: { tsconfigPaths: true },
  build: { outDir: '../out/site', emptyOutDir: true, rolldownOptions: { input: pages } },
});
