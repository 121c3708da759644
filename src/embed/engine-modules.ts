/** The entry points that a running program may import, and where each is in `src/` and `dist/`. */
export const ENGINE_MODULES: Record<string, string> = {
  twips: 'index.js',
  'twips/fit': 'fit/index.js',
  'twips/scene': 'scene/index.js',
  'twips/runtime': 'runtime/index.js',
};
