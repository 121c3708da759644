import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

/** The folders of `src/`, lowest first. A folder imports only from those before it. */
const LAYERS = ['lang', 'geom', 'graphics', 'gpu', 'display', 'fit', 'scene', 'port', 'node'];

function foldersClosedTo(layer) {
  if (layer === 'fit') return LAYERS.filter((other) => other !== 'geom' && other !== 'fit');
  return LAYERS.slice(LAYERS.indexOf(layer) + 1);
}

function restrictImports(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = LAYERS.filter((layer) => layer !== 'node').map((layer) =>
  restrictImports(`src/${layer}/**`, [
    {
      regex: `^(\\.\\./)+(${foldersClosedTo(layer).join('|')})/`,
      message: 'Imports run one way; see docs/architecture.md.',
    },
    { regex: '^node:', message: 'Only src/node/ may use Node.' },
  ]),
);

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Some of Flash's signatures have parameters that mean nothing in a browser.
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  layerRules,
  restrictImports('examples/**', [
    { regex: '^(\\.\\./)+src/', message: 'The site uses only the public API.' },
  ]),
);
