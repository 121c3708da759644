import type { LayerBlendMode } from '../layer-data.js';

/** Flash's blend modes, and the values of `mix-blend-mode` that do the same. */
export const CSS_BLEND_MODES: Partial<Record<LayerBlendMode, string>> = {
  multiply: 'multiply',
  screen: 'screen',
  darken: 'darken',
  lighten: 'lighten',
  difference: 'difference',
  overlay: 'overlay',
  hardlight: 'hard-light',
  add: 'plus-lighter',
};
