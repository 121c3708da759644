import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

/** The folders of `src/`, lowest first. A folder imports only from those before it. */
const LAYERS = 'lang geom graphics gpu platform display fit scene runtime port embed node'.split(
  ' ',
);

/**
 * The same inside `src/display/`. There a type may be named from above, as Flash's own API does:
 * a `DisplayObject` has a `Stage`.
 */
const DISPLAY_LAYERS =
  'tree render events list bitmap filters shader loader text video stage'.split(' ');

const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);
const ONE_WAY = 'Imports run one way; see docs/architecture.md.';

function restrictImports(files, patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function closedTo(layer) {
  const others = LAYERS.filter((other) => other !== 'geom' && other !== 'fit');
  const closed = layer === 'fit' ? others : after(LAYERS, layer);
  return [
    { regex: `^(\\.\\./)+(${closed.join('|')})/`, message: ONE_WAY },
    { regex: '^node:', message: 'Only src/node/ may use Node.' },
  ];
}

const layerRules = [
  ...LAYERS.slice(0, -1).map((layer) => restrictImports(`src/${layer}/**`, closedTo(layer))),
  ...DISPLAY_LAYERS.map((layer) =>
    restrictImports(`src/display/${layer}/**`, [
      ...closedTo('display'),
      {
        regex: `^(\\.\\./)+(${['index\\.js', ...after(DISPLAY_LAYERS, layer)].join('|')})(/|$)`,
        allowTypeImports: true,
        message: ONE_WAY,
      },
    ]),
  ),
];

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  // What a release wrote is data, and stays as it is.
  { ignores: ['tests/released/*/'] },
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
